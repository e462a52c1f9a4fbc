import type { Brick, Diff, ExtensionCode, ExtensionContext, Point, Source } from '../../editor/api.js';
import { DETAIL_ZOOM, mix } from '../../editor/unpublished.js';
import { goTo } from '../shared/bricks.js';
import { toNumber } from '../shared/colors.js';
import { wayOf } from '../shared/direction.js';
import { h, iconButton, textButton } from '../shared/elements.js';
import { chooseFile } from '../shared/file-dialogs.js';
import { rove } from '../shared/focus.js';
import { debounced, open, rebuildable } from '../shared/lifetimes.js';
import { perEditor } from '../shared/per-editor.js';
import { pin } from '../shared/pins.js';
import { wordsOf } from '../shared/words.js';
import { compareInSlices, type Comparison } from './compare-in-slices.js';
import { entriesOf, KINDS, linesOf, subject, summaryOf, titleOf, type Entry } from './entries.js';
import STYLE from './comparison.css?inline';

const MAX_ROWS = 200;
const MAX_TAGS = 60;
/** A larger program is compared again only when the user asks. */
const LIVE_UP_TO = 50_000;

interface State {
  /** What the panel is to show. */
  comparison?: Comparison;
  step(way: number): void;
  /** Cancels the comparison that is under way. */
  cancel(): void;
}

const stateOf = perEditor((): State => ({ step: () => {}, cancel: () => {} }));

/** Where a removed brick was: below what it was beside or, failing that, where its stack lay. */
function traceOf({ editor }: ExtensionContext, { before, near }: Entry): Point {
  if (!near || !editor.program.get(near.id)) return before!.stack;
  const { x, y, width, height } = editor.layout.rectOf(near.id);
  return { x: x + width + 8, y: y + Math.min(height, 36) - 14 };
}

/** Removed bricks are no longer on the canvas, so each run of them gets a tag. */
function tagRemoved(context: ExtensionContext, entries: readonly Entry[]): void {
  const { camera } = context.editor;
  const gone = new Set(entries.map(({ kind, before }) => kind === 'removed' && before));
  const heads = entries.filter(
    ({ kind, before }) => kind === 'removed' && !gone.has(before!.parent) && !gone.has(before!.previous),
  );
  const tags = heads.slice(0, 10_000).map((entry) => ({ entry, at: traceOf(context, entry) }));
  const layer = context.addElement(h('div', { className: 'tags', ariaHidden: 'true' }));
  layer.style.setProperty('--removed', KINDS.removed.color);
  const draw = (): void => {
    const { view, zoom } = camera;
    const shown = tags.filter(
      ({ at: { x, y } }) =>
        zoom >= DETAIL_ZOOM &&
        x > view.x - 260 &&
        y > view.y - 20 &&
        x < view.x + view.width &&
        y < view.y + view.height,
    );
    layer.replaceChildren(
      ...shown.slice(0, MAX_TAGS).map(({ entry, at }) => {
        const tag = h('div', { className: 'tag' }, wordsOf(entry.before!, context.t));
        const { x, y } = camera.toView(at);
        tag.style.translate = `${x * wayOf(context.editor)}px ${y}px`;
        return tag;
      }),
    );
  };
  for (const type of ['camera', 'options'] as const) context.on(type, draw);
  draw();
}

function mark(context: ExtensionContext, entries: readonly Entry[]): void {
  const colors = new Map<Brick, number>();
  for (const [kind, { color }] of Object.entries(KINDS).reverse()) {
    const ofKind = entries.filter((entry) => entry.kind === kind);
    const tint = toNumber(color);
    for (const { after } of ofKind) if (after) colors.set(after, tint).set(subject(after), tint);
    pin(
      context,
      ofKind.flatMap(({ after, near }) => after ?? near ?? []),
      color,
    );
  }
  const ground = toNumber(context.editor.resolvedTheme.background);
  if (entries.length > 0) context.addTint((brick, color) => colors.get(brick) ?? mix(color, ground, 0.75));
  tagRemoved(context, entries);
}

function fill(context: ExtensionContext, element: HTMLElement, diff: Diff, again: () => void): void {
  const { editor, t } = context;
  const entries = entriesOf(diff);
  const summary = summaryOf(diff, t, editor.locale);
  const list = h('div', { className: 'differences' });
  let current = -1;

  const drawRows = (): void => {
    const first = Math.floor(Math.max(0, current) / MAX_ROWS) * MAX_ROWS;
    const focused = list.matches(':focus-within');
    const rows = entries.slice(first, first + MAX_ROWS).map((entry, offset) => {
      const { kind } = entry;
      const sign = h('b', { ariaHidden: 'true' }, KINDS[kind].sign);
      const index = first + offset;
      sign.style.background = KINDS[kind].color;
      const state = {
        value: `${index}`,
        tabIndex: index === Math.max(0, current) ? 0 : -1,
        ariaCurrent: String(index === current),
      };
      return h(
        'button',
        { type: 'button', className: 'row difference', ...state },
        sign,
        h('span', {}, titleOf(entry, t), ...linesOf(entry, t).map((line) => h('small', {}, line))),
      );
    });
    list.replaceChildren(...rows);
    rows[current - first]?.scrollIntoView({ block: 'nearest' });
    if (focused) rows[current - first]?.focus();
  };
  const visit = (index: number): void => {
    const entry = entries.at(index % entries.length);
    if (!entry || entries.length === 0) return;
    current = (index + entries.length) % entries.length;
    const brick = entry.after ?? entry.near;
    if (brick) goTo(editor, brick.id);
    else if (entry.before)
      editor.camera.reveal({ ...traceOf(context, entry), width: 200, height: 32 }, { animate: true });
    drawRows();
    const place = t('{index} of {count}', { index: current + 1, count: entries.length });
    context.notify([titleOf(entry, t), ...linesOf(entry, t), place].join(', '));
  };
  const step = (stateOf(context).step = (way: number): void => visit(current < 0 && way < 0 ? -1 : current + way));

  const buttons = [
    iconButton(context, 'up', t('Previous difference'), () => step(-1)),
    iconButton(context, 'down', t('Next difference'), () => step(1)),
  ];
  const refresh = Object.assign(textButton(context, t('Compare again'), again), { hidden: true });
  element.replaceChildren(
    h('div', { className: 'bar' }, h('output', { ariaLive: 'off' }, summary), ...buttons, refresh),
    list,
  );
  context.listen(list, 'click', ({ target }) => visit(Number((target as Element).closest('button')?.value ?? current)));
  rove(context, list, '.difference', ['ArrowUp', 'ArrowDown']);
  const soon = debounced(context, 400, again);
  context.on('change', ({ origin, changes }) => {
    // Going to a difference may unfold bricks, which changes nothing that counts.
    if (origin === 'load') editor.panels.close('diff');
    else if (changes.every((change) => change.type === 'attribute' && change.name === 'folded')) return;
    else if (editor.program.size <= LIVE_UP_TO) soon();
    else refresh.hidden = false;
  });
  context.on('options', soon);
  mark(
    context,
    entries.filter(({ other }) => !other),
  );
  drawRows();
}

function panel(context: ExtensionContext, element: HTMLElement): void {
  const state = stateOf(context);
  let { comparison } = state;
  delete state.comparison;
  context.addStyle(STYLE);
  // Among many panels this one can be so short that it scrolls, which a keyboard must be able to do.
  if (!comparison) return element.append(h('p', { className: 'hint', tabIndex: 0 }, context.t('No differences')));
  context.addCondition('comparing', () => true);
  const { earlier } = comparison;
  let comparing = false;
  const again = context.guard(async () => {
    // One that is under way takes in the edits that are made meanwhile.
    if (comparing) return;
    comparing = true;
    const next = await compareInSlices(context, { earlier });
    comparing = false;
    if (!next || context.signal.aborted) return;
    comparison = next;
    rebuild();
  });
  const rebuild: () => void = rebuildable(context, (inner) => fill(inner, element, comparison!.diff, again));
}

const code: ExtensionCode = {
  panels: { diff: panel },
  commands: {
    async compare(context, source) {
      const { editor } = context;
      const file = (source as Source | undefined) ?? (await chooseFile(context));
      if (!file) return;
      const state = stateOf(context);
      const { inner, end } = open(context);
      state.cancel();
      state.cancel = end;
      const comparison = await compareInSlices(inner, { file }).finally(end);
      if (!comparison) return;
      editor.panels.close('diff');
      state.comparison = comparison;
      await editor.panels.open('diff');
      context.notify(context.frame.querySelector('[data-panel=diff] output')?.textContent ?? '');
    },
    'next-difference': (context) => stateOf(context).step(1),
    'previous-difference': (context) => stateOf(context).step(-1),
  },
};
export default code;
