import type { ExtensionContext } from '../../editor/api.js';
import { download, h } from '../shared/dom.js';
import { withCommands } from '../shared/manifest.js';

function choose(context: ExtensionContext): void {
  const { editor, notify, t } = context;
  const input = h('input', { type: 'file' });
  context.listen(input, 'change', async () => {
    const [file] = input.files ?? [];
    if (!file || editor.readOnly) return;
    try {
      await editor.open(file);
      notify(t('Opened {name}', { name: file.name }));
    } catch (error) {
      const { name, message } = error as Error;
      if (name !== 'AbortError') notify(`${t('Could not open {name}.', { name: file.name })} ${message}`, 'warning');
    }
  });
  input.click();
}

function save({ editor, notify, t }: ExtensionContext): void {
  const name = `${editor.program.title || 'program'}.masonry.json`;
  download(name, JSON.stringify(editor.program), 'application/json');
  notify(t('Saved {name}', { name }));
}

/** Opening and saving files. */
export const files = withCommands('files', {
  open: { title: 'Open a file', icon: 'open', keys: ['Mod+o'], toolbar: 100, when: ['editable'], run: choose },
  save: { title: 'Save', icon: 'save', keys: ['Mod+s'], toolbar: 110, run: save },
});
