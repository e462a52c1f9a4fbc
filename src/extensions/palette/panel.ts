import type { ExtensionContext } from '../../editor/api.js';
import { h, iconButton } from '../shared/elements.js';
import { hasLimits, Remaining } from '../shared/limits.js';
import { hasCommand } from '../shared/has-command.js';
import { remove } from '../shared/remove.js';
import { BeginnerSwitch } from './beginner-switch.js';
import { catalogue } from './catalogue.js';
import { Chips } from './chips.js';
import { controls } from './controls.js';
import { RowList } from './row-list.js';
import { addRowMenu } from './row-menu.js';
import { activate, listenToRows } from './taking.js';
import { watchSources } from './watch-sources.js';
import STYLE from './panel.css?inline';

/** An editor of less than this width has too little room for the palette to stay open. */
const NARROW = 640;

const isNarrow = ({ frame }: ExtensionContext): boolean => frame.clientWidth > 0 && frame.clientWidth < NARROW;

/** Puts the palette's parts together. */
export function palettePanel(context: ExtensionContext, element: HTMLElement): void {
  const { editor, t } = context;
  const { program } = editor;
  const search = h('input', { type: 'search' });
  const toggle = iconButton(context, 'palette', '', () => setOpen(element.classList.contains('closed')));
  const caption = toggle.appendChild(h('span', { className: 'caption' }));
  const list = new RowList(context);
  const chips = new Chips(context, goTo);
  const beginner = new BeginnerSwitch(context, () => controls(context).refresh());
  const remaining = new Remaining(context);
  const invitation = context.addElement(h('p', { className: 'hint invitation', ariaHidden: 'true' }));

  function goTo(category: string, byKey: boolean): void {
    search.value = '';
    list.search('');
    list.goTo(category, byKey);
  }
  function setOpen(open: boolean): void {
    element.classList.toggle('closed', !open);
    toggle.ariaExpanded = String(open);
  }
  // On a phone the open palette leaves too little room to see the brick that it has just given.
  function makeRoom(): void {
    if (!isNarrow(context)) return;
    if (element.matches(':focus-within')) editor.focus();
    setOpen(false);
  }
  function invite(): void {
    invitation.hidden = element.parentElement!.hidden || program.size > 0;
  }
  function showLimits(): void {
    remaining.update();
    for (const view of list.stops) view.showRoom();
  }

  context.addStyle(STYLE);
  context.addDropZone({ element, drop: (ids) => hasCommand(context, 'delete') && remove(context, ids) });
  element.classList.add('palette');
  element.append(
    h('div', { className: 'bar' }, toggle, search),
    remaining.shown,
    remaining.spoken,
    beginner.element,
    chips.element,
    list.element,
    h('div', { className: 'trash' }, context.icon('bin')),
  );
  setOpen(!isNarrow(context));

  watchSources(context, (sources, restyled) => {
    const categories = editor.readOnly ? [] : catalogue(context, sources, beginner.isOn);
    beginner.show(sources.format !== undefined);
    search.placeholder = search.ariaLabel = t('Search bricks');
    toggle.title = toggle.ariaLabel = t('Show or hide the palette');
    caption.textContent = t('Palette');
    invitation.textContent = t('Take a brick from the palette to begin.');
    element.parentElement!.hidden = categories.length === 0;
    chips.show(categories);
    list.show(categories);
    if (restyled) list.redraw();
    remaining.update();
    invite();
  });
  context.on('definitions', showLimits);
  context.on('change', ({ origin }) => {
    if (origin === 'load') list.element.scrollTop = chips.element.scrollLeft = 0;
    invite();
    if (hasLimits(program)) showLimits();
  });

  listenToRows(context, list, element, makeRoom);
  addRowMenu(context, list);
  context.listen(search, 'input', () => list.search(search.value));
  context.listen(element, 'keydown', (event) => {
    const key = event.target === search || event.key === 'Escape' ? event.key : undefined;
    if (event.isComposing || (key !== 'Escape' && key !== 'ArrowDown' && key !== 'Enter')) return undefined;
    event.preventDefault();
    if (key === 'Escape') return editor.focus();
    if (key === 'ArrowDown') return list.stops[0]?.button!.focus();
    return list.best && activate(context, list.best, makeRoom);
  });
  controls(context).focus = (category) => {
    setOpen(true);
    if (category !== undefined) return goTo(category, true);
    search.focus();
    search.select();
  };
}
