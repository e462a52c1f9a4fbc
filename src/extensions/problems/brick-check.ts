import type { Brick, ExtensionContext, Problem } from '../../editor/api.js';

/** What can be wrong with a brick of any language: an unknown type, a bad join, an empty argument. */
export function checkBrick(brick: Brick, { t }: ExtensionContext): Problem[] | undefined {
  const { definition, parent, previous } = brick;
  const problems: Problem[] = [];
  if (!definition)
    problems.push({ severity: 'error', message: t('The type {type} is unknown.', { type: brick.type }) });

  const socket = previous ? undefined : parent?.slots.find(({ name }) => name === brick.slot);
  const yields = socket?.accepts && definition?.yields !== undefined ? [definition.yields].flat() : undefined;
  if (yields && !yields.some((type) => socket!.accepts!.includes(type))) {
    const values = { yields: yields.join(', '), accepts: socket!.accepts!.join(', ') };
    problems.push({ severity: 'error', message: t('This gives {yields}, but its place takes {accepts}.', values) });
  }
  const stacks = brick.kind === 'statement' && definition?.top !== false;
  const holds = previous?.kind === 'statement' && previous.definition?.bottom !== false;
  if (previous ? !stacks || !holds : socket && (socket.kind === 'nest' ? !stacks : brick.kind !== 'expression'))
    problems.push({ severity: 'error', message: t('This brick does not fit its place.') });

  for (const { kind, name, label } of brick.slots)
    if (kind === 'arg' && !brick.arg(name))
      problems.push({ message: t('The argument {name} is empty.', { name: label ?? name }) });
  return problems;
}
