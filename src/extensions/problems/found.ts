import type { ExtensionContext, Problem } from '../../editor/api.js';
import { ruleBookOf } from '../../editor/unpublished.js';
import { postProblems } from '../shared/current-problems.js';
import { h } from '../shared/elements.js';
import { debounced } from '../shared/lifetimes.js';
import { perEditor } from '../shared/per-editor.js';

/** Checks wait for this many milliseconds without an edit. */
const QUIET = 350;
const MAX_WARNINGS = 1000;

/** Errors are 0, warnings 1 and advice 2. */
export function gravityOf({ severity, advice }: Problem): number {
  return advice ? 2 : Number(severity !== 'error');
}

interface Found {
  /** Those that get a badge. */
  faults: readonly Problem[];
  /** By rule, with the problems that are not listed. */
  counts: ReadonlyMap<string | undefined, number>;
  /** Shows the last problems again, and looks for new ones. */
  refresh(): void;
}

/** Keeps the current problems: those that were last found, with what the reader of the file and the host reported. */
export const found = perEditor((context: ExtensionContext): Found => {
  const { editor, t } = context;
  const book = ruleBookOf(editor.program);
  const tally = context.addElement(
    h('button', { type: 'button', className: 'tally card', hidden: true, tabIndex: -1 }),
  );
  let fromFile: readonly Problem[] = [];
  let checked: readonly Problem[] = [];
  let running = new AbortController();

  const show = (): void => {
    const warnings = [...editor.warnings].filter(([id]) => editor.program.get(id));
    const own = warnings.slice(0, MAX_WARNINGS).map(([brick, message]): Problem => ({ brick, message }));
    const problems = [...own, ...fromFile, ...checked].filter(({ rule }) => rule === undefined || !book.off.has(rule));
    problems.sort((a, b) => gravityOf(a) - gravityOf(b));
    const counts = new Map(book.counts.get(checked));
    counts.set(undefined, (counts.get(undefined) ?? 0) + warnings.length + fromFile.length);
    state.counts = counts;
    state.faults = problems.filter(({ advice }) => !advice);
    // A rule's problems that are not listed are taken to be like those that are.
    const advised = problems.filter(({ advice }) => advice);
    const rules = new Set(state.faults.map(({ rule }) => rule));
    const count =
      [...rules].reduce((sum, rule) => sum + (counts.get(rule) ?? 0), 0) -
      advised.filter(({ rule }) => rules.has(rule)).length;
    tally.hidden = count === 0;
    tally.replaceChildren(context.icon('warning'), t('{count} problems', { count }));
    postProblems(editor, problems);
    context.redraw();
  };
  const clear = (): void => {
    checked = [];
    show();
  };
  const check = debounced(context, QUIET, async () => {
    // A picture in an article is not marked up, unless its reader asks.
    if (editor.readOnly && !editor.panels.isOpen('problems')) return clear();
    const { signal } = (running = new AbortController());
    const problems = await editor.check({ signal }).catch(() => undefined);
    if (!problems) return;
    const named = new Set(problems.flatMap(({ brick, severity }) => (severity === 'error' ? [brick] : [])));
    // What the checks find for themselves, they also see mended.
    fromFile = fromFile.filter(({ brick }) => brick === undefined || (!named.has(brick) && editor.program.get(brick)));
    checked = problems;
    show();
  });
  const recheck = (): void => {
    running.abort();
    check();
  };
  const state: Found = {
    faults: [],
    counts: new Map(),
    refresh() {
      show();
      recheck();
    },
  };
  context.own(() => running.abort());
  context.own(() => postProblems(editor, []));
  context.listen(tally, 'click', () => editor.panels.toggle('problems'));
  context.on('change', ({ origin }) => {
    if (origin !== 'load') return;
    fromFile = [];
    clear();
  });
  context.on('warning', debounced(context, 0, show));
  context.on('open', ({ warnings }) => (fromFile = warnings));
  for (const type of ['change', 'definitions', 'extensions', 'options'] as const) context.on(type, recheck);
  return state;
});

/** Switches a rule off or on, for this editor, whatever program it opens. */
export function switchRule(context: ExtensionContext, rule: string, on: boolean): void {
  const { off } = ruleBookOf(context.editor.program);
  if (on) off.delete(rule);
  else off.add(rule);
  found(context).refresh();
}
