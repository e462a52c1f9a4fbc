import { valueText, type Brick } from '../../editor/api.js';

/** A name that a brick defines or uses. */
export interface Mention {
  readonly kind: string;
  readonly name: string;
  readonly defines: boolean;
  readonly scope: 'group' | 'stack' | undefined;
}

function fieldOf(brick: Brick | undefined, name?: string): string | undefined {
  const field = brick?.items.find((item) => item.kind === 'field' && (name === undefined || item.name === name));
  return field?.kind === 'field' ? valueText(field, brick!.field(field.name)) : undefined;
}

export function mentionsOf(brick: Brick): Mention[] {
  return (brick.definition?.symbols ?? []).flatMap(({ kind, defines = false, scope, name: fixed, field, arg }) => {
    const holder = arg === undefined ? undefined : brick.arg(arg);
    // A variable in that argument holds the name only when the program runs.
    const literal = holder?.definition?.symbols?.some((role) => role.kind !== kind) ? undefined : holder;
    const name = fixed ?? (field === undefined ? fieldOf(literal) : fieldOf(brick, field));
    return name ? [{ kind, name, defines, scope }] : [];
  });
}

/** The name that a brick is about: its own or, for a literal or a menu, that of the brick that holds it. */
export function subjectOf(brick: Brick | undefined): { readonly brick: Brick; readonly mention: Mention } | undefined {
  for (const each of brick
    ? [
        brick,
        ...brick.children.filter(({ shadow }) => shadow),
        ...(brick.kind === 'expression' && brick.parent ? [brick.parent] : []),
      ]
    : []) {
    const [mention] = mentionsOf(each);
    if (mention) return { brick: each, mention };
  }
  return undefined;
}

/** Tells whether another brick mentions the same name, within its scope. */
export function sameName(
  { brick: origin, mention }: NonNullable<ReturnType<typeof subjectOf>>,
  onlyDefinitions = false,
): (brick: Brick) => boolean {
  const { stack } = origin;
  const inScope = (brick: Brick, scope = mention.scope): boolean =>
    scope === undefined || (scope === 'stack' ? brick.stack === stack : brick.stack.group === stack.group);
  return (brick) =>
    brick.definition?.symbols !== undefined &&
    mentionsOf(brick).some(
      ({ kind, name, defines, scope }) =>
        kind === mention.kind && name === mention.name && (defines || !onlyDefinitions) && inScope(brick, scope),
    );
}
