import { Container } from 'pixi.js';
import { FONT_SIZE, NOTCH_X, PLUG_DEPTH } from '../geometry/metrics.js';
import { grow, type Rect } from '../geometry/rect.js';
import { cssColor, inkOn, mix, parseColor } from '../layout/color.js';
import type { Placed } from '../layout/placement.js';
import type { Theme } from '../layout/theme.js';
import type { Point } from '../model/point.js';
import type { Easel } from './brick-painter.js';
import type { Camera } from './camera.js';
import { collect } from './drawn.js';
import type { Lift } from './lift.js';
import { onPixel, Skin, type Sight } from './skin.js';
import type { PictureParts } from './still-picture.js';

const REASON = { width: 260, line: 17, size: 13 };

/** Where the bricks in the hand would land. */
export interface Landing {
  /** The connection point that they would join. */
  readonly point: Point;
  readonly kind: 'notch' | 'socket';
  /** Where the corner of the first of them would be. */
  readonly origin: Point;
  /** Whether their place is free, or has been made free. */
  readonly free: boolean;
  /** They would go around a stack, and the first of them would take this shape. */
  readonly wrapping?: Placed['shape'] | undefined;
  /** Why they may not land there. */
  readonly refusal?: string | undefined;
}

function wrap(text: string, widthOf: (line: string) => number): string[] {
  const lines = [''];
  // Scripts without spaces may break anywhere.
  for (const word of text.match(/[\u3000-\u9fff]|[^\s\u3000-\u9fff]+\s*/g) ?? []) {
    if (lines.at(-1) !== '' && widthOf(lines.at(-1) + word.trimEnd()) > REASON.width) lines.push(word);
    else lines[lines.length - 1] += word;
  }
  return lines.map((line) => line.trimEnd());
}

function drawPlate({ context, area, scale }: Easel, { x, y, width, height }: Rect, color: number): void {
  context.setTransform(scale, 0, 0, scale, -area.x * scale, -area.y * scale);
  context.beginPath();
  context.roundRect(x, y, width, height, Math.min(6, width / 2, height / 2));
  context.fillStyle = cssColor(color);
  context.fill();
}

/** Shows a landing: the shape of the bricks in the room made for them, a lit joint, or the reason for a refusal. */
export class DropPreview {
  /** In world coordinates, under the bricks in the hand. */
  readonly marker = new Skin({ eventMode: 'none' });
  /** In view coordinates, over them. */
  readonly above = new Container({ eventMode: 'none' });
  private readonly joint = this.above.addChild(new Skin());
  private readonly reason = this.above.addChild(new Skin());
  private marked: { readonly lift: Lift; readonly wrapping: Landing['wrapping'] } | undefined;
  private lit = '';
  private told = { key: '', width: 0, height: 0 };

  constructor(
    private readonly parts: PictureParts,
    private readonly camera: Camera,
  ) {}

  draw(landing: Landing | undefined, sight: Sight, pixelRatio: number): void {
    const { lift, theme } = this.parts.appearance;
    this.marker.visible = landing?.free === true && !landing.refusal;
    this.above.visible = landing !== undefined;
    if (!lift) this.clear();
    if (!landing || !lift) return;
    if (this.marker.visible) this.drawMarker(landing, lift, sight);
    const point = onPixel(this.camera.toView(landing.point), { x: 0, y: 0 }, pixelRatio);
    this.drawJoint(landing, theme, point, pixelRatio);
    this.reason.visible = landing.refusal !== undefined;
    if (landing.refusal !== undefined) this.drawReason(landing.refusal, theme, point, pixelRatio);
  }

  clear(): void {
    for (const skin of [this.marker, this.joint, this.reason]) skin.clear();
    this.marked = undefined;
    this.lit = this.told.key = '';
  }

  /** It is painted where the bricks came from, once, and then only moved. */
  private drawMarker({ origin, wrapping }: Landing, lift: Lift, { area, scale }: Sight): void {
    const { appearance, painter, sketcher } = this.parts;
    const home = lift.layout.locate(lift.runs[0]!.first);
    const sight = { scale, area: { ...area, x: area.x + home.x - origin.x, y: area.y + home.y - origin.y } };
    this.marker.position.copyFrom(onPixel(origin, home, scale));
    if (this.marked?.lift === lift && this.marked.wrapping === wrapping && this.marker.covers(home, sight)) return;
    this.marked = { lift, wrapping };
    const accent = parseColor(appearance.theme.accent);
    const [fill, edge] = [mix(accent, appearance.background, 0.7), mix(accent, appearance.background, 0.25)];
    const bounds = wrapping ? { ...wrapping.box, x: home.x, y: home.y } : lift.bounds;
    const source = lift.layout.plain().among((stack) => stack === home.brick.stack);
    this.marker.paint(home, [grow(bounds, 2 / scale)], sight, (easel) => {
      appearance.begin('hand');
      if (wrapping) return painter.silhouettes(easel, [{ ...home, shape: wrapping, alpha: 1 }], fill, edge);
      // From far out the bricks are too many to trace.
      const picture = this.camera.zoom < 0.2 && sketcher.paint(source, easel.area, scale);
      if (!picture) return painter.silhouettes(easel, collect(source, appearance, easel.area), fill, edge);
      const { context } = easel;
      context.putImageData(picture, 0, 0);
      Object.assign(context, { globalCompositeOperation: 'source-in', fillStyle: cssColor(edge) });
      context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    });
  }

  private drawJoint({ kind, refusal }: Landing, theme: Theme, point: Point, scale: number): void {
    const size = Math.max(this.camera.zoom, 0.6);
    const color = refusal ? theme.error : theme.accent;
    const key = [kind, color, size, scale].join();
    this.joint.position.copyFrom(point);
    if (key === this.lit) return;
    this.lit = key;
    const bar =
      kind === 'notch'
        ? { x: -NOTCH_X * size, y: -2, width: 64 * size, height: 5 }
        : { x: (-PLUG_DEPTH / 2) * size - 2, y: -13 * size, width: 5, height: 26 * size };
    const area = grow(bar, 2);
    this.joint.paint({ x: 0, y: 0 }, [area], { area, scale }, (easel) => {
      drawPlate(easel, grow(bar, 1), 0xffffff);
      drawPlate(easel, bar, parseColor(color));
    });
  }

  private drawReason(text: string, theme: Theme, point: Point, scale: number): void {
    const key = [text, theme.error, theme.font, scale].join();
    if (key !== this.told.key) {
      const { surface } = this.parts.painter;
      const widthOf = (line: string): number => (this.parts.measure(line) * REASON.size) / FONT_SIZE;
      const lines = wrap(text, widthOf);
      const width = Math.ceil(Math.min(REASON.width, Math.max(...lines.map(widthOf)))) + 16;
      const area = { x: 0, y: 0, width, height: lines.length * REASON.line + 10 };
      const color = parseColor(theme.error);
      this.told = { key, ...area };
      this.reason.paint(area, [area], { area, scale }, (easel) => {
        drawPlate(easel, area, color);
        surface.reset(easel.context, theme.font);
        surface.begin(8, 5, scale);
        for (const [index, line] of lines.entries())
          surface.text(line, 0, (index + 0.5) * REASON.line, width - 16, REASON.size, inkOn(color));
      });
    }
    const { width, height } = this.told;
    const { view, zoom } = this.camera;
    const x = Math.max(4, Math.min(point.x - NOTCH_X, view.width * zoom - width - 4));
    const y = point.y - height - 24 < 4 ? point.y + 48 : point.y - height - 24;
    this.reason.position.copyFrom(onPixel({ x, y }, { x: 0, y: 0 }, scale));
  }
}
