import { Container, Graphics, Rectangle, type FederatedPointerEvent } from 'pixi.js';
import type { ExtensionContext } from '../../editor/api.js';
import { windowOf } from '../../editor/unpublished.js';
import { open } from '../shared/lifetimes.js';
import type { HostScene } from './host-scene.js';
import { leftOf, showPictures } from './picture.js';

/** How far a press travels, in client pixels, before it is no tap. */
const SLOP = 6;
/** A finger that rests for so many milliseconds takes what it is on, whichever way it then goes. */
const HOLD = 300;
const MIN_THUMB = 24;

/** What a press on a row can come to, if it does not scroll. */
interface Handlers {
  tap?(): unknown;
  drag?(event: PointerEvent): void;
}

/** One thing in a scroll box. Its size is stated, since its pictures come and go. */
export class Row extends Container {
  readonly area: Rectangle;

  constructor(width: number, height: number) {
    super();
    this.area = new Rectangle(0, 0, width, height);
    this.hitArea = this.boundsArea = this.area;
  }
}

/** Rows in a rectangle that scrolls by wheel, finger and thumb. Only the rows in view have pixels. */
export class ScrollBox extends Container {
  readonly rows = this.addChild(new Container<Row>({ label: 'rows' }));
  private readonly clip = this.addChild(new Graphics());
  private readonly thumb = this.addChild(new Graphics({ label: 'thumb', eventMode: 'static' }));
  private readonly area = new Rectangle();
  private length = 0;
  private density = 0;

  constructor(
    private readonly context: ExtensionContext,
    private readonly scene: HostScene,
  ) {
    super({ eventMode: 'static' });
    this.hitArea = this.area;
    this.rows.mask = this.clip;
    this.on('pointerdown', (event) => this.press(event, {}));
    this.thumb.on('pointerdown', (event) => this.press(event, {}, -this.range / this.travel));
    // Pixi's own wheel events cannot keep the page, or an editor below, from scrolling.
    context.listen(scene.app.renderer.canvas, 'wheel', (event) => this.wheel(event), { capture: true, passive: false });
    let last = 0;
    scene.eachFrame(context, () => {
      const density = scene.densityOf(this);
      // While the host animates the scale, pictures are stretched.
      const isSteady = density === last;
      last = density;
      if (isSteady && density !== this.density) this.paint();
    });
  }

  private get offset(): number {
    return -this.rows.y;
  }

  private get range(): number {
    return Math.max(0, this.length - this.area.height);
  }

  private get thumbLength(): number {
    return Math.max(MIN_THUMB, this.area.height ** 2 / Math.max(1, this.length));
  }

  private get travel(): number {
    return Math.max(1, this.area.height - this.thumbLength);
  }

  /** `length` is the height of all the rows. */
  fit(width: number, height: number, length: number): void {
    Object.assign(this.area, { width, height });
    this.length = length;
    this.clip.clear().rect(0, 0, width, height).fill(0xffffff);
    const color = this.context.editor.resolvedTheme.text;
    this.thumb
      .clear()
      .roundRect(leftOf(this.context, width - 7, 4, width), 4, 4, this.thumbLength - 8, 2)
      .fill({ color, alpha: 0.4 });
    this.thumb.hitArea = new Rectangle(leftOf(this.context, width - 12, 12, width), 0, 12, this.thumbLength);
    this.thumb.visible = this.range > 0;
    this.scrollTo(this.offset);
  }

  scrollTo(offset: number): void {
    this.rows.y = -Math.max(0, Math.min(this.range, offset));
    this.thumb.y = (this.travel * this.offset) / (this.range || 1);
    this.paint();
  }

  /** Scrolls as little as shows this stretch. */
  reveal(top: number, height: number): void {
    this.scrollTo(Math.min(top, Math.max(this.offset, top + height - this.area.height)));
  }

  /** Gives the rows in view their pixels, and takes them from the others. */
  paint(): void {
    this.density = this.scene.densityOf(this);
    for (const row of this.rows.children) {
      const { height } = row.area;
      row.visible = row.y < this.offset + this.area.height && row.y + height > this.offset;
      showPictures(row, row.visible ? this.density : 0);
    }
  }

  /** Follows a press until it is a tap, a drag or a scroll. The rows move `rate` times as far as the pointer. */
  press(down: FederatedPointerEvent, { tap, drag }: Handlers, rate = 1): void {
    down.stopPropagation();
    if (down.button !== 0) return;
    const { scene, offset } = this;
    const { pointerId, pointerType, clientX, clientY } = down;
    const start = this.toLocal(down.global);
    const { timeStamp: began } = down.nativeEvent as PointerEvent;
    const { inner, end } = open(this.context);
    let scrolling = false;
    scene.keepFocus();

    const move = (event: PointerEvent): void => {
      if (event.pointerId !== pointerId) return;
      const { x, y } = this.toLocal(scene.toGlobal(event));
      if (!scrolling) {
        if (Math.hypot(event.clientX - clientX, event.clientY - clientY) < SLOP) return;
        const isAlong = Math.abs(y - start.y) > Math.abs(x - start.x);
        const swipes = pointerType === 'touch' && this.range > 0 && isAlong && event.timeStamp - began < HOLD;
        if (drag && !swipes) {
          end();
          return drag(event);
        }
        scrolling = true;
      }
      this.scrollTo(offset + rate * (start.y - y));
    };
    const up = (event: PointerEvent): unknown => {
      if (event.pointerId !== pointerId) return undefined;
      end();
      return event.type === 'pointerup' && !scrolling && tap?.();
    };
    inner.listen(windowOf(inner.view), 'pointermove', move, { capture: true });
    for (const type of ['pointerup', 'pointercancel'] as const)
      inner.listen(windowOf(inner.view), type, up, { capture: true });
  }

  private wheel(event: WheelEvent): void {
    const { x, y } = this.toLocal(this.scene.toGlobal(event));
    if (this.range === 0 || event.ctrlKey || !this.scene.shows(this) || !this.area.contains(x, y)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const unit = [1, 32, this.area.height][event.deltaMode]!;
    this.scrollTo(this.offset + event.deltaY * unit);
  }
}
