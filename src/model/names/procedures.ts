import type { BrickNode } from '../brick.js';
import type { Definition } from '../definition.js';
import type { Edits } from '../edits.js';
import { reshape } from '../reshape.js';
import { signaturePartOf } from '../resolve-parts.js';
import { type Parameter, type Signature, signatureParts, variantKeys, variantWith } from '../signature.js';
import { isSpelled, spell } from '../spelling.js';
import type { Mention } from './mentions.js';
import type { Scopes } from './scopes.js';

export const numberedIn = (definition: Definition): string | undefined => signaturePartOf(definition)?.numbered;

export function partsOf({ variant, form }: BrickNode): Signature['parts'] {
  return signatureParts(variant, numberedIn(form.definition));
}

export function isCall({ form: { definition } }: BrickNode): boolean {
  return !definition.procedure && signaturePartOf(definition) !== undefined;
}

/** The name that a procedure's definition, or a call, has. */
export function nameOfProcedure({ index }: Scopes, brick: BrickNode): Mention | undefined {
  return index.mentionsOf(brick).find(({ role }) => role === brick.form.definition.symbols![0]);
}

/** The definition that a call leads to, if it has a signature. */
export function definitionOf(scopes: Scopes, call: BrickNode): BrickNode | undefined {
  const mention = nameOfProcedure(scopes, call);
  const brick = mention && scopes.homeOf(scopes.bindingOf(mention))?.definitions[0]?.brick;
  return brick?.form.definition.procedure && brick;
}

/** Of two definitions of one name, the first has the calls. */
export function callsOf(scopes: Scopes, definition: BrickNode): BrickNode[] {
  const mention = nameOfProcedure(scopes, definition);
  const home = mention && scopes.homeOf(scopes.bindingOf(mention));
  if (home?.definitions[0]?.brick !== definition) return [];
  return scopes
    .mentionsOf(home)
    .map(({ brick }) => brick)
    .filter(isCall);
}

export function renameInSignature(edits: Edits, brick: BrickNode, id: string, name: string): void {
  const parts = partsOf(brick).map((part) => (typeof part !== 'string' && part.id === id ? { ...part, name } : part));
  const variant = variantWith(variantKeys(brick.variant), parts, numberedIn(brick.form.definition));
  edits.setValue('attribute', brick, 'variant', variant);
}

/** The fields that give a brick of this definition a name. */
export function fieldsFor({ symbols }: Definition, name: string): Record<string, string> {
  const field = symbols?.[0]?.field;
  return field === undefined ? {} : { [field]: name };
}

/** Gives a definition or a call a type and a signature. `kept` has, by old id, the new id of each parameter that stays. */
export function resign(
  edits: Edits,
  brick: BrickNode,
  definition: Definition,
  parts: Signature['parts'],
  kept: ReadonlyMap<string, string>,
): void {
  const { type } = definition;
  const retyped = type !== brick.type;
  const { bare, ...old } = variantKeys(brick.variant);
  const keys = spell(parts) === spell(partsOf(brick)) ? old : { ...old, spelling: undefined };
  const variant = variantWith(retyped ? keys : { ...keys, bare }, parts, numberedIn(definition));
  const name = brick.field(brick.form.definition.symbols?.[0]?.field ?? '');
  const fields = retyped && name !== undefined ? fieldsFor(definition, String(name)) : {};
  const slots = new Map(isCall(brick) ? brick.parameters.map(({ id }) => [id, kept.get(id)]) : []);
  reshape(edits, brick, { type, attributes: { variant }, fields, slots });
}

/** Pairs a call's parameters with a definition's: by id, then by name, and the rest by place. */
function pair(olds: readonly Parameter[], news: readonly Parameter[], definition: Definition): Map<string, string> {
  const numbered = numberedIn(definition) !== undefined;
  // Such a call shows no names, so an argument whose id is unknown stays where the user sees it.
  const spelled = isSpelled(definition);
  const kept = new Map<string, string>();
  const free = new Set(news);
  const ways: ((old: Parameter, index: number) => Parameter | undefined)[] = [
    (old) => news.find(({ id }) => !numbered && id === old.id),
    (old) => news.find(({ name }) => !spelled && name === old.name),
    (_, index) => news[index],
  ];
  for (const way of ways) {
    for (const [index, old] of olds.entries()) {
      const found = kept.has(old.id) ? undefined : way(old, index);
      if (found && free.delete(found)) kept.set(old.id, found.id);
    }
  }
  return kept;
}

/** Gives a call the shape of its definition. */
export function conform({ index }: Scopes, edits: Edits, call: BrickNode, definition: BrickNode): void {
  const wanted = index.tree.catalog.find(definition.form.definition.procedure!.call);
  const parts = partsOf(definition);
  if (!wanted || (wanted.type === call.type && JSON.stringify(parts) === JSON.stringify(partsOf(call)))) return;
  resign(edits, call, wanted, parts, pair(call.parameters, definition.parameters, wanted));
}
