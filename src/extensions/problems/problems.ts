import { Graphics, type Container } from 'pixi.js';
import type { ExtensionContext, Problem, Rect } from '../../editor/api.js';
import { DETAIL_ZOOM } from '../../editor/unpublished.js';
import { goTo } from '../shared/bricks.js';
import { postProblems } from '../shared/current-problems.js';
import { h } from '../shared/elements.js';
import { rove } from '../shared/focus.js';
import { debounced } from '../shared/lifetimes.js';
import { withCommands } from '../shared/manifest.js';
import { perEditor } from '../shared/per-editor.js';
import { wordsOf } from '../shared/words.js';
import { checkBrick } from './brick-check.js';
import { warningTip } from './warning-tip.js';
import STYLE from './problems.css?inline';

/** Checks wait for this many milliseconds without an edit. */
const QUIET = 350;
const MAX_WARNINGS = 1000;

/** The problems that were last found, with what the reader of the file and the host reported. */
const found = perEditor((context) => {
  const { editor, t } = context;
  const state = { problems: [] as readonly Problem[], changed: (): void => {}, recheck: (): void => {} };
  const tally = context.addElement(
    h('button', { type: 'button', className: 'tally card', hidden: true, tabIndex: -1 }),
  );
  let fromFile: readonly Problem[] = [];
  let running = new AbortController();

  let checked: readonly Problem[] = [];

  const show = (latest = checked): void => {
    checked = latest;
    const warnings = [...editor.warnings].filter(([id]) => editor.program.get(id)).slice(0, MAX_WARNINGS);
    const problems = [...warnings.map(([brick, message]): Problem => ({ brick, message })), ...checked];
    problems.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
    state.problems = problems;
    tally.hidden = problems.length === 0;
    tally.replaceChildren(context.icon('warning'), t('{count} problems', { count: problems.length }));
    postProblems(editor, problems);
    state.changed();
    context.redraw();
  };
  const check = debounced(context, QUIET, async () => {
    // A picture in an article is not marked up, unless its reader asks.
    if (editor.readOnly && !editor.panels.isOpen('problems')) return show([]);
    const { signal } = (running = new AbortController());
    const problems = await editor.check({ signal }).catch(() => undefined);
    if (!problems) return;
    const named = new Set(problems.flatMap(({ brick, severity }) => (severity === 'error' ? [brick] : [])));
    // What the checks find for themselves, they also see mended.
    fromFile = fromFile.filter(({ brick }) => brick === undefined || (!named.has(brick) && editor.program.get(brick)));
    show([...fromFile, ...problems]);
  });
  state.recheck = () => {
    running.abort();
    check();
  };
  context.own(() => running.abort());
  context.listen(tally, 'click', () => editor.panels.toggle('problems'));
  context.on('change', ({ origin }) => origin === 'load' && show((fromFile = [])));
  context.on('warning', debounced(context, 0, show));
  context.on('open', ({ warnings }) => (fromFile = warnings));
  for (const type of ['change', 'definitions', 'extensions', 'options'] as const) context.on(type, state.recheck);
  return state;
});

function badges(context: ExtensionContext, layer: Container): () => void {
  const { editor } = context;
  const marks = layer.addChild(new Graphics());
  const state = found(context);
  // Finding a brick costs its depth, which is too much for a thousand in each frame.
  const rects = new Map<string, Rect | undefined>();
  for (const type of ['change', 'definitions', 'options'] as const) context.on(type, () => rects.clear());
  let drawn = '';
  return () => {
    const { view, zoom } = editor.camera;
    marks.visible = state.problems.length > 0 && zoom >= DETAIL_ZOOM;
    if (!marks.visible) return;
    const shown: { x: number; y: number; severe: boolean }[] = [];
    for (const { brick = '', severity } of state.problems.toReversed()) {
      if (!rects.has(brick)) rects.set(brick, editor.program.get(brick) && editor.layout.rectOf(brick));
      const rect = rects.get(brick);
      if (
        !rect ||
        rect.x < view.x ||
        rect.y < view.y - 20 ||
        rect.x > view.x + view.width ||
        rect.y > view.y + view.height
      )
        continue;
      // A font that has arrived since may have moved it a little.
      const now = editor.layout.rectOf(brick);
      if (editor.statesOf(brick).includes('dragged')) continue;
      shown.push({ ...editor.camera.toView({ x: now.x, y: now.y + 6 }), severe: severity === 'error' });
    }
    const { error, highlighted, panel } = editor.resolvedTheme;
    const wanted = JSON.stringify([shown, error, highlighted, panel]);
    if (wanted === drawn) return;
    drawn = wanted;
    marks.clear();
    for (const { x, y, severe } of shown) {
      marks
        .circle(x, y, 7)
        .fill(severe ? error : highlighted)
        .stroke({ color: panel, width: 1.5 });
      marks
        .rect(x - 1, y - 4, 2, 5)
        .rect(x - 1, y + 2, 2, 2)
        .fill(severe ? panel : '#000000');
    }
  };
}

function panel(context: ExtensionContext, element: HTMLElement): void {
  const { editor, t } = context;
  const state = found(context);
  const fill = (): void => {
    const focused = [...element.children].findIndex((row) => row.matches(':focus'));
    const rows = state.problems.map(({ message, brick: id = '', severity = 'warning' }, index) => {
      const brick = editor.program.get(id);
      const words = h('span', {}, message, brick && h('small', {}, wordsOf(brick, t)));
      return h(
        'button',
        { type: 'button', className: `row problem ${severity}`, value: id, tabIndex: index ? -1 : 0 },
        context.icon('warning'),
        words,
      );
    });
    element.replaceChildren(...(rows.length > 0 ? rows : [h('p', { className: 'hint' }, t('No problems'))]));
    if (focused >= 0) (rows[Math.min(focused, rows.length - 1)] ?? editor).focus();
  };
  context.listen(element, 'click', ({ target }) => {
    const id = (target as Element).closest('button')?.value;
    if (!id) return;
    goTo(editor, id);
    editor.focus();
  });
  rove(context, element, '.problem', ['ArrowUp', 'ArrowDown']);
  state.changed = fill;
  context.own(() => (state.changed = () => {}));
  fill();
}

/** Lists what the checks and the readers report, and puts a badge on each brick. */
export const problems = withCommands(
  'problems',
  {
    problems: {
      title: 'Problems',
      icon: 'warning',
      keys: ['Mod+Shift+m'],
      toolbar: 500,
      async run({ editor, frame }) {
        await editor.panels.toggle('problems');
        frame.querySelector<HTMLElement>('[data-panel=problems] .problem')?.focus();
      },
    },
  },
  {
    start: (context) => void context.addStyle(STYLE),
    overlays: { badges, warning: warningTip },
    panels: { problems: panel },
    checks: { bricks: { brick: checkBrick } },
  },
  {
    contributes: {
      overlays: [{ id: 'badges' }, { id: 'warning' }],
      checks: [{ id: 'bricks' }],
      panels: [{ id: 'problems', title: 'Problems', place: 'right' }],
    },
  },
);
