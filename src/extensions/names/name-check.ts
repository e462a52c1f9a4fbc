import type { Brick, Check, ExtensionContext, NameProblem, Problem } from '../../editor/api.js';
import { definitionWords } from '../shared/words.js';
import { brief } from './wording.js';

function describe({ rule, name }: NameProblem, { t }: ExtensionContext): string {
  const values = { name: brief(name.name) };
  if (rule === 'duplicate') return t('“{name}” is defined more than once.', values);
  return rule === 'undefined' ? t('“{name}” is not defined.', values) : t('“{name}” cannot be used here.', values);
}

function whySuspended({ suspended, definition }: Brick, { editor, t }: ExtensionContext): string {
  if (suspended === 'definition') return t('This is switched off, because its definition is disabled.');
  const holders = editor.program.definitions.filter(({ type }) => definition?.inside?.includes(type));
  const words = new Set(holders.map((holder) => `“${definitionWords(holder).split(' ').slice(0, 2).join(' ')}”`));
  if (words.size === 0) return t('This is switched off, because it does not work here.');
  const bricks = new Intl.ListFormat(editor.locale, { type: 'disjunction' }).format([...words].slice(0, 6));
  return t('This is switched off, because it only works inside {bricks}.', { bricks });
}

/** Reports names that are undefined, defined twice or out of scope, and why a brick is suspended. */
export const nameCheck: Check = {
  prepare: ({ editor: { program } }) =>
    program.definitions.some(({ symbols }) => symbols) ? program.names.ready() : undefined,
  brick(brick, context): Problem[] | undefined {
    if (!brick.definition?.symbols) return undefined;
    const problems = context.editor.program.names.problemsOf(brick.id);
    return problems.map((problem) => ({ message: describe(problem, context) }));
  },
  suspended: (brick, context) => [{ message: whySuspended(brick, context) }],
};
