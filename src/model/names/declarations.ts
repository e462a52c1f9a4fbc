import type { BrickNode } from '../brick.js';
import type { NameChange } from '../change.js';
import type { SymbolRole } from '../definition.js';
import { MasonryError } from '../error.js';
import { copyJson, isObject, plainText, sameJson } from '../json.js';
import type { Declaration } from './name.js';

function checkDeclaration(entry: unknown, place: string): Declaration {
  const keys = isObject(entry) ? entry : {};
  const wrong =
    ['kind', 'name'].find((key) => typeof keys[key] !== 'string') ??
    ['group', 'stack', 'type', 'id'].find((key) => keys[key] !== undefined && typeof keys[key] !== 'string');
  if (wrong) throw new MasonryError('invalid', `${place} needs a "${wrong}" that is text.`);
  return copyJson(entry as Declaration, () => place);
}

/** Checked copies of a document's declarations. */
export function checkDeclarations(list: unknown): Declaration[] {
  if (!Array.isArray(list)) throw new MasonryError('invalid', 'The document\'s "declaredNames" must be a list.');
  return list.map((entry: unknown, index) => checkDeclaration(entry, `Entry ${index + 1} of "declaredNames"`));
}

const keyOf = (kind: string, name: unknown): string => `${kind}\0${plainText(name)}`;

/** The names that a program declares. */
export class Declarations {
  private list: Declaration[] = [];
  private readonly typed = new Map<string, Declaration[]>();

  constructor(private readonly bricks: ReadonlyMap<string, BrickNode>) {}

  get all(): readonly Declaration[] {
    return this.list;
  }

  reset(list: Declaration[]): void {
    this.list = list;
    this.typed.clear();
    for (const declaration of list) this.noteType(declaration, true);
  }

  /** Returns the change as it happened, with the very objects that left and joined the list. */
  apply({ index: wanted, from: old, to: given }: NameChange): NameChange | undefined {
    const to = given === undefined ? undefined : checkDeclaration(given, 'A name');
    if (sameJson(old, to)) return undefined;
    const { list } = this;
    let index = Number.isInteger(wanted) ? Math.max(0, Math.min(wanted, list.length)) : list.length;
    // Another editor's list may be in another order.
    if (old && !sameJson(list[index], old)) index = list.findIndex((each) => sameJson(each, old));
    if (index < 0) throw new MasonryError('not-found', 'A change is to a name that is not declared.');
    const [from] = list.splice(index, old ? 1 : 0, ...(to ? [to] : []));
    if (from) this.noteType(from, false);
    if (to) this.noteType(to, true);
    return { type: 'name', index, ...(from && { from }), ...(to && { to }) };
  }

  /** The type of the name in a brick's field, as a list. */
  typesOf(brick: BrickNode, { kind, field }: SymbolRole): string[] | undefined {
    const namesakes = this.typed.get(keyOf(kind, brick.field(field ?? '')));
    const found =
      namesakes?.find(({ stack = '' }) => this.bricks.get(stack)?.stack === brick.stack) ??
      namesakes?.find(({ group }) => group === undefined || group === brick.stack.group);
    return found && [found.type!];
  }

  private noteType(declaration: Declaration, present: boolean): void {
    if (!declaration.type) return;
    const key = keyOf(declaration.kind, declaration.name);
    const others = (this.typed.get(key) ?? []).filter((each) => each !== declaration);
    this.typed.set(key, present ? [...others, declaration] : others);
  }
}
