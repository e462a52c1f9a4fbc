import type { Brick, ExtensionContext, Problem } from '../../editor/api.js';
import { definitionWords } from '../shared/words.js';

/** What can be wrong with a brick of any language: an unknown type, a bad join, an empty argument. */
export function checkBrick(brick: Brick, { editor, t }: ExtensionContext): Problem[] | undefined {
  const problems: Problem[] = [];
  if (!brick.definition) {
    const message = t('The type {type} is unknown.', { type: brick.type });
    problems.push({ rule: 'unknown-type', severity: 'error', message });
  }

  const misfit = editor.program.checkPlace(brick.id);
  if (misfit) {
    const message = misfit.types
      ? t('This gives {yields}, but its place takes {accepts}.', misfit.types)
      : t('This brick does not fit its place.');
    problems.push({ rule: 'misfit', severity: 'error', message });
  }

  for (const { kind, name, label = '' } of brick.slots) {
    if (kind !== 'arg' || brick.arg(name)) continue;
    // An argument's name is its language's business. The user knows it only by a label.
    const message = /\p{L}/u.test(label)
      ? t('The argument {name} is empty.', { name: label })
      : t('An argument is empty.');
    problems.push({ rule: 'empty-argument', advice: true, message });
  }
  return problems;
}

function whySuspended({ suspended, definition }: Brick, { editor, t }: ExtensionContext): string {
  if (suspended === 'definition') return t('This is switched off, because its definition is disabled.');
  const holders = editor.program.definitions.filter(({ type }) => definition?.inside?.includes(type));
  const words = new Set(holders.map((holder) => `“${definitionWords(holder, t).split(' ').slice(0, 2).join(' ')}”`));
  if (words.size === 0) return t('This is switched off, because it does not work here.');
  const bricks = new Intl.ListFormat(editor.locale, { type: 'disjunction' }).format([...words].slice(0, 6));
  return t('This is switched off, because it only works inside {bricks}.', { bricks });
}

/** Says why a brick's language has switched it off. */
export function checkSuspended(brick: Brick, context: ExtensionContext): Problem[] {
  return [{ rule: 'suspended', message: whySuspended(brick, context) }];
}
