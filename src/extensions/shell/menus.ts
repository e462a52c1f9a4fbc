import type {
  CommandContribution,
  Contributed,
  Editor,
  ExtensionContext,
  MenuItem,
  MenuRequest,
} from '../../editor/api.js';
import { lastSelected, ownerOf } from '../shared/bricks.js';
import { mirrorKey, wayOf } from '../shared/direction.js';
import { h } from '../shared/elements.js';
import { rove } from '../shared/focus.js';
import { isSided } from '../shared/icons.js';
import { rebuildable } from '../shared/lifetimes.js';
import { withCommands } from '../shared/manifest.js';
import { picker, popup, topOfView } from '../shared/popup.js';
import { keyText } from '../shared/words.js';
import STYLE from './menus.css?inline';

type Command = Contributed<CommandContribution>;

/** Places in the menu from here on are for the background. */
const BACKGROUND_MENU = 400;

/** The commands that have a place in the menu or the toolbar, each saying whether it starts a group. */
function placed(
  editor: Editor,
  where: 'menu' | 'toolbar',
  only = (_: Command): boolean => true,
): (Command & { starts: boolean })[] {
  const group = ({ item }: Command): number => Math.floor(item[where]! / 100);
  return latest(editor)
    .filter((command) => command.item[where] !== undefined && only(command))
    .sort((a, b) => a.item[where]! - b.item[where]!)
    .map((command, index, all) => ({ ...command, starts: index > 0 && group(all[index - 1]!) !== group(command) }));
}

/** A later command replaces an earlier one of the same id. */
function latest(editor: Editor): Command[] {
  return [
    ...new Map(editor.extensions.contributions('commands').map((command) => [command.item.id, command])).values(),
  ];
}

function toolbar(context: ExtensionContext, element: HTMLElement): void {
  const { editor } = context;
  const bar = element.appendChild(h('div', { role: 'toolbar', className: 'tools' }));
  const buttons = new Map<string, HTMLElement>();
  rove(context, bar, 'button', ['ArrowLeft', 'ArrowRight']);
  const refresh = (): void => {
    for (const [id, button] of buttons) {
      const disabled = String(!editor.commands.isEnabled(id));
      if (button.ariaDisabled !== disabled) button.ariaDisabled = disabled;
    }
  };
  let built = '';
  const rebuild = rebuildable(context, (inner) => {
    bar.ariaLabel = context.t('Tools');
    buttons.clear();
    for (const { item, t, icon, starts } of placed(editor, 'toolbar')) {
      const [label, path] = [t(item.title), icon(item.icon)];
      const title = item.keys?.[0] ? `${label} (${keyText(item.keys[0], context.t)})` : label;
      const button = h(
        'button',
        { type: 'button', ariaLabel: label, title, tabIndex: buttons.size > 0 ? -1 : 0 },
        path ? context.icon(path) : label,
      );
      button.className = `${path ? 'icon' : ''} ${!starts ? '' : item.toolbar! >= 900 ? 'last' : 'group'}`;
      button.classList.toggle('sided', isSided(item.icon));
      // A click leaves the keys with the canvas.
      inner.listen(button, 'mousedown', (event) => {
        event.preventDefault();
        editor.focus();
      });
      inner.listen(button, 'click', () => editor.commands.run(item.id));
      buttons.set(item.id, inner.addElement(button, bar));
    }
    refresh();
  });
  const update = (): void => {
    const wanted = placed(editor, 'toolbar')
      .map(({ item, t }) => item.id + t(item.title))
      .join();
    if (built === wanted) return;
    built = wanted;
    rebuild();
    refresh();
  };
  for (const type of ['extensions', 'options'] as const) context.on(type, update);
  for (const type of ['change', 'selection', 'move'] as const) context.on(type, refresh);
}

function itemsFor({ editor, menuRules }: ExtensionContext, request: MenuRequest): readonly MenuItem[] {
  const suits = ({ item }: Command): boolean => editor.selection.size === 0 || item.menu! < BACKGROUND_MENU;
  const commands = placed(editor, 'menu', (command) => suits(command) && editor.commands.isEnabled(command.item.id));
  const at = editor.toWorld(request.client);
  let items: readonly MenuItem[] = commands.map(({ item, t }) => ({
    label: t(item.title),
    command: item.id,
    group: Math.floor(item.menu! / 100),
    run: () => editor.commands.run(item.id, { at }),
  }));
  for (const rule of menuRules) items = rule(items, request);
  return items;
}

function showMenu(context: ExtensionContext, request: MenuRequest): void {
  const items = itemsFor(context, request);
  if (items.length === 0) return;
  const menu = h('div', { role: 'menu', ariaLabel: context.t('Commands') });
  const { inner, end } = popup(context, menu, request.client);
  const keyOf = new Map(latest(context.editor).map(({ item }) => [item.id, item.keys?.[0]]));
  for (const [index, item] of items.entries()) {
    const key = keyOf.get(item.command ?? '');
    const keys = key && h('kbd', { ariaHidden: 'true' }, keyText(key, context.t));
    if (index > 0 && items[index - 1]!.group !== item.group) menu.append(h('hr'));
    const ariaDisabled = item.disabled ? 'true' : null;
    const button = h('button', { type: 'button', role: 'menuitem', tabIndex: -1, ariaDisabled }, item.label, keys);
    inner.listen(menu.appendChild(button), 'click', async () => {
      if (item.disabled) return;
      end();
      try {
        await item.run();
      } catch (error) {
        // The fault is that of the item's own extension.
        context.report(error);
      }
    });
  }
  // Not in every browser, and then there is nothing to prevent.
  inner.listen(menu, 'contextmenu', (event) => event.preventDefault());
  rove(inner, menu, 'button', ['ArrowUp', 'ArrowDown']);
  menu.querySelector('button')!.focus({ preventScroll: true });
}

function showKeys(context: ExtensionContext): void {
  const row = (title: string, keys: readonly string[]): HTMLElement =>
    h('div', {}, h('dt', {}, title), h('dd', {}, ...keys.map((each) => h('kbd', {}, keyText(each, context.t)))));
  // In a right-to-left editor, the left arrow leads to the next brick.
  const keysOf = (id: string, keys: readonly string[]): readonly string[] =>
    wayOf(context.editor) < 0 && (id === 'left' || id === 'right') ? keys.map(mirrorKey) : keys;
  // The keys for getting about come first, as no menu shows them.
  const rows = latest(context.editor)
    .sort((a, b) => Number(b.extension === 'masonry.keyboard') - Number(a.extension === 'masonry.keyboard'))
    .flatMap(({ item, t }) => (item.keys?.length ? [row(t(item.title), keysOf(item.id, item.keys))] : []));
  rows.push(row(context.t('Leave the program'), ['Tab', 'Shift+Tab']));
  const distinct = new Map(rows.map((each) => [each.textContent, each]));
  const box = h(
    'div',
    { role: 'dialog', ariaLabel: context.t('Keys'), tabIndex: 0, className: 'wide' },
    h('h2', {}, context.t('Keys')),
    h('dl', { className: 'keys' }, ...distinct.values()),
  );
  popup(context, box, topOfView(context), 'bottom');
  box.focus({ preventScroll: true });
}

function showCommands(context: ExtensionContext): void {
  const { editor } = context;
  const choices = latest(editor)
    .filter(({ item }) => !item.hidden && item.id !== 'commands' && editor.commands.isEnabled(item.id))
    .map(({ item, t }) => ({
      label: t(item.title),
      detail: item.keys?.[0] && keyText(item.keys[0], context.t),
      pick: () => editor.commands.run(item.id),
    }));
  picker(
    context,
    context.t('Commands'),
    choices.sort((a, b) => a.label.localeCompare(b.label, editor.locale)),
  );
}

function start(context: ExtensionContext): void {
  const { selection } = context.editor;
  context.addStyle(STYLE);
  context.on('menu', ({ brick, client }) => {
    if (!brick) selection.clear();
    else if (!selection.has(ownerOf(brick).id)) selection.set([ownerOf(brick).id]);
    showMenu(context, { brick: brick && ownerOf(brick), client });
  });
}

/** Shows every extension's commands: in the toolbar, the context menu, a searchable list and the list of keys. */
export const menus = withCommands(
  'menus',
  {
    commands: { title: 'All commands', icon: 'commands', keys: ['Mod+k', 'F1'], toolbar: 990, run: showCommands },
    keys: { title: 'Keys', icon: 'help', keys: ['?'], toolbar: 980, run: showKeys },
    menu: {
      title: 'Open the menu',
      keys: ['Shift+F10', 'ContextMenu'],
      hidden: true,
      run(context) {
        const brick = lastSelected(context.editor);
        if (brick) context.editor.camera.reveal(brick.id);
        const rect = brick && context.editor.rectOf(brick.id);
        const x = rect && (wayOf(context.editor) < 0 ? rect.right - 16 : rect.x + 16);
        showMenu(context, { brick, client: rect ? { x: x!, y: rect.y + 24 } : topOfView(context) });
      },
    },
  },
  { start, panels: { toolbar } },
  { contributes: { panels: [{ id: 'toolbar', title: 'Tools', place: 'top', open: true, bare: true }] } },
);
