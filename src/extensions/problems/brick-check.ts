import type { Brick, ExtensionContext, Problem } from '../../editor/api.js';

/** What can be wrong with a brick of any language: an unknown type, a bad join, an empty argument. */
export function checkBrick(brick: Brick, { editor, t }: ExtensionContext): Problem[] | undefined {
  const problems: Problem[] = [];
  if (!brick.definition)
    problems.push({ severity: 'error', message: t('The type {type} is unknown.', { type: brick.type }) });

  const misfit = editor.program.checkPlace(brick.id);
  if (misfit) {
    const message = misfit.types
      ? t('This gives {yields}, but its place takes {accepts}.', misfit.types)
      : t('This brick does not fit its place.');
    problems.push({ severity: 'error', message });
  }

  for (const { kind, name, label } of brick.slots)
    if (kind === 'arg' && !brick.arg(name))
      problems.push({ message: t('The argument {name} is empty.', { name: label ?? name }) });
  return problems;
}
