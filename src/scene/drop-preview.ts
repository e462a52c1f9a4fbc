import { Container, Graphics, Text } from 'pixi.js';
import { NOTCH_X, PLUG_DEPTH } from '../geometry/metrics.js';
import { inkOn, parseColor } from '../layout/color.js';
import type { Shape } from '../layout/shape.js';
import type { Theme } from '../layout/theme.js';
import type { Point } from '../model/point.js';
import type { Camera } from './camera.js';
import { clipPoints, flatten } from './outlines.js';

/** Where the bricks in the hand would land. */
export interface Landing {
  /** The connection point that they would join. */
  readonly point: Point;
  readonly kind: 'notch' | 'socket';
  /** The first of them, and where its corner would be. */
  readonly shape: Shape;
  readonly origin: Point;
  /** Why they may not land there. */
  readonly refusal?: string | undefined;
}

/** Shows a landing: a trace of the brick and a lit connection point, or the reason for a refusal. */
export class DropPreview {
  /** Goes under the bricks in the hand. */
  readonly below = new Graphics();
  /** Goes over them. */
  readonly above = new Container();
  private readonly mark = this.above.addChild(new Graphics());
  private readonly reason = this.above.addChild(
    new Text({ style: { fontSize: 13, wordWrap: true, wordWrapWidth: 260 } }),
  );

  draw(landing: Landing | undefined, camera: Camera, theme: Theme, pixelRatio: number): void {
    this.below.visible = this.above.visible = landing !== undefined;
    if (!landing) return;
    const { shape, origin, refusal } = landing;
    const { zoom, view } = camera;
    const color = parseColor(refusal ? theme.error : theme.accent);
    const { x, y } = camera.toView(landing.point);
    const size = Math.max(zoom, 0.6);

    this.below.clear();
    if (!refusal) {
      const points = clipPoints(flatten(shape.path), { ...view, x: view.x - origin.x, y: view.y - origin.y });
      this.below.poly(points.map((value) => value * zoom)).fill({ color, alpha: 0.25 });
      this.below.stroke({ color, width: 1.5, alpha: 0.8 });
    }
    const mark = this.mark.clear();
    if (landing.kind === 'notch') mark.roundRect(x - NOTCH_X * size, y - 2, 64 * size, 5, 2.5);
    else mark.roundRect(x - (PLUG_DEPTH / 2) * size - 2, y - 13 * size, 5, 26 * size, 2.5);
    mark.fill(color).stroke({ color: 0xffffff, width: 1 });

    const { reason } = this;
    reason.visible = refusal !== undefined;
    if (refusal === undefined) return;
    reason.text = refusal;
    reason.style.fontFamily = theme.font;
    reason.style.fill = inkOn(color);
    if (reason.resolution !== pixelRatio) reason.resolution = pixelRatio;
    const [width, height] = [reason.width + 16, reason.height + 10];
    const left = Math.round(Math.max(4, Math.min(x - NOTCH_X, view.width * zoom - width - 4)));
    const top = Math.round(y - height - 24 < 4 ? y + 48 : y - height - 24);
    mark.roundRect(left, top, width, height, 6).fill(color);
    reason.position.set(left + 8, top + 5);
  }
}
