import type { Container } from 'pixi.js';
import { grow, union } from '../geometry/rect.js';
import type { BrickView, Dressing } from './brick-view.js';
import { boxOf, type Drawn } from './drawn.js';
import { Skin } from './skin.js';

/** Device pixels. Beyond these, stretching the empty parts of one picture costs more than drawing several. */
const MAX_PIXELS = 40_000;

/** A view, and what it shows. */
export interface Shown {
  readonly view: BrickView;
  readonly drawn: Drawn;
}

function isPlain(node: Container): boolean {
  return node.visible && node.renderable && node.alpha === 1 && !node.effects?.length && node.blendMode === 'inherit';
}

function isUntouched(node: Container): boolean {
  const { x, y, rotation, scale, skew, tint } = node;
  const unmoved = x === 0 && y === 0 && rotation === 0 && skew.x === 0 && skew.y === 0;
  return isPlain(node) && unmoved && scale.x === 1 && scale.y === 1 && tint === 0xffffff;
}

/**
 * One picture that is drawn in place of a held brick's outline, its face, and all the views inside it. Those stay in
 * the graph, with their bounds and events. The coat comes off as soon as a host changes one of them.
 */
export class Coat extends Skin {
  /** The first of `shown` is the held brick, and the others are inside it. */
  static putOn(shown: readonly Shown[], dressing: Dressing): Coat | undefined {
    const { painter, shadow, scale } = dressing;
    const bricks = shown.map(({ drawn }) => drawn);
    const around = grow(bricks.map(boxOf).reduce(union), 1 + shadow + 1 / scale);
    if (around.width * around.height * scale ** 2 > MAX_PIXELS) return undefined;
    const coat = new Coat(shown);
    if (coat.fits()) {
      coat.paint(bricks[0]!, [around], dressing, (easel) => painter.bricks(easel, bricks, shadow));
      coat.wearer.addChildAt(coat, coat.wearer.getChildIndex(coat.wearer.inner));
      for (const part of coat.wearer.parts) part.includeInBuild = false;
      return coat;
    }
    coat.destroy();
    return undefined;
  }

  private readonly wearer: BrickView;

  private constructor(private readonly shown: readonly Shown[]) {
    super({ label: 'coat', eventMode: 'none' });
    this.wearer = shown[0]!.view;
    this.onRender = () => {
      if (!this.fits()) this.takeOff();
    };
  }

  override destroy(): void {
    if (this.destroyed) return;
    this.takeOff();
    super.destroy();
  }

  private takeOff(): void {
    for (const part of this.wearer.parts) part.includeInBuild = true;
    this.visible = false;
  }

  private fits(): boolean {
    const { children, parts, inner } = this.wearer;
    const covered = children.slice(children.indexOf(parts[0]!), children.indexOf(inner));
    if (covered.some((child) => child !== this && !parts.includes(child))) return false;
    return this.shown.every(({ view, drawn }) => {
      if (view.destroyed) return false;
      const { outline, face, inner } = view;
      const asPainted = isPlain(outline) && outline.tint === drawn.color && isUntouched(face) && isUntouched(inner);
      return asPainted && (view === this.wearer || (isUntouched(view) && view.children.length === view.parts.length));
    });
  }
}
