import { Graphics, type Container } from 'pixi.js';
import type { Brick, Editor, ExtensionContext, Point } from '../../editor/api.js';
import { DETAIL_ZOOM } from '../../editor/unpublished.js';

/** Of more bricks than this, an even sample is pinned. So many are plain to see from their colour. */
const MAX_PINS = 10_000;
/** Finding a brick costs its depth, so the sample is thinner where the depths add up to more than this. */
const MAX_LEVELS = 1_000_000;
const MAX_DRAWN = 1200;

/** Dots that show where some bricks are, however small those have become. */
export interface PinSet {
  readonly color: string;
  readonly bricks: readonly Brick[];
  /** Where those are in the world. */
  readonly points: readonly Point[];
}

const boards = new WeakMap<Editor, Set<PinSet>>();

export function pinsOf(editor: Editor): Set<PinSet> {
  if (!boards.has(editor)) boards.set(editor, new Set());
  return boards.get(editor)!;
}

const listeners = new WeakMap<Editor, Set<() => void>>();

/** Calls back whenever pins come or go, until the context ends. */
export function onPins({ editor, guard, own }: ExtensionContext, listener: () => void): void {
  const all = listeners.get(editor) ?? new Set();
  const guarded = guard(listener);
  listeners.set(editor, all.add(guarded));
  own(() => all.delete(guarded));
}

function tell(editor: Editor): void {
  for (const listener of listeners.get(editor) ?? []) listener();
}

function totalDepth(bricks: readonly Brick[]): number {
  const depths = new Map<Brick | undefined, number>([[undefined, 0]]);
  let total = 0;
  for (const brick of bricks) {
    const unknown: Brick[] = [];
    let at: Brick | undefined = brick;
    for (; at && !depths.has(at); at = at.parent) unknown.push(at);
    let depth = depths.get(at)!;
    for (const inner of unknown.reverse()) depths.set(inner, ++depth);
    total += depth;
  }
  return total;
}

/** An even sample, of about one in so many. */
function thinned<T>(items: readonly T[], stride: number): T[] {
  return items.filter((_, index) => index % Math.ceil(stride) === 0);
}

/** Pins bricks, on the canvas from far out, the minimap and the atlas, until the context ends. */
export function pin(context: ExtensionContext, bricks: readonly Brick[], color: string): void {
  const { editor } = context;
  const sample = thinned(bricks, bricks.length / MAX_PINS).flatMap(({ id }) => editor.program.get(id) ?? []);
  const pinned = thinned(sample, totalDepth(sample) / MAX_LEVELS);
  const points = pinned.map(({ id }) => {
    const { x, y, width } = editor.layout.rectOf(id);
    return { x: x + Math.min(width / 2, 60), y: y + 16 };
  });
  const set = { color, bricks: pinned, points };
  pinsOf(editor).add(set);
  context.own(() => {
    pinsOf(editor).delete(set);
    tell(editor);
    context.redraw();
  });
  tell(editor);
  context.redraw();
}

export function drawPins({ editor }: ExtensionContext, layer: Container): () => void {
  const dots = layer.addChild(new Graphics());
  return () => {
    const { view, zoom } = editor.camera;
    dots.visible = zoom < DETAIL_ZOOM && pinsOf(editor).size > 0;
    if (!dots.visible) return;
    dots.clear();
    for (const { color, points } of pinsOf(editor)) {
      const inView = points.filter(
        ({ x, y }) => x >= view.x && y >= view.y && x < view.x + view.width && y < view.y + view.height,
      );
      // One dot stands for all in a cell, and the cells grow until the dots are few enough.
      let cells = new Map<string, Point>();
      for (let size = 6 / zoom; cells.size === 0 ? inView.length > 0 : cells.size > MAX_DRAWN; size *= 2) {
        const source = cells.size > 0 ? [...cells.values()] : inView;
        cells = new Map(source.map((point) => [`${Math.floor(point.x / size)} ${Math.floor(point.y / size)}`, point]));
      }
      for (const point of cells.values()) {
        const { x, y } = editor.camera.toView(point);
        dots.circle(x, y, 3.5);
      }
      if (cells.size > 0) dots.fill(color).stroke({ color: editor.resolvedTheme.text, width: 1 });
    }
  };
}
