import type { BrickNode } from '../brick.js';
import type { Definition } from '../definition.js';
import type { Edits } from '../edits.js';
import { MasonryError } from '../error.js';
import { quote } from '../json.js';
import { variantKeys, variantWith, type Parameter, type Signature } from '../signature.js';
import { isSpelled, spell } from '../spelling.js';
import { allIn } from '../walk.js';
import { worded } from '../wording.js';
import type { Mention } from './mentions.js';
import { isUnique, type NameRefusal } from './name.js';
import { callsOf, conform, nameOfProcedure, numberedIn, partsOf, resign } from './procedures.js';
import { checkFixed, checkSpelling, matchSpelling, refuse, respell } from './renaming.js';
import type { Scopes } from './scopes.js';

/** What `setSignature` takes. What is left out stays. */
export interface SignatureUpdate {
  /** A parameter that is there already has its id. One without an id is new. */
  readonly parts?: readonly (string | (Omit<Parameter, 'id'> & { readonly id?: string }))[];
  readonly returns?: boolean;
  /** See {@link Signature.warp}. */
  readonly warp?: boolean;
}

export function needProcedure(brick: BrickNode): NonNullable<Definition['procedure']> {
  const { procedure } = brick.form.definition;
  if (procedure) return procedure;
  throw new MasonryError('not-found', `Brick ${quote(brick.id)} defines no procedure that has a signature.`);
}

export function signatureOf({ index }: Scopes, brick: BrickNode): Signature {
  const returns = index.tree.catalog.find(needProcedure(brick).call)?.kind === 'expression';
  const warp = variantKeys(brick.variant).warp === true;
  return { parts: partsOf(brick), returns, ...(isSpelled(brick.form.definition) && { warp }) };
}

/** The kind of a definition's parameters, and their mentions in its stack, where they hide any outer name. */
function mentionsInBody({ index }: Scopes, brick: BrickNode): { kind: string; mentions: Mention[] } {
  const kind = brick.form.definition.symbols?.find(({ parameters }) => parameters)?.kind ?? 'parameter';
  const all = allIn(brick.stack.bricks).flatMap((each) => index.mentionsOf(each));
  return { kind, mentions: all.filter(({ role, reach }) => role.kind === kind && !reach) };
}

/** Why the signature cannot be that. `part` is the place of the parameter that is at fault. */
export function checkSignature(
  scopes: Scopes,
  brick: BrickNode,
  { parts = partsOf(brick) }: SignatureUpdate,
): (NameRefusal & { readonly part?: number }) | undefined {
  const { index } = scopes;
  index.update();
  const { kind, mentions } = mentionsInBody(scopes, brick);
  const fixed = checkFixed(
    scopes,
    mentions.filter(({ parameter }) => parameter),
  );
  if (fixed) return fixed;
  const keyOf = (name: string): string => index.keyOf(kind, name);
  const olds = new Map(brick.parameters.map(({ id, name }) => [id, keyOf(name)]));
  const leaving = new Set(parts.map((part) => typeof part !== 'string' && olds.get(part.id ?? '')));
  const used = new Set(mentions.filter(({ parameter }) => !parameter).map(({ text }) => keyOf(text)));
  const taken = new Set<string>();
  for (const [part, given] of parts.entries()) {
    if (typeof given === 'string') continue;
    const { id = '', name } = given;
    if (typeof name !== 'string' || name.trim() === '')
      return { reason: 'empty', message: 'A name cannot be empty.', part };
    const key = keyOf(name);
    // A parameter that takes the name of something else in the body would take over its uses.
    const captures = olds.has(id) && olds.get(id) !== key && used.has(key) && !leaving.has(key);
    if (taken.has(key) || captures)
      return { reason: 'taken', ...worded('{0} is in use in this procedure.', name), part };
    taken.add(key);
  }
  const { symbols } = brick.form.definition;
  const text = spell(parts as Signature['parts']);
  const mention = nameOfProcedure(scopes, brick);
  if (!symbols?.[0]?.signature || (mention && text === spell(partsOf(brick)))) return undefined;
  const scope = symbols[0].scope === 'group' ? brick.stack.group : undefined;
  return checkSpelling(scopes, symbols[0].kind, text, scope, mention && scopes.bindingOf(mention));
}

export function setSignature(scopes: Scopes, edits: Edits, brick: BrickNode, update: SignatureUpdate): void {
  const { index } = scopes;
  const { twin } = needProcedure(brick);
  refuse(checkSignature(scopes, brick, update));
  const old = signatureOf(scopes, brick);
  const { parts: given = old.parts, returns = old.returns, warp = old.warp } = update;
  const definition = returns === old.returns ? brick.form.definition : index.tree.catalog.find(twin ?? '');
  if (!definition?.procedure)
    throw new MasonryError('refused', `This language cannot give a procedure a result, or take it away.`);
  const numbered = numberedIn(definition);
  if (numbered !== undefined && given.some((part) => typeof part === 'string' || part.type))
    throw new MasonryError('refused', 'This language has no labels or types in a signature.');

  const spelled = isSpelled(definition);
  const olds = new Map(brick.parameters.map((parameter) => [parameter.id, parameter]));
  const kept = new Map<string, string>();
  const parts = given.map((part, place) => {
    if (typeof part === 'string') return part;
    const stays =
      part.id !== undefined &&
      olds.has(part.id) &&
      !kept.has(part.id) &&
      // Its arguments and their shadows would not suit a socket of another shape.
      (!spelled || olds.get(part.id)!.type === (part.type || undefined));
    const id = numbered === undefined ? (stays ? part.id! : edits.newId()) : `${numbered}${place}`;
    if (stays) kept.set(part.id!, id);
    return { id, name: part.name, ...(part.type && { type: part.type }) };
  });
  const names = new Map(parts.flatMap((part) => (typeof part === 'string' ? [] : [[part.id, part.name]])));
  // A file can give two parameters one name, and then its uses mean the last.
  const meant = new Map(brick.parameters.map(({ id, name }) => [name, id]));
  const renamed = [...meant].flatMap(([from, id]) => {
    const to = names.get(kept.get(id) ?? '') ?? from;
    return to === from ? [] : [[from, to] as const];
  });

  const calls = callsOf(scopes, brick);
  // A file can hold a call that disagrees with its definition.
  for (const call of calls) conform(scopes, edits.following, call, brick);
  renameInBody(scopes, edits, brick, renamed);
  resign(edits, brick, definition, parts, kept);
  const called = index.tree.catalog.find(definition.procedure.call);
  if (called) for (const call of calls) if (call.key >= 0) resign(edits.following, call, called, parts, kept);
  if (spelled) {
    const keys = { ...variantKeys(brick.variant), warp: warp || undefined };
    edits.setValue('attribute', brick, 'variant', variantWith(keys, parts, undefined));
  }
  // Where case does not count, a parameter may have been given another spelling of a name that exists.
  for (const mention of mentionsInBody(scopes, brick).mentions) matchSpelling(scopes, edits, mention);
}

/** Where parameters are variables of the whole program, only their uses in this procedure follow. */
function renameInBody(
  scopes: Scopes,
  edits: Edits,
  brick: BrickNode,
  renamed: readonly (readonly [string, string])[],
): void {
  const { index } = scopes;
  const { kind, mentions } = mentionsInBody(scopes, brick);
  const plans = renamed.map(([from, to]) => {
    const own = mentions.filter(({ text }) => index.keyOf(kind, text) === index.keyOf(kind, from));
    const binding = own[0] && scopes.bindingOf(own[0]);
    const isWhole = binding && !isUnique(own[0]!.role) && scopes.mentionsOf(binding).length === own.length;
    const other = index.find(kind, to);
    const declarations =
      isWhole && (!other || other === binding.entry) ? [...(scopes.homeOf(binding)?.declarations ?? [])] : [];
    return { uses: own.filter(({ parameter }) => !parameter), declarations, to };
  });
  for (const { uses, declarations, to } of plans) {
    for (const from of declarations) edits.declare(from, { ...from, name: to });
    respell(scopes, edits, uses, to);
  }
}
