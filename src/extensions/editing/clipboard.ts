import {
  MasonryError,
  parseDocument,
  type Brick,
  type Editor,
  type ExtensionContext,
  type MasonryDocument,
  type Point,
} from '../../editor/api.js';
import { windowOf } from '../../editor/unpublished.js';
import { extract, selectedScripts } from '../shared/bricks.js';
import { viewHasKeys } from '../shared/focus.js';
import { groupAt, inGroup } from '../shared/groups.js';
import { isShortcut } from '../shared/keys.js';
import { withCommands } from '../shared/manifest.js';
import { perEditor } from '../shared/per-editor.js';
import { insertAndSelect } from '../shared/placing.js';
import { tellRefusal } from '../shared/remove.js';

/**
 * The last copy, for a browser that does not let a menu reach the system's clipboard. While it is `unshared`, what
 * the system has is older. `isCut` says that it was cut from the document that is open.
 */
const memory = perEditor(() => ({ text: '', unshared: false, isCut: false }));

function newest(context: ExtensionContext, system: string | undefined): string {
  const { text, unshared } = memory(context);
  return unshared || system === undefined ? text : system;
}

/** Throws if pasting would move a brick that cannot be moved, or would not bring back all that went. */
function checkCut({ editor, t }: ExtensionContext, ids: ReadonlySet<string>): void {
  const { program, selection } = editor;
  const { names } = program;
  const goes = (brick: Brick): boolean => program.pathTo(brick.id).some(({ id }) => ids.has(id));
  for (const id of ids) {
    const { definition } = program.get(id)!;
    // What hangs under a hat goes with it, as in a drag.
    const refusal = selection.has(id) && program.checkAction('move', id);
    if (refusal) throw new MasonryError('refused', refusal.message);
    for (const name of definition?.procedure ? names.of(id) : []) {
      const takesUses = names.rulesOf(name.kind).deleting === 'takes-uses' && names.definitionsOf(name).every(goes);
      if (!takesUses || names.usesOf(name).every(goes)) continue;
      const message = t('Cutting {name} would delete its calls. Copy it, or select the calls too.', {
        name: name.name,
      });
      throw new MasonryError('refused', message);
    }
  }
}

/** Returns the text for the clipboard. A cut that is refused has none, and changes nothing. */
function copy(context: ExtensionContext, cut: boolean): string | undefined {
  const { editor, notify, t } = context;
  const ids = new Set(selectedScripts(editor));
  const count = ids.size;
  const text = JSON.stringify(extract(editor, ids));
  const take = (): void => {
    checkCut(context, ids);
    editor.program.delete(ids);
  };
  if (cut && !context.edit(take)) return undefined;
  memory(context).text = text;
  memory(context).isCut = cut;
  notify(cut ? t('{count} bricks cut', { count }) : t('{count} bricks copied', { count }));
  return text;
}

/** Whether the stacks are from several groups, and keep them because the paste is aimed at one of those. */
function goesHome({ group }: Editor, { stacks }: MasonryDocument, aimed: string | undefined): boolean {
  const homes = new Set(Array.isArray(stacks) ? stacks.map((stack) => stack?.group) : []);
  return homes.size > 1 && homes.has(aimed) && !group.alone;
}

function paste(context: ExtensionContext, text: string, at?: Point): void {
  const { editor, notify, t } = context;
  if (!/^\s*\{/.test(text)) return notify(t('The clipboard holds no bricks.'), 'info');
  try {
    const document = parseDocument(text);
    const aimed = (at && groupAt(editor, at)) ?? editor.group.current;
    // A file's writer knows a brick by its id, and with that the order in which its script starts.
    const options = { keepIds: memory(context).isCut && memory(context).text === text };
    const count = goesHome(editor, document, aimed)
      ? insertAndSelect(editor, document, undefined, options)
      : insertAndSelect(editor, inGroup(document, aimed), at, options);
    notify(t('{count} bricks added', { count }));
  } catch (error) {
    tellRefusal(context, error);
  }
}

function start(context: ExtensionContext): void {
  const { commands, program, selection } = context.editor;
  const isFree = (id: string): boolean => !program.checkAction('move', id) && !program.checkAction('delete', id);
  context.addCondition('cuttable', () => [...selection].some(isFree));
  context.addCondition('full', () => program.remaining() === 0);
  context.on('change', ({ origin }) => {
    if (origin === 'load') memory(context).isCut = false;
  });
  // These keys are left to the browser, whose clipboard events need no permission.
  const pass = (event: KeyboardEvent): void => {
    if (isShortcut(event, 'c', 'x', 'v')) event.stopPropagation();
  };
  context.listen(context.view, 'keydown', pass);
  // Something else may be copied in another window.
  context.listen(windowOf(context.view), 'blur', () => (memory(context).unshared = false));
  for (const type of ['copy', 'cut', 'paste'] as const) {
    context.listen(context.view.ownerDocument, type, (event) => {
      const ours = viewHasKeys(context);
      if (type !== 'paste' && !ours) memory(context).unshared = false;
      if (!ours || !commands.isEnabled(type) || !event.clipboardData) return;
      event.preventDefault();
      if (type === 'paste') return paste(context, newest(context, event.clipboardData.getData('text/plain')));
      const text = copy(context, type === 'cut');
      if (text === undefined) return;
      event.clipboardData.setData('text/plain', text);
      memory(context).unshared = false;
    });
  }
}

async function write(context: ExtensionContext, cut: boolean): Promise<void> {
  const text = copy(context, cut);
  if (text === undefined) return;
  memory(context).unshared = true;
  try {
    await windowOf(context.view).navigator.clipboard.writeText(text);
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
      when: ['editable', 'cuttable', '!moving'],
      run: (context) => write(context, true),
    },
    copy: { title: 'Copy', keys: ['Mod+c'], menu: 110, when: ['selection'], run: (context) => write(context, false) },
    paste: {
      title: 'Paste',
      keys: ['Mod+v'],
      menu: 120,
      when: ['editable', '!full', '!moving'],
      async run(context, argument) {
        const { clipboard } = windowOf(context.view).navigator;
        const text = newest(context, await clipboard?.readText?.().catch(() => undefined));
        if (!context.editor.readOnly) paste(context, text, (argument as { at?: Point } | undefined)?.at);
      },
    },
  },
  { start },
);
