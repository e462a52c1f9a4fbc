import type { Edits } from '../edits.js';
import { variantKeys } from '../signature.js';
import { MARK, readableName, splitSpelling, variantSpelling } from '../spelling.js';
import { runFrom } from '../walk.js';
import { refusalError, worded } from '../wording.js';
import type { Mention } from './mentions.js';
import { isUnique, type NameRefusal } from './name.js';
import { callsOf, nameOfProcedure, renameInSignature } from './procedures.js';
import { overlap, type Binding, type Scope, type Scopes } from './scopes.js';

export function refuse(refusal: NameRefusal | undefined): void {
  if (refusal) throw refusalError(refusal, refusal.reason === 'empty' ? 'invalid' : 'refused');
}

/** Why a name of this kind and scope cannot have that spelling. `own` is the name that is to have it, if it exists. */
export function checkSpelling(
  scopes: Scopes,
  kind: string,
  text: unknown,
  scope: Scope,
  own?: Binding,
): NameRefusal | undefined {
  if (typeof text !== 'string' || text.trim() === '') return { reason: 'empty', message: 'A name cannot be empty.' };
  const entry = scopes.index.find(kind, text);
  for (const home of entry ? scopes.homesOf(entry).values() : []) {
    if (overlap(home.scope, scope) && !(entry === own?.entry && home.scope === own?.scope))
      return { reason: 'taken', ...worded(`The ${kind} {0} already exists.`, home.text) };
  }
  return undefined;
}

export function isFixed({ index }: Scopes, { brick, role }: Mention): boolean {
  return role.name !== undefined || index.language.isFixed?.(brick, role.kind) === true;
}

export function checkFixed(scopes: Scopes, mentions: readonly Mention[]): NameRefusal | undefined {
  const fixed = mentions.find((mention) => isFixed(scopes, mention));
  return fixed && { reason: 'fixed', ...worded('Only the app that it came from can change {0}.', fixed.text) };
}

/** `text` if it is free, and otherwise a name that counts on from it and that no brick has, whose uses it would take. */
export function freshName(scopes: Scopes, kind: string, text: string, scope: Scope): string {
  const suffix = scopes.index.rulesOf(kind).copySuffix || '2';
  if (!checkSpelling(scopes, kind, text, scope)) return text;
  const [head, tail] = kind === 'procedure' ? splitSpelling(text) : [];
  // The number goes with the first label, if there is one before the parameters.
  const ending = head ? tail! : '';
  let name = head || text;
  for (let tries = 0; tries === 0 || scopes.index.find(kind, name + ending); tries++) {
    const digits = /\d{1,9}$/.exec(name);
    // Longer strides keep a paste of thousands of numbered names from trying each for each.
    const stride = Math.max(1, tries - 100);
    name = digits ? name.slice(0, digits.index) + String(Number(digits[0]) + stride) : name + suffix;
  }
  return name + ending;
}

/** Gives mentions another spelling. A use follows its name even if the user may not edit it. */
export function respell(scopes: Scopes, edits: Edits, mentions: readonly Mention[], to: string): void {
  // Calls are found by the index, which is cheapest to ask before anything has changed.
  const signed = mentions
    .filter(({ parameter }) => parameter)
    .map((mention) => [mention, callsOf(scopes, mention.brick)] as const);
  for (const { brick, holder, field, role } of mentions) {
    const own = isUnique(role) ? edits : edits.following;
    if (holder) own.setValue('field', holder, field!, to);
    else if (role.signature)
      own.setValue('attribute', brick, 'variant', variantSpelling(to, variantKeys(brick.variant), brick.parameters));
  }
  for (const [{ brick, parameter }, calls] of signed) {
    renameInSignature(edits, brick, parameter!.id, to);
    for (const call of calls) renameInSignature(edits.following, call, parameter!.id, to);
  }
}

/** Where case does not count, a use takes the spelling that its name has here. */
export function matchSpelling(scopes: Scopes, edits: Edits, mention: Mention): void {
  const text = scopes.homeOf(scopes.bindingOf(mention))?.text ?? mention.text;
  if (text !== mention.text && !isFixed(scopes, mention)) respell(scopes, edits, [mention], text);
}

/** Where a signature spells the name, words alone stand for those before the first parameter. */
function inFull([mention]: readonly Mention[], to: string): string {
  if (!mention?.role.signature || typeof to !== 'string' || to.trim() === '' || MARK.test(to)) return to;
  return `${to} ${splitSpelling(mention.text)[1].trimStart()}`.trimEnd();
}

function checkMarks([mention]: readonly Mention[], to: string): NameRefusal | undefined {
  const marksOf = (text: string): string => String(text.split(MARK).filter((_, at) => at % 2));
  if (!mention?.role.signature || marksOf(mention.text) === marksOf(to)) return undefined;
  return { reason: 'parameter', ...worded('The new name must have the parameters of {0}.', mention.text) };
}

export function checkRenaming(
  scopes: Scopes,
  binding: Binding,
  mentions: readonly Mention[],
  to: string,
): NameRefusal | undefined {
  const text = inFull(mentions, to);
  return (
    checkFixed(scopes, mentions) ??
    checkSpelling(scopes, binding.entry.kind, text, binding.scope, binding) ??
    checkMarks(mentions, text)
  );
}

export function rename(scopes: Scopes, edits: Edits, binding: Binding, to: string): void {
  const mentions = scopes.mentionsOf(binding);
  refuse(checkRenaming(scopes, binding, mentions, to));
  for (const from of [...(scopes.homeOf(binding)?.declarations ?? [])]) edits.declare(from, { ...from, name: to });
  respell(scopes, edits, mentions, inFull(mentions, to));
}

/** The mentions that use a name, which leaves out its one definition and a signature that lists it. */
export function usesIn(mentions: readonly Mention[]): Mention[] {
  return mentions.filter(({ role, parameter }) => !isUnique(role) && !parameter);
}

export function checkRemoval(scopes: Scopes, binding: Binding): NameRefusal | undefined {
  const mentions = scopes.mentionsOf(binding);
  const listed = mentions.find(({ parameter, role }) => parameter && !isUnique(role));
  if (listed) {
    const procedure = nameOfProcedure(scopes, listed.brick)?.text ?? '';
    return {
      reason: 'parameter',
      ...worded('{0} is a parameter of {1}. Remove it there first.', listed.text, procedure),
    };
  }
  const [definition] = scopes.homeOf(binding)?.definitions ?? [];
  if (definition && scopes.index.rulesOf(binding.entry.kind).deleting === 'refused' && usesIn(mentions).length > 0)
    return inUse(definition.text);
  return binding.entry.kind === 'procedure' ? undefined : checkFixed(scopes, mentions);
}

export function inUse(text: string): NameRefusal {
  return { reason: 'in-use', ...worded('{0} is in use. Delete its uses first.', readableName(text)) };
}

/** Deletes the bricks of mentions, and the gaps close. */
export function removeBricks(edits: Edits, mentions: readonly Mention[]): void {
  for (const { brick, soft } of mentions.toReversed()) if (!soft && brick.key >= 0) edits.remove(runFrom(brick, true));
}
