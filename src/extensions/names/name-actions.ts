import type { ExtensionContext, Name } from '../../editor/api.js';
import { brief } from '../shared/name-wording.js';
import type { Choice } from '../shared/popup.js';
import { askDelete, askRename } from './change-name.js';
import { editSignature } from './procedures.js';
import { askStartValue } from './start-value.js';

/** What a menu offers to do with a name. */
export function nameActions(context: ExtensionContext, name: Name): Choice[] {
  const { editor, t } = context;
  const { names } = editor.program;
  const values = { name: brief(name.name) };
  const spelling = names.definitionsOf(name).find(({ definition }) => {
    const role = definition?.symbols?.[0];
    return role?.signature && role.kind === name.kind;
  });
  const change: Choice = spelling
    ? { label: `${t('Edit the block')}…`, pick: () => editSignature(context, spelling) }
    : { label: `${t('Rename “{name}”', values)}…`, pick: () => askRename(context, name) };
  const start: Choice = { label: `${t('Start value of “{name}”', values)}…`, pick: () => askStartValue(context, name) };
  const remove: Choice = { label: `${t('Delete “{name}”', values)}…`, pick: () => askDelete(context, name) };
  return names.startValueOf(name) === undefined ? [change, remove] : [change, start, remove];
}
