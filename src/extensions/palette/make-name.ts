import type { ExtensionContext } from '../../editor/api.js';
import type { FormatEntry } from '../../editor/unpublished.js';
import { ask, entry, nameBox } from '../shared/dialog.js';
import { explain } from '../shared/name-wording.js';

/** Asks for a name, and gives the user the brick that defines it. */
export function makeName(context: ExtensionContext, title: string, kind: string, define: FormatEntry): void {
  const { editor, t } = context;
  const input = nameBox('');
  const typed = (): string => input.value.trim();
  ask(context, title, () => ({
    body: [entry(t('Name'), input)],
    agree: t('Create'),
    check() {
      const refusal = editor.program.names.checkDeclare({ kind, name: typed() });
      return refusal && { problem: explain(refusal, typed(), t), input };
    },
    act() {
      editor.focus();
      void editor.commands.run('place', define.document({ [kind]: typed() }));
    },
  }));
}
