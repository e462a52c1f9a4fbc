import type { Brick, Field, SymbolRole } from '../../editor/api.js';

/** The id of the field editor for names. */
export const NAME_EDITOR = 'masonry.name';

/** Whether the role is that of a name's one definition. */
export function definesAlone({ defines, unique, kind }: SymbolRole): boolean {
  return defines === true && (unique ?? (kind === 'procedure' || kind === 'parameter'));
}

/** The role of the brick around a literal, if the literal holds its name. */
function roleAround({ parent, slot, slots, definition }: Brick): SymbolRole | undefined {
  if (slots.length > 0 || definition?.symbols) return undefined;
  return parent?.definition?.symbols?.find(({ arg }) => arg === slot);
}

/** The role whose name a field holds, even while it is blank. It needs no index. */
export function roleOf(brick: Brick, { name }: Field): SymbolRole | undefined {
  const declared = brick.definition?.symbols?.find(({ field }) => field === name);
  const first = brick.items.find((item) => item.kind === 'field');
  return declared ?? (first?.name === name ? roleAround(brick) : undefined);
}

/** The brick whose name is meant when this one is selected: itself, one of its shadows, or the one around a literal. */
export function namedBrick(brick: Brick | undefined): Brick | undefined {
  if (!brick || brick.definition?.symbols?.length) return brick;
  if (roleAround(brick)) return brick.parent;
  return brick.slots.map(({ name }) => brick.arg(name)).find((child) => child?.shadow && child.definition?.symbols);
}
