import type { ExtensionContext } from '../../editor/api.js';
import { loadScratchExtensions, type ScratchExtension } from '../../editor/unpublished.js';
import { hasCommand } from '../shared/has-command.js';
import { withCommands } from '../shared/manifest.js';
import { picker } from '../shared/popup.js';

function add(context: ExtensionContext, { title, definitions }: ScratchExtension): void {
  const { editor, edit, notify, t } = context;
  if (!edit(() => editor.program.include(definitions))) return;
  notify(t('{name} is now in the palette', { name: title }), 'info');
  if (hasCommand(context, 'palette')) void editor.commands.run('palette', { category: title });
}

/** Given an extension's `id`, it does not ask. */
async function choose(context: ExtensionContext, argument?: unknown): Promise<void> {
  const { editor, notify, signal, t } = context;
  const all = await loadScratchExtensions();
  signal.throwIfAborted();
  const given = all.find(({ id }) => id === (argument as { id?: unknown } | undefined)?.id);
  if (given) return add(context, given);
  const types = new Set(editor.program.definitions.map(({ type }) => type));
  const missing = all.filter(({ definitions }) => definitions.some(({ type }) => !types.has(type)));
  if (missing.length === 0) return notify(t('This project has every extension.'), 'info');
  const choices = missing.map((each) => ({ label: each.title, pick: () => add(context, each) }));
  picker(context, t('Add an extension'), choices);
}

function start(context: ExtensionContext): void {
  context.addCondition('extensible', () => context.editor.program.sourceFormat === 'scratch');
}

/** Adds one of Scratch's own extensions, such as Pen, to a Scratch project. */
export const addExtension = withCommands(
  'add-extension',
  {
    'add-extension': { title: 'Add an extension', menu: 432, when: ['editable', 'extensible', '!moving'], run: choose },
  },
  { start },
);
