import type { ExtensionContext, FieldEdit, Json } from '../../editor/api.js';
import { brief, explain } from '../shared/name-wording.js';
import { definesAlone, roleOf } from '../shared/naming.js';
import { judge, type Parsed } from '../shared/parse-value.js';
import { textBox } from '../shared/text-box.js';
import { warnIfComputed } from './change-name.js';
import { definedName } from './defined-name.js';
import { nameMenu } from './name-menu.js';

/** A text box for the name of a definition, whose uses follow it. */
function definitionBox(context: ExtensionContext, edit: FieldEdit, kind: string): void {
  const { editor, notify, t } = context.root;
  const { brick, field } = edit;
  const name = (): ReturnType<typeof definedName> => definedName(editor.program, brick, field.name, kind);
  const parse = (typed: string): Parsed => {
    const judged = judge(edit, typed.trim());
    if ('problem' in judged) return judged;
    const to = String(judged.value);
    const refusal = name().check(to);
    if (!refusal) return { value: to };
    return { problem: explain(refusal, refusal.reason === 'fixed' ? String(edit.value) : to, t) };
  };
  const commit = (value: Json): void => {
    const to = String(value);
    edit.cancel();
    if (to === edit.value || !context.root.edit(() => name().set(to))) return;
    notify(t('Set to {value}', { value: brief(to) }));
    warnIfComputed(context.root, { kind, name: String(edit.value) });
  };
  // A draft would restore the definition's new name without its uses.
  textBox(context, { ...edit, field: { ...field, rule: undefined }, commit, draft: undefined }, parse);
}

/** The editor of a field that holds a name. */
export function editName(context: ExtensionContext, edit: FieldEdit): void {
  const role = roleOf(edit.brick, edit.field);
  if (!role) edit.cancel();
  else if (definesAlone(role)) definitionBox(context, edit, role.kind);
  else nameMenu(context, edit, role);
}
