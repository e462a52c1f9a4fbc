import type { ExtensionContext } from '../../editor/api.js';
import { runsLeftwards } from '../shared/direction.js';
import { h, iconButton } from '../shared/elements.js';
import { rebuildable } from '../shared/lifetimes.js';
import { picker } from '../shared/popup.js';
import { goToSprite } from './actions.js';
import { castOf, type Sprite } from './cast.js';
import { thumbnailOf } from './thumbnail.js';
import STYLE from './list.css?inline';

function rowFor({ editor }: ExtensionContext, sprite: Sprite): HTMLElement {
  const { id, title } = sprite.group;
  const src = thumbnailOf(editor.program, sprite);
  const initial = h('span', { className: 'costume', ariaHidden: 'true' }, [...title][0] ?? '');
  const picture = src && h('img', { className: 'costume', alt: '', loading: 'lazy', draggable: false, src });
  if (picture) picture.onerror = () => picture.replaceWith(initial);
  const name = h('span', { className: 'title', dir: 'auto' }, title);
  const row = h('div', { role: 'radio', title, ariaLabel: title }, picture || initial, name);
  row.dataset.group = id;
  return row;
}

function showActions(context: ExtensionContext, anchor: Element): void {
  const { editor, t } = context;
  const actions = [
    ['rename-sprite', t('Rename the sprite')],
    ['duplicate-sprite', t('Duplicate the sprite')],
    ['delete-sprite', t('Delete the sprite')],
  ] as const;
  const choices = actions
    .filter(([id]) => editor.commands.isEnabled(id))
    .map(([id, label]) => ({ label, pick: () => editor.commands.run(id) }));
  if (choices.length > 0) picker(context, t('More for this sprite'), choices, anchor.getBoundingClientRect());
}

function listenToRows(context: ExtensionContext, list: HTMLElement): void {
  const { editor } = context;
  const run = (id: string): unknown => editor.commands.isEnabled(id) && editor.commands.run(id);
  const choose = (target: EventTarget | null | undefined): HTMLElement | undefined => {
    const row = (target as Element | undefined)?.closest<HTMLElement>('[role=radio]') ?? undefined;
    if (row) goToSprite(editor, row.dataset.group!);
    return row;
  };
  context.listen(list, 'click', ({ target }) => choose(target));
  context.listen(list, 'dblclick', () => run('rename-sprite'));
  // Not in every browser, so a button opens the same menu.
  context.listen(list, 'contextmenu', (event) => {
    event.preventDefault();
    const row = choose(event.target);
    if (row) showActions(context, row);
  });
  context.listen(list, 'keydown', (event) => {
    const rows = [...list.children] as HTMLElement[];
    const at = rows.indexOf(event.target as HTMLElement);
    const way = runsLeftwards(list) ? -1 : 1;
    const to = { ArrowLeft: at - way, ArrowRight: at + way, ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: -1 };
    const place = to[event.key as keyof typeof to] as number | undefined;
    if (place !== undefined) choose(rows.at(place % rows.length))!.focus();
    else if (event.key === 'F2') run('rename-sprite');
    else if (event.key === 'Delete' || event.key === 'Backspace') run('delete-sprite');
    else if (event.key === ' ') run('show-alone');
    else if (event.key === 'Enter' || event.key === 'Escape') editor.focus();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
}

function build(context: ExtensionContext, element: HTMLElement): void {
  const { editor, t } = context;
  const { program, commands, group } = editor;
  const list = context.addElement(h('div', { role: 'radiogroup', ariaLabel: t('Sprites') }), element);
  const button = (icon: string, label: string, act: () => unknown): HTMLButtonElement =>
    context.addElement(iconButton(context, icon, label, act), element);
  const add = button('plus', t('Add a sprite'), () => commands.run('add-sprite'));
  const alone = button('alone', t('Show this sprite alone'), () => commands.run('show-alone'));
  const more = button('commands', t('More for this sprite'), () => showActions(context, more));
  alone.classList.add('alone');
  add.hidden = more.hidden = editor.readOnly;

  const mark = (): void => {
    for (const row of list.children as HTMLCollectionOf<HTMLElement>) {
      const isCurrent = row.dataset.group === group.current;
      row.ariaChecked = String(isCurrent);
      row.tabIndex = isCurrent ? 0 : -1;
      if (!isCurrent) continue;
      // Unlike `scrollIntoView`, this leaves the page around the editor where it is.
      const [inner, outer] = [row.getBoundingClientRect(), list.getBoundingClientRect()];
      list.scrollLeft += Math.min(0, inner.left - outer.left - 4) + Math.max(0, inner.right - outer.right + 4);
    }
    alone.ariaPressed = String(group.alone);
    alone.ariaDisabled = String(program.groups.length < 2 && !group.alone);
    more.ariaDisabled = String(castOf(program).some((each) => each.isStage && each.group.id === group.current));
  };
  let listed = '';
  const fill = (isNew: boolean): void => {
    const now = JSON.stringify(program.groups.map(({ id, title }) => [id, title]));
    if (now === listed && !isNew) return;
    listed = now;
    const hadFocus = list.matches(':focus-within');
    list.replaceChildren(...castOf(program).map((sprite) => rowFor(context, sprite)));
    mark();
    if (hadFocus) focusList(context);
  };
  listenToRows(context, list);
  context.on('group', () => {
    mark();
    if (list.matches(':focus-within')) focusList(context);
  });
  context.on('change', ({ origin }) => fill(origin === 'load'));
  fill(true);
}

export function focusList({ frame }: ExtensionContext): void {
  frame.querySelector<HTMLElement>('.sprites [aria-checked=true]')?.focus({ preventScroll: true });
}

/** The row of sprites with its buttons. */
export function showList(context: ExtensionContext, element: HTMLElement): void {
  context.addStyle(STYLE);
  context.on(
    'options',
    rebuildable(context, (inner) => build(inner, element)),
  );
}
