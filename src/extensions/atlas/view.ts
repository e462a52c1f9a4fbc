import type { ExtensionContext, Point } from '../../editor/api.js';
import { startTimer, windowOf } from '../../editor/unpublished.js';
import {
  Atlas,
  AtlasPlan,
  watchSize,
  type AtlasWords,
  type Census,
  type StackList,
} from '../../editor/unpublished-atlas.js';
import { lastSelected } from '../shared/bricks.js';
import { covers } from '../shared/cover.js';
import { onProblems } from '../shared/current-problems.js';
import { h } from '../shared/elements.js';
import { onPins } from '../shared/pins.js';
import { wordsOf } from '../shared/words.js';
import { Bar } from './bar.js';
import { listenToKeys, listenToPointer, type Steered } from './input.js';
import { Lights } from './lights.js';
import { Listing } from './listing.js';
import { Picture } from './picture.js';
import { firstStackOf, isSection, placesOf, rectOf, scopeOf, type Place, type Scope } from './places.js';
import { relationsOfStack, relationsOfValue, type Relation } from './relations.js';
import { savePicture } from './save-picture.js';

/** The least milliseconds between two pictures while the program keeps changing. */
const REFRESH = 120;
/** Finding a stack's links reads all of it, which for a larger one would hold up the pointer. */
const MAX_LINKED = 100_000;
/** So many of the stacks of a relation are read out. */
const SPOKEN = 5;

/** What lasts from one showing of the atlas to the next. */
export interface Memory {
  readonly census: Census;
  /** The parts that have been zoomed into, from the outside in. */
  path: Scope[];
}

function atlasWords({ editor, t }: ExtensionContext): AtlasWords {
  const numbers = new Intl.NumberFormat(editor.locale);
  return {
    stack: ({ bricks }) => wordsOf(bricks[0]!, t),
    stacks: (count) => t('{count} stacks', { count }),
    groups: (count) => t('{count} groups', { count }),
    ungrouped: t('In no group'),
    number: (count) => numbers.format(count),
  };
}

/** The atlas on screen. It lasts as long as its context. */
export class AtlasView implements Steered {
  places: readonly Place[] = [];
  cursor: Place | undefined;
  private hovered: Place | undefined;
  /** The cursor is where the selection put it, so a selected variable's links show. */
  private followsSelection = true;
  private atlas!: Atlas;
  /** What has changed since the picture was painted. While it is the program, the cells must not be asked anything. */
  private stale: 'program' | 'colors' | undefined;
  private readonly due = new Set<'findings' | 'marks'>();
  private waiting: Promise<void> | undefined;
  /** The stack that the cursor goes to once the atlas has been laid out again. */
  private awaited: StackList | undefined;
  private restUntil = 0;
  private readonly relations = new Map<StackList, Relation[]>();
  private readonly map = h('div', { className: 'map' });
  private readonly empty = h('p', { className: 'hint' });
  private readonly list = h('div', { className: 'cells', tabIndex: 0 });
  private readonly picture: Picture;
  private readonly lights: Lights;
  private readonly listing: Listing;
  private readonly bar: Bar;

  constructor(
    private readonly context: ExtensionContext,
    private readonly memory: Memory,
    readonly close: () => void,
  ) {
    const { editor, frame, view } = context;
    const { map, list } = this;
    this.picture = new Picture(context, map, () => this.outdate('colors'));
    this.lights = new Lights(context, map);
    this.listing = new Listing(context, list);
    this.bar = new Bar(context, {
      leave: (depth) => this.leave(depth),
      enter: () => this.enter(this.cursor),
      save: () => this.save(),
      close,
    });
    map.append(this.empty, list);
    const element = context.addElement(h('div', { className: 'atlas' }, this.bar.element, map), frame);
    view.after(element);
    frame.toggleAttribute('data-atlas', true);
    context.own(() => frame.removeAttribute('data-atlas'));
    covers.set(editor, {
      zoomIn: () => this.enter(this.cursor),
      zoomOut: () => this.leave(-1),
      fit: () => this.leave(0),
      select: () => this.select(),
      close,
    });
    context.own(() => covers.delete(editor));
    context.listen(view, 'focus', () => this.focus());
    listenToKeys(context, element, list, this);
    listenToPointer(context, list, this);

    context.on('change', () => this.outdate('program'));
    for (const type of ['options', 'definitions', 'faces'] as const) context.on(type, () => this.outdate('program'));
    context.on('tint', () => this.outdate('colors'));
    context.on('mark', ({ state }) => (state === 'hidden' ? this.outdate('colors') : this.request('marks')));
    context.on('selection', () => this.followSelection());
    context.on('group', () => this.followGroup());
    context.on('move', ({ move }) => move && close());
    onPins(context, () => this.request('findings'));
    onProblems(context, () => this.request('findings'));
    context.delaySettled(() => this.waiting);
    const onSize = (): void => {
      const { width, height } = this.atlas.plan.size;
      if (width !== map.clientWidth || height !== map.clientHeight) this.outdate('program');
    };
    const selected = lastSelected(editor)?.stack as StackList | undefined;
    if (selected) this.widenTo(selected);
    this.build(selected);
    watchSize(map, context.signal, context.guard(onSize));
  }

  focus(): void {
    this.list.focus({ preventScroll: true });
  }

  placeAt(point: Point): Place | undefined {
    return this.atlas.at(point);
  }

  placeOf(target: EventTarget | null): Place | undefined {
    return this.listing.placeOf(target);
  }

  point(place: Place | undefined): void {
    Object.assign(this, { cursor: place, hovered: undefined, followsSelection: false });
    this.showSubject(true);
  }

  hover(place: Place | undefined): void {
    if (place === this.hovered) return;
    this.hovered = place;
    this.showSubject(false);
  }

  choose(place: Place, point?: Point): void {
    if (isSection(place) || place.stacks.length > 1) return this.enter(place);
    const { selection, camera, group } = this.context.editor;
    const brick = point && this.stale !== 'program' ? this.atlas.brickAt(place, point) : place.stacks[0]!.bricks[0];
    if (!brick) return;
    group.set(brick.stack.group);
    selection.set([brick.id]);
    this.close();
    camera.reveal(brick.id);
  }

  /** Zooms one step towards a place: into its group, and from there into the place itself. */
  enter(place: Place | undefined): void {
    const { plan } = this.atlas;
    if (!place || this.stale === 'program') return;
    const inGroup = !isSection(place) && place.stacks.length === 1 && plan.sections.length > 1;
    const target = inGroup ? place.section : place;
    if (target.bricks === plan.bricks) return;
    this.memory.path.push(scopeOf(target, this.atlas.nameOf(target), plan));
    this.zoom(firstStackOf(place));
  }

  leave(depth: number): boolean {
    const [left] = this.memory.path.splice(depth);
    if (!left) return false;
    const stack = this.cursor && firstStackOf(this.cursor);
    this.zoom(stack?.bricks.length ? stack : left.first);
    return true;
  }

  /** A selected variable whose links are showing stays selected. */
  private select(): void {
    const { editor } = this.context;
    const place = this.hovered ?? this.cursor;
    if (!place || isSection(place) || place.stacks.length > 1) return;
    const [first] = place.stacks[0]!.bricks;
    if (!first || (!this.hovered && this.followsSelection && lastSelected(editor))) return;
    editor.group.set(first.stack.group);
    editor.selection.set([first.id]);
  }

  save(): void {
    savePicture(this.context, () => {
      if (this.stale === 'program') this.build(this.cursor && firstStackOf(this.cursor));
      return this.atlas;
    });
  }

  private zoom(stack: StackList): void {
    this.followsSelection = false;
    this.build(stack);
    this.focus();
    this.context.notify(this.memory.path.at(-1)?.name ?? this.context.t('Atlas'));
  }

  /** Lays the atlas out and paints it, with the cursor on a stack or else on the largest. */
  private build(stack: StackList | undefined): void {
    const { context, memory, map } = this;
    const { editor, measure, t } = context;
    const size = { width: map.clientWidth, height: map.clientHeight };
    const planOf = (): AtlasPlan =>
      new AtlasPlan(editor.program, memory.census.update(), size, (each) =>
        memory.path.every(({ shows }) => shows(each)),
      );
    let plan = planOf();
    // Edits may have emptied the part that was zoomed into.
    while (plan.stacks === 0 && memory.path.pop()) plan = planOf();
    const atlas = new Atlas(plan, editor.layout, { theme: editor.resolvedTheme, measure, words: atlasWords(context) });
    Object.assign(this, { atlas, places: placesOf(plan), hovered: undefined, stale: undefined, awaited: undefined });
    this.cursor = (stack && plan.find(stack)?.cell) ?? plan.cells[0];
    this.relations.clear();
    this.picture.paint(atlas);
    this.picture.paintFindings(atlas);
    this.lights.showMarks(atlas);
    this.listing.fill(atlas, this.places);
    const totals = [t('{count} bricks', { count: plan.bricks }), t('{count} stacks', { count: plan.stacks })].join(
      ', ',
    );
    this.bar.showPath(
      memory.path.map(({ name }) => name),
      totals,
    );
    this.list.ariaLabel = `${t('Atlas. The arrow keys move, Enter goes there, plus and minus zoom, and Escape returns.')} ${totals}`;
    this.empty.textContent = plan.stacks === 0 ? t('{count} bricks', { count: 0 }) : '';
    this.showSubject(true);
  }

  private followSelection(): void {
    const brick = lastSelected(this.context.editor);
    this.request('marks');
    const stack = brick?.stack as StackList | undefined;
    Object.assign(this, { hovered: undefined, followsSelection: true });
    if (stack && this.widenTo(stack)) this.outdate('program');
    if (this.stale === 'program') return void (this.awaited = stack);
    this.cursor = (stack && this.atlas.plan.find(stack)?.cell) ?? this.cursor;
    this.showSubject(true);
  }

  /** Choosing a group, as on the bar of sprites, puts the cursor in it. */
  private followGroup(): void {
    const { program, group } = this.context.editor;
    const isIn = (stack: { readonly group?: string | undefined }): boolean => stack.group === group.current;
    if (this.stale === 'program' || (this.cursor && isIn(firstStackOf(this.cursor)))) return;
    const stack = program.stacks.find(isIn) as StackList | undefined;
    if (!stack) return;
    if (!this.widenTo(stack)) return this.point(this.atlas.plan.cells.find(({ stacks }) => stacks.some(isIn)));
    this.awaited = stack;
    this.outdate('program');
  }

  /** Leaves the parts that were zoomed into until a stack is in sight. Returns whether there were any to leave. */
  private widenTo(stack: StackList): boolean {
    const { path } = this.memory;
    const depth = path.findIndex(({ shows }) => !shows(stack));
    return depth >= 0 && path.splice(depth).length > 0;
  }

  private relationsOf(place: Place): Relation[] {
    if (isSection(place) || place.stacks.length > 1 || place.bricks > MAX_LINKED) return [];
    const stack = place.stacks[0]!;
    if (!this.relations.has(stack)) this.relations.set(stack, relationsOfStack(this.context, stack));
    return this.relations.get(stack)!;
  }

  /** Shows what the pointer or else the cursor is on, with its links. */
  private showSubject(spoken: boolean): void {
    if (this.stale === 'program') return;
    const { context, atlas, hovered, lights } = this;
    const { editor, t } = context;
    const place = hovered ?? this.cursor;
    const selected = !hovered && this.followsSelection ? lastSelected(editor) : undefined;
    const value = selected && relationsOfValue(context, selected);
    // Until the user has pointed at something, the picture is left clear.
    const idle = !place || (!hovered && this.followsSelection && !selected);
    const relations = value?.relations ?? (idle ? [] : this.relationsOf(place));
    const rect = place && (isSection(place) ? place.rect : rectOf(place));
    lights.showCursor(rect);
    lights.showLinks(atlas, relations, value ? undefined : rect, !selected || value !== undefined);
    this.map.classList.toggle('idle', idle);
    if (idle) this.bar.showStatus('', '', []);
    else if (value) this.bar.showStatus(value.name, '', relations);
    else this.bar.showStatus(atlas.nameOf(place), t('{count} bricks', { count: place.bricks }), relations);
    if (!spoken) return;
    const notes = relations.map(({ label, stacks }) =>
      [label, ...stacks.slice(0, SPOKEN).map(({ bricks }) => wordsOf(bricks[0]!, t))].join(', '),
    );
    this.listing.point(atlas, this.cursor, value ? [value.name, ...notes] : notes);
  }

  /** Has the marks or the findings drawn in the next frame. */
  private request(what: 'findings' | 'marks'): void {
    const draw = (): void => {
      const due = [...this.due];
      this.due.clear();
      if (this.stale === 'program') return;
      if (due.includes('marks')) this.lights.showMarks(this.atlas);
      if (due.includes('findings')) this.picture.paintFindings(this.atlas);
    };
    if (this.due.size === 0) windowOf(this.map).requestAnimationFrame(this.context.guard(draw));
    this.due.add(what);
  }

  private outdate(what: 'program' | 'colors'): void {
    if (what === 'program') this.picture.cancel();
    if (this.stale !== 'program') this.stale = what;
    this.waiting ??= this.context.guard(() => this.catchUp())();
  }

  /** However fast the program changes, laying out takes no more than a fifth of the time. */
  private async catchUp(): Promise<void> {
    while (this.stale) {
      const wait = Math.max(16, this.restUntil - performance.now());
      await new Promise<void>((resolve) => startTimer(resolve, wait));
      if (this.context.signal.aborted) break;
      if (this.stale === 'program') {
        const start = performance.now();
        this.build(this.awaited ?? (this.cursor && firstStackOf(this.cursor)));
        this.restUntil = performance.now() + Math.max(REFRESH, 4 * (performance.now() - start));
      } else if (this.stale === 'colors') {
        this.stale = undefined;
        await this.picture.repaint(this.atlas);
        this.restUntil = performance.now() + REFRESH;
      }
    }
    this.waiting = undefined;
  }
}
