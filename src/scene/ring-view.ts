import type { BrickPainter } from './brick-painter.js';
import { BLEED, type Pose } from './drawn.js';
import { bandsOf, Skin, type Sight } from './skin.js';

/** The rings of one brick. Its origin is the brick's top left corner. */
export class RingView extends Skin {
  private shown: { readonly pose: Pose; readonly colors: string } | undefined;

  constructor() {
    super({ label: 'rings', eventMode: 'none' });
  }

  show(pose: Pose, colors: readonly number[], sight: Sight, painter: BrickPainter): void {
    const { shown } = this;
    const same = shown?.pose.shape === pose.shape && shown.pose.x === pose.x && shown.pose.y === pose.y;
    if (same && shown.colors === colors.join() && this.covers(pose, sight)) return;
    this.clear();
    if (colors.length === 0) return;
    this.paint(pose, bandsOf(pose, BLEED), sight, (easel) => painter.rings(easel, pose, colors));
    this.shown = { pose, colors: colors.join() };
  }

  override clear(): void {
    super.clear();
    this.shown = undefined;
  }
}
