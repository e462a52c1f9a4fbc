import type { ExtensionContext, FieldEdit, Name, SymbolRole } from '../../editor/api.js';
import { procedureDefinitions, scopesOffered } from '../shared/name-kinds.js';
import { brief, newTitle } from '../shared/name-wording.js';
import { perEditor } from '../shared/per-editor.js';
import { picker, type Choice } from '../shared/popup.js';
import { labelOf } from '../shared/text-box.js';
import { nameActions } from './name-actions.js';
import { askNewName } from './new-name.js';
import { newProcedure } from './procedures.js';

/** By locale and kind, the places that names had when they were last collated. */
const ranksOf = perEditor(() => new Map<string, Map<string, number>>());

/** Collating is slow, so it is done again only when there is a new name. */
function sorted(context: ExtensionContext, kind: string, names: Name[]): Name[] {
  const { locale } = context.editor;
  const key = `${locale} ${kind}`;
  const ranks = ranksOf(context).get(key);
  if (ranks && names.every(({ name }) => ranks.has(name)))
    return names.sort((a, b) => ranks.get(a.name)! - ranks.get(b.name)!);
  const { compare } = new Intl.Collator(locale, { numeric: true });
  names.sort((a, b) => compare(a.name, b.name));
  ranksOf(context).set(key, new Map(names.map(({ name }, index) => [name, index])));
  return names;
}

/** What New does for this field, given the text that was typed. Undefined if there is no way to make such a name. */
function makerFor(root: ExtensionContext, edit: FieldEdit, role: SymbolRole): ((text: string) => void) | undefined {
  const { program } = root.editor;
  const { brick, field } = edit;
  const { kind, types } = role;
  const { group } = brick.stack;
  const use = (name: string): void => program.setField(brick.id, field.name, name);
  const type = procedureDefinitions(program).find(({ procedure }) => procedure!.call === brick.type)?.type;
  if (type !== undefined) return (text) => newProcedure(root, { type, group, text: text || undefined, use });
  if (scopesOffered(program, kind, group).length === 0) return undefined;
  const held = program.names.inField(brick.id, field.name)?.name.type;
  const offered = types ?? [held ?? '', '', ...(program.names.rulesOf(kind).types ?? [])];
  return (text) => askNewName(root, { kind, group, brick, text, types: offered, use });
}

/** A searchable menu of the names that a field can hold, with New, Rename and Delete. */
export function nameMenu(context: ExtensionContext, edit: FieldEdit, role: SymbolRole): void {
  const { editor, root, t } = context;
  const { names } = editor.program;
  const { brick, field, element, commit, cancel } = edit;
  const { kind, types } = role;
  const held = names.inField(brick.id, field.name)?.name;
  const isCall = editor.program.definitions.some(({ procedure }) => procedure?.call === brick.type);
  // A call that gives a value would be popped out of its place by a procedure that gives none.
  const suits = (name: Name): boolean =>
    (types?.includes(name.type ?? '') ?? true) &&
    (!isCall || (names.definitionsOf(name)[0]?.definition?.procedure?.call ?? brick.type) === brick.type);
  const visible = names.visible(kind, brick.id).filter(suits);
  const choices = sorted(context, kind, visible).map(({ name, type }): Choice => {
    const current = name === held?.name;
    return { label: name, detail: type, current, pick: () => (current ? cancel() : commit(name)) };
  });
  // Enter picks the current choice, so a name that is not visible here needs one of its own.
  if (held && !choices.some(({ current }) => current))
    choices.unshift({ label: held.name, detail: t('unknown here'), current: true, pick: cancel });

  const make = makerFor(root, edit, role);
  const isTextLiteral = role.arg !== undefined && editor.program.sourceFormat !== 'scratch';
  const actions = (typed: string): Choice[] => {
    const text = typed.trim();
    if (text === '') {
      const making = make ? [{ label: `${newTitle(kind, t)}…`, pick: () => make('') }] : [];
      return held ? [...making, ...nameActions(root, held)] : making;
    }
    if (choices.some(({ label }) => label === typed)) return [];
    if (make && !isTextLiteral) return [{ label: `${newTitle(kind, t)} “${brief(text)}”…`, pick: () => make(text) }];
    return [{ label: t('Use “{name}”', { name: brief(typed) }), current: isTextLiteral, pick: () => commit(typed) }];
  };
  picker(context, labelOf(context, edit), choices, element.getBoundingClientRect(), actions).own(cancel);
}
