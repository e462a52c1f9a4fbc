import { RULES, sentenceOf } from '../model/analysis/check-rules.js';
import { findProblems } from '../model/analysis/checks.js';
import type { Program } from '../model/program.js';
import { brickText } from '../model/words.js';
import { printable } from './messages.js';

/** One entry of what `masonry check --json` prints. */
export interface FileProblem {
  readonly rule: string;
  readonly message: string;
  readonly file: string;
  readonly brick?: string;
}

/** All of a program's problems, rule by rule. */
export function problemsIn(program: Program, file: string): FileProblem[] {
  const byRule = new Map(Object.keys(RULES).map((rule): [string, FileProblem[]] => [rule, []]));
  for (const found of findProblems(program)) {
    if (!found || RULES[found.rule].editorOnly) continue;
    const { rule, brick } = found;
    byRule.get(rule)!.push({ rule, message: sentenceOf(found), file, ...(brick !== undefined && { brick }) });
  }
  return [...byRule.values()].flat();
}

/** A line for each. A brick is told by its group and its words, since its id shows in no editor. */
export function problemsText(problems: readonly FileProblem[], program: Program): string {
  const titles = new Map<unknown, string>(program.groups.map(({ id, title }) => [id, `${title}: `]));
  const lines = problems.map(({ file, rule, message, brick: id }) => {
    const brick = id === undefined ? undefined : program.tree.need(id);
    const group = brick && program.transactions.scopes.stackOf(brick).group;
    const place = brick ? ` (${titles.get(group) ?? ''}${brickText(brick)})` : '';
    return `${printable(`${file}: ${rule}: ${message}${place}`)}\n`;
  });
  return lines.join('');
}
