import type { BrickNode } from '../brick.js';
import type { SymbolRole } from '../definition.js';
import { plainText, type JsonObject } from '../json.js';
import type { Language, Reach } from '../languages/language.js';
import type { Parameter } from '../signature.js';

/** A name, where one brick defines or uses it. */
export interface Mention {
  readonly brick: BrickNode;
  readonly role: SymbolRole;
  readonly text: string;
  /** The brick, or its literal, in whose `field` the name is. */
  readonly holder?: BrickNode;
  readonly field?: string;
  readonly parameter?: Parameter;
  /** It follows a renaming, but is not a fault if the name is missing, and is not deleted with it. */
  readonly soft?: boolean;
  readonly reach?: Reach;
}

export const NO_MENTIONS: readonly Mention[] = [];

/** The field of a brick that is nothing but a value. Any other brick gives its name only when the program runs. */
function literalField({ form }: BrickNode): string | undefined {
  if (form.slots.length > 0 || form.definition.symbols) return undefined;
  const [field] = form.fields.values();
  return field?.input === 'label' ? undefined : field?.name;
}

function inArgument(brick: BrickNode, role: SymbolRole, arg: string): Mention[] {
  const slot = brick.form.slotsByName.get(arg);
  const lists = slot ? brick.lists.slice(2 * slot.index, 2 * slot.index + 2) : [];
  const shown = brick.arg(arg);
  const holder = lists.map((list) => list?.bricks[0]).find((each) => each && literalField(each) !== undefined);
  if (!holder || (holder !== shown && role.defines)) return [];
  const field = literalField(holder)!;
  return [{ brick, role, text: plainText(holder.field(field)), holder, field, soft: holder !== shown }];
}

/** The names that a brick defines or uses. `data` is that of the program's source. */
export function mentionsOf(brick: BrickNode, language: Language, data: JsonObject): readonly Mention[] {
  const { symbols } = brick.form.definition;
  const reach = language.reachOf?.(brick, data);
  if (!symbols && !reach) return NO_MENTIONS;
  const mentions: Mention[] = [];
  const add = (mention: Mention): void => {
    if (mention.text !== '') mentions.push(mention);
  };
  for (const role of symbols ?? []) {
    const { name, field, arg } = role;
    if (name !== undefined) add({ brick, role, text: name });
    else if (field !== undefined) add({ brick, role, text: plainText(brick.field(field)), holder: brick, field });
    else if (arg !== undefined) inArgument(brick, role, arg).forEach(add);
    else if (role.signature) add({ brick, role, text: brick.form.spelling ?? '' });
    else if (role.parameters)
      for (const parameter of brick.parameters) add({ brick, role, text: parameter.name, parameter });
  }
  if (reach) {
    const { kind, field } = reach;
    add({ brick, role: { kind }, text: plainText(brick.field(field)), holder: brick, field, soft: true, reach });
  }
  return mentions;
}
