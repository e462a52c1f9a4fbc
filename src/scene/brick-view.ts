import { Container, Graphics } from 'pixi.js';
import { grow, type Rect } from '../geometry/rect.js';
import type { BrickData } from '../geometry/shape.js';
import type { Point } from '../model/point.js';
import { nudgeAt, SHADOW_ALPHA, type BrickPainter } from './brick-painter.js';
import { isRuled, sameFace, type Drawn, type Pose } from './drawn.js';
import { isHuge } from './outlines.js';
import { RingView } from './ring-view.js';
import { bandsOf, Skin, type Sight } from './skin.js';

/** How the live bricks of one frame are painted. */
export interface Dressing extends Sight {
  readonly painter: BrickPainter;
  /** How far drop shadows fall. */
  readonly shadow: number;
  /** Changes when every face must be painted again, and when those that code draws must. */
  readonly theme: number;
  readonly edition: number;
}

/** The Container of a live brick: its outline, its face, and the views of the bricks inside it. */
export class BrickView extends Container {
  /** The editor moves this, which leaves all of the view's own transform to the host. */
  readonly seat = new Container();
  /** Where the seat is in the world. */
  corner: Point = { x: 0, y: 0 };
  readonly outline = new Graphics({ label: 'outline' });
  readonly face = new Skin({ label: 'face', eventMode: 'none' });
  /** Holds the seats of its arguments, and of the bricks in its nests. */
  readonly inner = new Container({ label: 'inner', sortableChildren: true });
  private ring: RingView | undefined;
  private shadow: Graphics | undefined;
  private traced: BrickData | undefined;
  private worn: { readonly drawn: Drawn; readonly theme: number; readonly edition: number } | undefined;

  constructor(readonly id: string) {
    super({ label: id });
    this.addChild(this.outline, this.face, this.inner);
    this.seat.addChild(this);
  }

  /** The children that show the brick and those inside it, without its rings. */
  get parts(): Container[] {
    const { shadow, outline, face, inner } = this;
    return shadow ? [shadow, outline, face, inner] : [outline, face, inner];
  }

  /** The brick turns and grows about its pivot, and stays in its place. */
  override updateLocalTransform(): void {
    super.updateLocalTransform();
    const { localTransform: local, position, pivot, origin } = this;
    const x = pivot.x + origin.x;
    const y = pivot.y + origin.y;
    local.tx = position.x + x - (x * local.a + y * local.c);
    local.ty = position.y + y - (x * local.b + y * local.d);
  }

  /** Draws the outline alone, which is cheap, and which gives the view its bounds. */
  trace({ shape, x, y }: Pose, color: number, { painter, area, scale, shadow }: Dressing): void {
    const { outline } = this;
    const near = grow({ ...area, x: area.x - x, y: area.y - y }, 256 / scale);
    if (shape !== this.traced || isHuge(shape)) {
      outline.context.batchMode = 'batch';
      outline.clear().poly(painter.outlines.polygonOf(shape, near), true).fill(0xffffff);
      this.traced = shape;
    }
    const corner = isHuge(shape) ? near : shape.box;
    outline.position.set(corner.x + nudgeAt(scale), corner.y + nudgeAt(scale));
    outline.tint = color;
    outline.renderable = true;
    if (shadow > 0) this.shadow ??= this.addChildAt(new Graphics({ context: outline.context, tint: 0 }), 0);
    this.shadow?.position.set(outline.x + shadow / 2, outline.y + shadow);
    if (this.shadow) this.shadow.alpha = shadow > 0 ? SHADOW_ALPHA : 0;
  }

  /** Whether the face shows the brick as it is. */
  wears(drawn: Drawn, dressing: Dressing): boolean {
    const { worn } = this;
    if (worn?.theme !== dressing.theme || worn.drawn.shape !== drawn.shape || !sameFace(worn.drawn, drawn))
      return false;
    const inPlace = worn.drawn.x === drawn.x && worn.drawn.y === drawn.y;
    return inPlace && (worn.edition === dressing.edition || !isRuled(drawn)) && this.face.covers(drawn, dressing);
  }

  dress(drawn: Drawn, dressing: Dressing): void {
    const { painter, theme, edition } = dressing;
    this.worn = { drawn, theme, edition };
    const margin = 1 + 1 / dressing.scale;
    this.face.paint(drawn, bandsOf(drawn, margin), dressing, (easel) => painter.face(easel, drawn));
  }

  /** From far out, one rough picture stands for the brick and for those inside it. */
  sketch(around: Rect, sight: Sight, paint: (area: Rect) => ImageData | undefined): void {
    this.undress();
    this.outline.renderable = false;
    if (this.shadow) this.shadow.alpha = 0;
    this.face.paint(around, [grow(around, 2 / sight.scale)], sight, ({ context, area }) => {
      const picture = paint(area);
      if (picture) context.putImageData(picture, 0, 0);
    });
  }

  undress(): void {
    this.worn = undefined;
    this.face.clear();
    this.ring?.clear();
  }

  showRings(drawn: Drawn, dressing: Dressing): void {
    if (drawn.rings.length > 0) this.ring ??= this.addChildAt(new RingView(), this.getChildIndex(this.inner) + 1);
    this.ring?.show(drawn, drawn.rings, dressing, dressing.painter);
  }

  /** Takes off only what the host added, since this is how a host clears its decorations. */
  override removeChildren(begin?: number, end?: number): Container[] {
    if (this.destroyed) return super.removeChildren(begin, end);
    const own = [...this.parts, this.ring];
    const added = this.children.slice(begin, end).filter((child) => !own.includes(child) && !(child instanceof Skin));
    return added.reverse().map((child) => this.removeChild(child));
  }

  /** What the host added is taken off, and is destroyed only if the host asks for that. */
  override destroy(options?: Parameters<Container['destroy']>[0]): void {
    if (this.destroyed) return;
    // The views inside have lives of their own.
    this.inner.removeChildren();
    for (const part of [this.shadow, this.outline, this.face, this.inner, this.ring]) part?.destroy();
    this.seat.removeFromParent();
    super.destroy(options);
    this.seat.destroy();
  }
}
