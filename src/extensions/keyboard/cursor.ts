import type { Brick, ExtensionContext, Rect } from '../../editor/api.js';
import { lastSelected, ownerOf } from '../shared/bricks.js';
import { h } from '../shared/elements.js';
import { place, toView } from '../shared/view-rect.js';
import { describeBrick, describeStop } from './describe.js';
import { isEnd, itemAt, START, Tour, type Stop } from './tour.js';
import STYLE from './cursor.css?inline';

/**
 * Where the keys act. A canvas is invisible to screen readers, so the cursor is also a DOM element that holds the
 * real focus, among at most three more for the parent and the neighbours of its brick.
 */
export class Cursor {
  stop: Stop | undefined;
  readonly tour: Tour;
  private readonly mirror = h('div', { className: 'mirror', role: 'tree' });
  private item = h('div');
  /** The ids to fall back on, should the brick be deleted. */
  private neighbours: (string | undefined)[] = [];
  private selecting = false;
  private stale = true;

  constructor(private readonly context: ExtensionContext) {
    const { editor, view } = context;
    this.tour = new Tour(editor);
    context.addStyle(STYLE);
    context.addElement(this.mirror).append(this.item);
    view.prepend(this.mirror);
    view.tabIndex = -1;
    context.own(() => (view.tabIndex = 0));
    context.listen(view, 'focus', () => this.item.focus({ preventScroll: true }));
    // The ring is for the keys. `:focus-visible` would show it after a press too, as the focus is moved by script.
    const pointing = (on: boolean): boolean => this.mirror.classList.toggle('pointing', on);
    context.listen(context.view.ownerDocument, 'pointerdown', () => pointing(true), { capture: true });
    context.listen(
      context.view.ownerDocument,
      'keydown',
      ({ key }) => /^(Shift|Control|Alt|Meta)$/.test(key) || pointing(false),
      {
        capture: true,
      },
    );
    context.on('selection', () => {
      const brick = this.selecting ? undefined : lastSelected(editor);
      if (brick) this.set({ brick, at: START });
    });
    context.on('click', ({ brick }) => brick || this.set(undefined));
    context.on('group', () => {
      this.tour.forget();
      if (this.stop && this.stop.brick.stack.group !== editor.group.current && !this.selecting) this.set(undefined);
    });
    context.on('change', ({ origin }) => {
      this.tour.forget();
      const { stop } = this;
      const ids = origin === 'load' ? [] : [stop?.brick.id, ...this.neighbours];
      const brick = ids.map((id) => editor.program.get(id ?? '')).find(Boolean);
      this.set(brick && { brick, at: brick.id === stop?.brick.id ? Math.min(stop.at, brick.items.length) : START });
      const now = this.stop?.brick;
      if (now && now.id !== stop?.brick.id && this.item.matches(':not(.pointing) > :focus')) this.select(now);
    });
    context.on('options', () => (this.stale = true));
    this.draw();
  }

  /** Moves there as the user asked: selects, scrolls, and moves the focus, which makes a screen reader speak. */
  go(stop: Stop, selection?: 'extend'): void {
    const { editor } = this.context;
    this.set(stop);
    this.select(stop.brick, selection === 'extend');
    editor.camera.reveal(this.rectOf(stop));
    const old = this.item;
    this.item = this.mirror.appendChild(h('div'));
    this.draw(old);
    this.item.focus({ preventScroll: true });
    old.remove();
  }

  /** Moves there without a word. */
  set(stop: Stop | undefined): void {
    this.stop = stop && this.tour.visible(stop);
    const brick = this.stop?.brick;
    this.neighbours = [brick?.next?.id, brick?.previous?.id, brick?.parent?.id, brick?.stack.bricks[0]?.id];
    this.stale = true;
    this.context.redraw();
  }

  /** Call in each frame. */
  draw(leaving?: Element): void {
    const { stop, item, context } = this;
    const { view, zoom } = context.editor.camera;
    const [width, height] = [view.width * zoom, view.height * zoom];
    if (this.stale) this.describe(leaving);
    if (!stop) return place(item, { x: 0, y: 0, width, height });
    const rect = toView(context.editor, this.rectOf(stop));
    const clamp = (value: number, length: number): number => Math.max(-16, Math.min(length + 16, value));
    const [x, y] = [clamp(rect.x, width), clamp(rect.y, height)];
    place(item, {
      x,
      y,
      width: clamp(rect.x + rect.width, width) - x,
      height: clamp(rect.y + rect.height, height) - y,
    });
  }

  private select(brick: Brick, extend = false): void {
    const { selection } = this.context.editor;
    this.selecting = true;
    const { id } = ownerOf(brick);
    const kept = extend ? [...selection] : [];
    // Turning back gives up the brick that was taken last.
    selection.set(kept.at(-2) === id ? kept.slice(0, -1) : [...kept, id]);
    this.selecting = false;
  }

  private rectOf(stop: Stop): Rect {
    const { layout } = this.context.editor;
    const box = layout.rectOf(stop.brick.id);
    const item = itemAt(stop);
    if (isEnd(stop)) return { x: box.x, y: box.y + box.height - 6, width: 48, height: 4 };
    const rect = (item && layout.rectOfItem(stop.brick.id, item)) ?? box;
    return item?.kind === 'nest' ? { ...rect, width: 48, height: 4 } : rect;
  }

  private describe(leaving?: Element): void {
    const { stop, item, mirror } = this;
    const { editor, t } = this.context;
    this.stale = false;
    for (const other of [...mirror.children]) if (other !== item && other !== leaving) other.remove();
    mirror.ariaLabel = t('Bricks');
    const idle =
      editor.program.size > 0
        ? t('Press an arrow key to go to a brick, or ? for the keys.')
        : t('The program is empty. Press P for the palette.');
    const label = stop ? describeStop(stop, editor.program, t) : idle;
    const point = stop && (isEnd(stop) || itemAt(stop)?.kind === 'nest');
    const level = stop ? editor.program.pathTo(stop.brick.id).length : 1;
    Object.assign(item, {
      role: 'treeitem',
      tabIndex: 0,
      className: !stop ? 'whole' : point ? 'point' : '',
      ariaLevel: `${level}`,
    });
    if (item.ariaLabel !== label) item.ariaLabel = label;
    if (!stop) return;
    const { parent, previous, next } = stop.brick;
    const around = (brick: Brick | undefined, depth: number): Element[] =>
      brick
        ? [h('div', { role: 'treeitem', ariaLevel: `${depth}`, ariaLabel: describeBrick(brick, editor.program, t) })]
        : [];
    item.before(...around(parent, level - 1), ...around(previous, level));
    item.after(...around(next, level));
  }
}
