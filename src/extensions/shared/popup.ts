import type { Editor, ExtensionContext, Point, Rect } from '../../editor/api.js';
import { windowOf } from '../../editor/unpublished.js';
import { mirrorSigns } from '../../editor/unpublished.js';
import { h } from './elements.js';
import { open } from './lifetimes.js';
import { matcher } from './match-text.js';
import { perEditor } from './per-editor.js';
import { placeBeside, type Placement } from './place-beside.js';
import PICKER_STYLE from './popup.css?inline';

/** Shows an element above everything, beside a place in client coordinates, until the context ends. */
export function float(
  context: ExtensionContext,
  element: HTMLElement,
  at: Rect | Point,
  placement: Placement = 'bottom-start',
): void {
  element.popover = 'manual';
  element.classList.add('popup');
  context.addElement(element, context.frame).showPopover();
  // The caller may have yet to fill it.
  queueMicrotask(() => placeBeside(element, at, placement));
}

/** Closes the popup that is open. There is one at a time. */
const showing = new WeakMap<Editor, () => void>();

/** Floats an element that takes the focus. Escape, Tab or a press elsewhere closes it, and gives the focus back. */
export function popup(
  context: ExtensionContext,
  element: HTMLElement,
  at: Rect | Point,
  placement?: Placement,
): ReturnType<typeof open> {
  showing.get(context.editor)?.();
  const { inner, end } = open(context);
  showing.set(context.editor, end);
  const opener = (context.frame.getRootNode() as ShadowRoot).activeElement as HTMLElement | null;
  inner.own(() => {
    if (!element.matches(':focus-within')) return;
    if (opener?.isConnected) opener.focus({ preventScroll: true });
    else context.editor.focus();
  });
  float(inner, element, at, placement);
  inner.listen(element, 'keydown', (event) => {
    if (event.isComposing || (event.key !== 'Escape' && event.key !== 'Tab')) return;
    event.preventDefault();
    end();
  });
  // Seen from the document, a press inside a closed shadow root would hide its path.
  const outside = ({ clientX: x, clientY: y }: MouseEvent): void => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    if (x < left || x > right || y < top || y > bottom) end();
  };
  for (const type of ['pointerdown', 'wheel'] as const)
    inner.listen(inner.view.ownerDocument, type, outside, { capture: true, passive: true });
  inner.on('change', ({ origin }) => origin === 'load' && end());
  return { inner, end };
}

/** Near the top of the view, in its middle, in client coordinates. */
export function topOfView({ view }: ExtensionContext): Point {
  const { left, top, width } = view.getBoundingClientRect();
  return { x: left + width / 2, y: top + 8 };
}

/** One line of a list to pick from. */
export interface Choice {
  readonly label: string;
  readonly detail?: string;
  /** A `data:image/…` URL, shown before the label. */
  readonly image?: string;
  readonly current?: boolean;
  pick(): unknown;
}

const SEARCH_FROM = 9;
const MAX_SHOWN = 200;

/** A new sheet has the whole editor styled again, which is too slow for each opening. */
const addPickerStyle = perEditor((context) => context.addStyle(PICKER_STYLE));

function rowFor({ label, detail, image }: Choice, index: number): HTMLElement {
  return h(
    'div',
    { role: 'option', id: `choice-${index}`, ariaSelected: 'false' },
    image?.startsWith('data:image/') && h('img', { src: image, alt: '' }),
    h('span', mirrorSigns(label) === label ? { dir: 'auto' } : { className: 'signs' }, label),
    detail && h('kbd', {}, detail),
  );
}

/**
 * A list to pick from, with a search box if it is long or has actions. Those depend on what is typed, and stay in
 * sight below the list. Returns the context that ends when it closes.
 */
export function picker(
  context: ExtensionContext,
  label: string,
  choices: readonly Choice[],
  at?: Rect | Point,
  actionsFor?: (typed: string) => readonly Choice[],
): ExtensionContext {
  const list = h('div', { role: 'listbox', ariaLabel: label, id: 'choices', className: 'choices', tabIndex: 0 });
  const search = h('input', {
    role: 'combobox',
    ariaLabel: label,
    ariaExpanded: 'true',
    placeholder: context.t('Search'),
    dir: 'auto',
    spellcheck: false,
    autocapitalize: 'off',
  });
  search.setAttribute('aria-controls', list.id);
  const none = h('p', { className: 'hint', role: 'status' });
  const control = actionsFor || choices.length >= SEARCH_FROM ? search : list;
  const box = h(
    'div',
    { role: 'dialog', ariaLabel: label, className: at ? '' : 'wide' },
    control === search && search,
    list,
    none,
  );
  const { inner, end } = popup(context, box, at ?? topOfView(context), at ? 'bottom-start' : 'bottom');
  addPickerStyle(context);
  let shown: readonly Choice[] = [];
  let rows: HTMLElement[] = [];
  let active = 0;

  const activate = (index: number): void => {
    rows[active]?.setAttribute('aria-selected', 'false');
    const row = rows[(active = Math.max(0, Math.min(shown.length - 1, index)))];
    row?.setAttribute('aria-selected', 'true');
    if (row) control.setAttribute('aria-activedescendant', row.id);
    else control.removeAttribute('aria-activedescendant');
    row?.scrollIntoView({ block: 'nearest' });
  };
  const pick = (choice: Choice | undefined): unknown => {
    if (!choice) return undefined;
    // Picking comes after closing, so that what it focuses keeps the focus.
    end();
    return choice.pick();
  };
  const fill = (): void => {
    const typed = search.value;
    const matches = matcher(typed);
    const found = typed ? choices.filter((choice) => matches(choice.label)) : choices;
    const best = Math.max(
      0,
      found.findIndex((choice) => (typed ? choice.label === typed : choice.current)),
    );
    const first = Math.max(0, Math.min(best - MAX_SHOWN / 2, found.length - MAX_SHOWN));
    const listed = found.slice(first, first + MAX_SHOWN);
    const actions = actionsFor?.(typed) ?? [];
    shown = [...listed, ...actions];
    rows = shown.map(rowFor);
    for (const [index, row] of rows.slice(listed.length).entries()) {
      row.className = 'action';
      row.style.setProperty('--below', `${actions.length - index - 1}`);
    }
    list.replaceChildren(...rows);
    list.style.scrollPaddingBottom = `calc(${actions.length} * var(--target))`;
    const part = { index: listed.length, count: found.length };
    none.textContent = shown.length > 0 ? context.t('{index} of {count}', part) : context.t('Nothing matches');
    none.hidden = shown.length > 0 && listed.length === found.length;
    list.hidden = shown.length === 0;
    search.ariaExpanded = String(!list.hidden);
    const preferred = actions.findIndex(({ current }) => current);
    activate(preferred < 0 ? best - first : listed.length + preferred);
  };
  inner.listen(search, 'input', fill);
  inner.listen(list, 'click', ({ target }) => pick(shown[rows.indexOf((target as Element).closest('[role=option]')!)]));
  inner.listen(box, 'keydown', (event) => {
    // In the search box, Home, End and Space are for typing.
    const typing = event.target === search;
    const ends: Record<string, number> = typing ? {} : { Home: -Infinity, End: Infinity };
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key] ?? ends[event.key];
    if (event.isComposing || (!step && event.key !== 'Enter' && (typing || event.key !== ' '))) return;
    event.preventDefault();
    // Up from the top is the short way to the actions.
    if (step) activate(actionsFor && step === -1 && active === 0 ? Infinity : active + step);
    else pick(shown[active]);
  });
  // The list is given its height only once it has been placed.
  const sizes = new (windowOf(inner.view).ResizeObserver)(() => activate(active));
  sizes.observe(list);
  inner.own(() => sizes.disconnect());
  fill();
  control.focus({ preventScroll: true });
  return inner;
}
