import { MasonryError, type ExtensionContext } from '../../editor/api.js';
import { withCommands } from '../shared/manifest.js';
import { perEditor } from '../shared/per-editor.js';
import { picker } from '../shared/popup.js';
import { shelfOf, shelve, type Shelved } from '../shared/shelf.js';
import { typingIn } from '../shared/typing.js';

/** Only the latest program is offered in a notice. The others are in the command's list. */
const offer = perEditor(() => ({ life: new AbortController() }));

function nameOf({ t }: ExtensionContext, { title }: Shelved): string {
  return title?.slice(0, 80) || t('Untitled');
}

/** Opens a program from the shelf. Unsaved work in the open one takes its place there. */
async function bringBack(context: ExtensionContext, id: string): Promise<void> {
  const { editor, notify, t } = context;
  const shelf = shelfOf(editor);
  const program = shelf.programs.find((each) => each.id === id);
  if (!program || editor.readOnly) return;
  const name = nameOf(context, program);
  offer(context).life.abort();
  try {
    await editor.open(program.document);
  } catch (error) {
    if (!(error instanceof MasonryError)) throw error;
    return notify(`${t('Could not open {name}.', { name })} ${error.message}`, 'warning');
  }
  shelf.recovered = true;
  shelf.remove(id);
  notify(t('Brought back {name}', { name }));
}

function announce(context: ExtensionContext, program: Shelved): void {
  const { editor, notify, t } = context;
  const { id, unheard } = program;
  if (editor.readOnly) return;
  offer(context).life.abort();
  const { signal } = (offer(context).life = new AbortController());
  const name = nameOf(context, program);
  const text = unheard
    ? t('Work on “{name}” from another tab was set aside.', { name })
    : t('Your work on “{name}” was replaced.', { name });
  notify(text, 'info', { action: { label: t('Bring it back'), run: () => bringBack(context, id) }, signal });
}

function choose(context: ExtensionContext): void {
  const { editor, t } = context;
  const clock = new Intl.DateTimeFormat(editor.locale, { dateStyle: 'short', timeStyle: 'short' });
  const choices = shelfOf(editor).programs.map((program) => ({
    label: `${nameOf(context, program)}, ${t('contains {count} bricks', { count: program.size })}`,
    detail: clock.format(program.time),
    pick: () => bringBack(context, program.id),
  }));
  picker(context, t('Bring back a replaced program'), choices.reverse());
}

function start(context: ExtensionContext): void {
  const { editor } = context;
  const shelf = shelfOf(editor);
  context.addCondition('replaced', () => shelf.programs.length > 0);
  shelf.onChange(context, (added) => added?.unheard && announce(context, added));
  context.on('beforeOpen', () => {
    typingIn(editor).commit();
    if (!shelf.unsaved) return;
    const program = shelve(editor.program.toJSON());
    shelf.add(program);
    announce(context, program);
  });
}

/** Sets aside the unsaved work that `editor.open` replaces, and brings it back. */
export const recovery = withCommands(
  'recovery',
  {
    'bring-back': {
      title: 'Bring back a replaced program',
      menu: 420,
      when: ['editable', 'replaced', '!moving'],
      run: choose,
    },
  },
  { start },
);
