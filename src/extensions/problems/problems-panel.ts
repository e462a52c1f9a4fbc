import type { ExtensionContext, Problem } from '../../editor/api.js';
import { ruleBookOf } from '../../editor/unpublished.js';
import { goTo } from '../shared/bricks.js';
import { covers } from '../shared/cover.js';
import { currentProblems, onProblems } from '../shared/current-problems.js';
import { h } from '../shared/elements.js';
import { rove } from '../shared/focus.js';
import { perEditor } from '../shared/per-editor.js';
import { wordsOf } from '../shared/words.js';
import { found, gravityOf, switchRule } from './found.js';
import { RULE_TITLES } from './rule-titles.js';
import STYLE from './problems-panel.css?inline';

/** A group of more starts folded, where it would push others out of sight. */
const LONG = 10;
const ORDER = [...RULE_TITLES.keys()];

type Rule = string | undefined;

interface RuleGroup {
  readonly rule: Rule;
  readonly problems: Problem[];
  /** That of its gravest problem. */
  readonly gravity: number;
}

/** It outlasts the panel. `gravities` holds every rule that has been switched here, so that none moves or goes under the hand. */
const memory = perEditor((context) => {
  context.addStyle(STYLE);
  return { unfolded: new Map<Rule, boolean>(), gravities: new Map<Rule, number>() };
});

function groupsOf(context: ExtensionContext): RuleGroup[] {
  const { editor } = context;
  const { gravities } = memory(context);
  const groups = new Map<Rule, RuleGroup>();
  const groupOf = (rule: Rule, gravity: number): RuleGroup => {
    if (!groups.has(rule)) groups.set(rule, { rule, problems: [], gravity });
    return groups.get(rule)!;
  };
  for (const problem of currentProblems(editor)) groupOf(problem.rule, gravityOf(problem)).problems.push(problem);
  for (const [rule, gravity] of gravities) groupOf(rule, gravity);
  for (const rule of ruleBookOf(editor.program).off) groupOf(rule, 2);
  return [...groups.values()].sort((a, b) => a.gravity - b.gravity || ORDER.indexOf(a.rule) - ORDER.indexOf(b.rule));
}

/** A button that keeps the focus when the list is made anew. */
function stop(key: string, className: string, ...children: (Node | string)[]): HTMLButtonElement {
  const button = h('button', { type: 'button', className, tabIndex: -1 }, ...children);
  button.dataset.key = key;
  return button;
}

function rowOf(context: ExtensionContext, problem: Problem, key: string): HTMLButtonElement {
  const { message, brick: id = '', severity = 'warning', advice } = problem;
  const brick = context.editor.program.get(id);
  const words = h('span', {}, message, brick && h('small', { dir: 'auto' }, wordsOf(brick, context.t)));
  const row = stop(key, `row problem ${advice ? 'advice' : severity}`, words);
  row.value = id;
  return row;
}

/** Lists the current problems by rule. */
export function showProblems(context: ExtensionContext, element: HTMLElement): void {
  const { editor, t } = context;
  const { unfolded, gravities } = memory(context);
  const { off } = ruleBookOf(editor.program);
  const actions = new WeakMap<Element, () => void>();

  const sectionOf = ({ rule, problems, gravity }: RuleGroup, isAlone: boolean): HTMLElement => {
    const title = RULE_TITLES.has(rule) ? t(RULE_TITLES.get(rule)!) : String(rule);
    const isOn = rule === undefined || !off.has(rule);
    const count = Math.max(problems.length, found(context).counts.get(rule) ?? 0);
    const isOpen = isOn && (unfolded.get(rule) ?? (isAlone || count <= LONG));
    const number = h('b', {}, isOn ? count.toLocaleString(editor.locale) : '');
    const fold = stop(`fold ${rule}`, 'fold', h('span', {}, title), ' ', number);
    fold.ariaExpanded = String(isOpen);
    if (gravity < 2 && isOn) fold.prepend(context.icon('warning'));
    actions.set(fold, () => {
      unfolded.set(rule, !isOpen);
      fill();
    });
    const heading = h('div', { className: `rule ${gravity === 0 ? 'grave' : ''}` }, fold);
    if (rule !== undefined) {
      const toggle = stop(`switch ${rule}`, 'switch');
      const label = t('Check for: {rule}', { rule: title });
      Object.assign(toggle, { role: 'switch', ariaChecked: String(isOn), ariaLabel: label, title: label });
      actions.set(toggle, () => {
        gravities.set(rule, gravity);
        switchRule(context, rule, !isOn);
      });
      heading.append(toggle);
    }
    const rows = isOpen ? problems.map((problem, place) => rowOf(context, problem, `${place} ${rule}`)) : [];
    const more = count - problems.length;
    const rest = isOpen && more > 0 && h('p', { className: 'hint' }, t('Not listed: {count}', { count: more }));
    return h('div', { role: 'group', ariaLabel: title }, heading, ...rows, rest);
  };

  const fill = (): void => {
    const stops = (): HTMLElement[] => [...element.querySelectorAll<HTMLElement>('button')];
    const before = stops();
    const focused = before.findIndex((each) => each.matches(':focus'));
    const key = before.find(({ tabIndex }) => tabIndex === 0)?.dataset.key;
    const groups = groupsOf(context);
    const none = currentProblems(editor).length === 0 ? [h('p', { className: 'hint' }, t('No problems'))] : [];
    element.replaceChildren(...groups.map((group) => sectionOf(group, groups.length === 1)), ...none);
    const after = stops();
    const current =
      after.find(({ dataset }) => dataset.key === key) ?? after[focused] ?? after.at(focused < 0 ? 0 : -1);
    if (current) current.tabIndex = 0;
    if (focused >= 0) (current ?? editor).focus();
  };

  context.listen(element, 'click', ({ target }) => {
    const button = (target as Element).closest('button');
    if (button) actions.get(button)?.();
    if (!button?.value) return;
    covers.get(editor)?.close();
    goTo(editor, button.value);
    editor.focus();
  });
  rove(context, element, 'button', ['ArrowUp', 'ArrowDown']);
  onProblems(context, fill);
  context.own(() => gravities.clear());
  fill();
  // A read-only editor checks only while this panel is open.
  if (editor.readOnly) found(context).refresh();
}
