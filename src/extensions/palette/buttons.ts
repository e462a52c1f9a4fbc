import type { Definition, ExtensionContext } from '../../editor/api.js';
import { hasCommand } from '../shared/has-command.js';
import { scopesOffered } from '../shared/name-kinds.js';
import type { ButtonRow } from './rows.js';

const TITLES = new Map([
  ['variable', 'Make a variable'],
  ['list', 'Make a list'],
  ['message', 'Make a message'],
]);

/** Undefined if there is no such command. */
export function commandButton(
  context: ExtensionContext,
  id: string,
  title: string,
  argument: unknown,
): ButtonRow | undefined {
  if (!hasCommand(context, id)) return undefined;
  return {
    kind: 'button',
    key: `button ${id} ${title}`,
    title,
    types: [],
    press: () => context.editor.commands.run(id, argument),
  };
}

export function newNameButton(
  context: ExtensionContext,
  kind: string,
  group: string | undefined,
): ButtonRow | undefined {
  const { editor, t } = context;
  if (scopesOffered(editor.program, kind, group ?? editor.program.groups[0]?.id).length === 0) return undefined;
  const title = t(TITLES.get(kind) ?? (/^[aeio]/i.test(kind) ? 'Make an {kind}' : 'Make a {kind}'), { kind: t(kind) });
  return commandButton(context, 'new-name', title, { kind, ...(group !== undefined && { group }) });
}

export function newProcedureButton(context: ExtensionContext, { type, symbols }: Definition): ButtonRow | undefined {
  const title = symbols?.[0]?.signature ? context.t('Make a block') : context.t('Make a function');
  const button = commandButton(context, 'new-procedure', title, { type });
  return button && { ...button, types: [type] };
}
