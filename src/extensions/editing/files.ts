import type { ExtensionContext, SaveFormat } from '../../editor/api.js';
import { lastSelected } from '../shared/bricks.js';
import { chooseFile, download } from '../shared/file-dialogs.js';
import { withCommands } from '../shared/manifest.js';
import { picker, type Choice } from '../shared/popup.js';

async function choose(context: ExtensionContext): Promise<void> {
  const { editor, notify, t } = context;
  const file = await chooseFile(context);
  if (!file || editor.readOnly) return;
  try {
    await editor.open(file);
    notify(t('Opened {name}', { name: file.name }));
  } catch (error) {
    const { name, message } = error as Error;
    if (name !== 'AbortError') notify(`${t('Could not open {name}.', { name: file.name })} ${message}`, 'warning');
  }
}

function choice(
  context: ExtensionContext,
  label: string,
  format: SaveFormat,
  detail: string,
  bricks?: string[],
): Choice {
  const { editor, notify, t } = context;
  const pick = async (): Promise<void> => {
    try {
      const file = await editor.save(format, { bricks });
      download(context, file);
      notify(t('Saved {name}', { name: file.name }));
    } catch (error) {
      const { name, message } = error as Error;
      if (name !== 'AbortError') notify(`${t('Could not save.')} ${message}`, 'warning');
    }
  };
  return { label, detail, pick };
}

function pictures(context: ExtensionContext, label: string, bricks?: string[]): Choice[] {
  return (['svg', 'png'] as const).map((format) => choice(context, label, format, `.${format}`, bricks));
}

async function save(context: ExtensionContext): Promise<void> {
  const { editor, t } = context;
  const ways = await editor.saveChoices();
  picker(context, t('Save'), [
    ...ways.map(({ format, name, ending }) => choice(context, t('{name} project', { name }), format, ending)),
    choice(context, t('Masonry document'), 'masonry', '.masonry.json'),
    ...pictures(context, t('Picture of the program')),
  ]);
}

function savePicture(context: ExtensionContext): void {
  const { editor, t } = context;
  const stack = lastSelected(editor)!.stack.bricks.map(({ id }) => id);
  picker(context, t('Save a picture'), [
    ...pictures(context, t('Picture of the stack'), stack),
    ...pictures(context, t('Picture of the selection'), [...editor.selection]),
  ]);
}

/** Opening and saving files. */
export const files = withCommands('files', {
  open: { title: 'Open a file', icon: 'open', keys: ['Mod+o'], toolbar: 100, when: ['editable'], run: choose },
  save: { title: 'Save', icon: 'save', keys: ['Mod+s'], toolbar: 110, run: save },
  'save-picture': { title: 'Save a picture', menu: 310, when: ['selection'], run: savePicture },
});
