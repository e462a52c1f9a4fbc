import type { ExtensionContext, Rect } from '../../editor/api.js';
import { startTimer, windowOf } from '../../editor/unpublished.js';
import { fromStart, wayOf } from '../shared/direction.js';
import { h } from '../shared/elements.js';
import { arrowStep } from '../shared/keys.js';
import { pinsOf, type PinSet } from '../shared/pins.js';
import STYLE from './minimap.css?inline';

const WIDTH = 184;
const HEIGHT = 120;
const PADDING = 6;
/** Milliseconds between two pictures while the program keeps changing. */
const REFRESH = 400;

/** The whole program in small, with the view marked on it. */
export class Minimap {
  /** Undefined leaves it to the size of the program. */
  wanted: boolean | undefined;
  private readonly canvas = h('canvas');
  private readonly frame = h('div');
  private readonly element = h(
    'div',
    { className: 'minimap card', role: 'group', tabIndex: -1, hidden: true },
    this.canvas,
    this.frame,
  );
  /** The part of the world that it shows. */
  private area: Rect = { x: 0, y: 0, width: 1, height: 1 };
  private picture: ImageData | undefined;
  private pins: PinSet[] = [];
  private stale = true;
  /** The milliseconds that the last picture took. */
  private cost = 0;
  private timer: number | undefined;

  constructor(private readonly context: ExtensionContext) {
    const { editor } = context;
    const { element } = this;
    context.addStyle(STYLE);
    Object.assign(this.element.style, { width: `${WIDTH}px`, height: `${HEIGHT}px` });
    context.addElement(element);
    const outdate = (): void => {
      this.timer = undefined;
      this.stale = true;
      context.redraw();
    };
    context.on('change', ({ origin }) => {
      if (origin === 'load') return outdate();
      // A picture that takes longer than a frame waits until the edits stop.
      if (this.cost > 16) this.timer = void clearTimeout(this.timer);
      this.timer ??= startTimer(outdate, REFRESH);
    });
    let shown: string | undefined;
    context.on('group', () => {
      const { alone, current } = context.editor.group;
      if (shown !== (alone ? current : undefined)) outdate();
      shown = alone ? current : undefined;
    });
    for (const type of ['options', 'tint'] as const)
      context.on(type, () => (this.timer ??= startTimer(outdate, REFRESH / 4)));
    context.own(() => clearTimeout(this.timer));

    context.listen(element, 'pointerdown', (event) => {
      element.setPointerCapture(event.pointerId);
      this.travel(event);
    });
    context.listen(element, 'pointermove', (event) => element.hasPointerCapture(event.pointerId) && this.travel(event));
    context.listen(element, 'pointerup', () => editor.focus());
    context.listen(element, 'keydown', (event) => {
      const step = arrowStep(event.key);
      const { x, y } = editor.camera;
      if (step)
        editor.camera.set({
          x: x + (step[0] * wayOf(editor) * this.area.width) / 24,
          y: y + (step[1] * this.area.height) / 16,
        });
      else if (event.key === 'Escape' || event.key === 'Enter') editor.focus();
      else return;
      event.preventDefault();
    });
  }

  get shown(): boolean {
    return !this.element.hidden;
  }

  focus(): void {
    this.wanted = true;
    this.draw();
    this.element.focus({ preventScroll: true });
  }

  /** Call in each frame. */
  draw(): void {
    const { editor } = this.context;
    const { view, zoom } = editor.camera;
    const bounds = editor.layout.bounds();
    const [width, height] = [view.width * zoom, view.height * zoom];
    const useful =
      bounds &&
      width >= 560 &&
      height >= 400 &&
      (bounds.width > 2 * Math.max(width, view.width / 2) || bounds.height > 2 * Math.max(height, view.height / 2));
    const hidden = !bounds || !(this.wanted ?? useful);
    if (this.element.hidden !== hidden) this.element.hidden = hidden;
    if (hidden) return;
    const pins = [...pinsOf(editor)];
    if (this.stale) this.sketch(bounds);
    if (this.stale || pins.length !== this.pins.length || pins.some((set, index) => set !== this.pins[index]))
      this.paint((this.pins = pins));
    this.stale = false;

    const scale = WIDTH / this.area.width;
    const size = (length: number, most: number): number => Math.round(Math.max(6, Math.min(most, length * scale)));
    const [across, down] = [size(view.width, WIDTH), size(view.height, HEIGHT)];
    const at = (middle: number, length: number, most: number): number =>
      Math.round(Math.max(0, Math.min(most - length, middle * scale - length / 2)));
    const [x, y] = [
      at(view.x + view.width / 2 - this.area.x, across, WIDTH),
      at(view.y + view.height / 2 - this.area.y, down, HEIGHT),
    ];
    Object.assign(this.frame.style, {
      width: `${across}px`,
      height: `${down}px`,
      transform: `translate(${x * wayOf(editor)}px, ${y}px)`,
    });
  }

  private sketch(bounds: Rect): void {
    const scale = Math.min((WIDTH - 2 * PADDING) / bounds.width, (HEIGHT - 2 * PADDING) / bounds.height);
    const [width, height] = [WIDTH / scale, HEIGHT / scale];
    const density = Math.min(2, Math.ceil(windowOf(this.context.view).devicePixelRatio));
    this.area = { x: bounds.x + (bounds.width - width) / 2, y: bounds.y + (bounds.height - height) / 2, width, height };
    const start = performance.now();
    this.picture = this.context.sketch(this.area, scale * density);
    this.cost = performance.now() - start;
    Object.assign(this.canvas, { width: WIDTH * density, height: HEIGHT * density });
    this.element.ariaLabel = this.context.t('Minimap. The arrow keys travel, and Escape returns.');
  }

  private paint(pins: readonly PinSet[]): void {
    const { canvas, area } = this;
    const pen = canvas.getContext('2d')!;
    const [scale, size] = [canvas.width / area.width, (3 * canvas.width) / WIDTH];
    pen.clearRect(0, 0, canvas.width, canvas.height);
    if (this.picture) pen.putImageData(this.picture, 0, 0);
    for (const { color, points } of pins) {
      pen.fillStyle = color;
      for (const { x, y } of points)
        pen.fillRect(
          Math.round((x - area.x) * scale - size / 2),
          Math.round((y - area.y) * scale - size / 2),
          size,
          size,
        );
    }
  }

  private travel({ clientX, clientY }: PointerEvent): void {
    const { camera } = this.context.editor;
    const box = this.canvas.getBoundingClientRect();
    const part = (offset: number, length: number): number => Math.max(0, Math.min(1, offset / length));
    const { area } = this;
    const { view } = camera;
    camera.set({
      x: area.x + part(fromStart(this.context.editor, box, clientX), box.width) * area.width - view.width / 2,
      y: area.y + part(clientY - box.top, box.height) * area.height - view.height / 2,
    });
  }
}
