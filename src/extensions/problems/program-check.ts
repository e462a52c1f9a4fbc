import type { ExtensionContext, Problem } from '../../editor/api.js';
import { findProblems, RULES, type Finding } from '../../editor/unpublished-checks.js';
import { isolate } from '../../editor/unpublished.js';
import { brief } from '../shared/name-wording.js';

function problemOf({ rule, brick, name, group }: Finding, { t }: ExtensionContext): Problem {
  const { message: text, advice } = RULES[rule];
  const sentence = t(text, name === undefined ? undefined : { name: brief(name) });
  const message = group === undefined ? sentence : `${isolate(brief(group))}: ${sentence}`;
  return { rule, message, ...(brick !== undefined && { brick }), ...(advice && { advice }) };
}

/** What the analysis of the whole program finds, in the user's language. */
export function* checkProgram(context: ExtensionContext): Iterable<Problem | undefined> {
  for (const found of findProblems(context.editor.program)) yield found && problemOf(found, context);
}
