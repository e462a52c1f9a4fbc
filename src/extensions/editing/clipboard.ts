import { MasonryError, parseDocument, type ExtensionContext, type Point } from '../../editor/api.js';
import { extract } from '../shared/bricks.js';
import { viewHasKeys } from '../shared/dom.js';
import { isShortcut } from '../shared/keys.js';
import { withCommands } from '../shared/manifest.js';
import { perEditor } from '../shared/per-editor.js';
import { insertAndSelect } from '../shared/placing.js';

/**
 * The last copy, for a browser that does not let a menu reach the system's clipboard. While it is `unshared`, what
 * the system has is older.
 */
const memory = perEditor(() => ({ text: '', unshared: false }));

function newest(context: ExtensionContext, system: string | undefined): string {
  const { text, unshared } = memory(context);
  return unshared || system === undefined ? text : system;
}

function copy(context: ExtensionContext, cut: boolean): string {
  const { editor, notify, t } = context;
  const count = editor.selection.size;
  const text = (memory(context).text = JSON.stringify(extract(editor, editor.selection)));
  if (cut) editor.program.delete(editor.selection);
  notify(cut ? t('{count} bricks cut', { count }) : t('{count} bricks copied', { count }));
  return text;
}

function paste({ editor, notify, t }: ExtensionContext, text: string, at?: Point): void {
  if (!/^\s*\{/.test(text)) return notify(t('The clipboard holds no bricks.'), 'info');
  try {
    notify(t('{count} bricks added', { count: insertAndSelect(editor, parseDocument(text), at) }));
  } catch (error) {
    if (!(error instanceof MasonryError)) throw error;
    notify(error.message, 'warning');
  }
}

function start(context: ExtensionContext): void {
  const { commands } = context.editor;
  // These keys are left to the browser, whose clipboard events need no permission.
  const pass = (event: KeyboardEvent): void => {
    if (isShortcut(event, 'c', 'x', 'v')) event.stopPropagation();
  };
  context.listen(context.view, 'keydown', pass);
  // Something else may be copied in another window.
  context.listen(window, 'blur', () => (memory(context).unshared = false));
  for (const type of ['copy', 'cut', 'paste'] as const) {
    context.listen(document, type, (event) => {
      if (type !== 'paste') memory(context).unshared = false;
      if (!viewHasKeys(context) || !commands.isEnabled(type) || !event.clipboardData) return;
      event.preventDefault();
      if (type === 'paste') paste(context, newest(context, event.clipboardData.getData('text/plain')));
      else event.clipboardData.setData('text/plain', copy(context, type === 'cut'));
    });
  }
}

async function write(context: ExtensionContext, cut: boolean): Promise<void> {
  const text = copy(context, cut);
  memory(context).unshared = true;
  try {
    await navigator.clipboard.writeText(text);
    memory(context).unshared = false;
  } catch {
    context.notify(context.t('Copied for this editor only.'), 'info');
  }
}

/** Cut, copy and paste, as the text of a document, so that bricks travel between editors and tabs. */
export const clipboard = withCommands(
  'clipboard',
  {
    cut: {
      title: 'Cut',
      keys: ['Mod+x'],
      menu: 100,
      when: ['editable', 'selection', '!moving'],
      run: (context) => write(context, true),
    },
    copy: { title: 'Copy', keys: ['Mod+c'], menu: 110, when: ['selection'], run: (context) => write(context, false) },
    paste: {
      title: 'Paste',
      keys: ['Mod+v'],
      menu: 120,
      when: ['editable', '!moving'],
      async run(context, argument) {
        const text = newest(context, await navigator.clipboard?.readText?.().catch(() => undefined));
        if (!context.editor.readOnly) paste(context, text, (argument as { at?: Point } | undefined)?.at);
      },
    },
  },
  { start },
);
