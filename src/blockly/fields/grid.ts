import type { FieldContext, FieldEdit } from '../../index.js';
import type { Choice } from './choices.js';

/** How a menu is laid out. */
export interface Grid {
  readonly choices: readonly Choice[];
  readonly columns: number;
  /** The values are colours, and show as such. */
  readonly swatches: boolean;
  /** The colour behind pictures. */
  readonly behind: string | undefined;
}

function cellFor(page: Document, { label, value, picture }: Choice, swatch: boolean): HTMLElement {
  const cell = Object.assign(page.createElement('div'), { role: 'option', ariaLabel: label, tabIndex: -1 });
  if (swatch || picture) cell.title = label;
  if (swatch) {
    cell.className = 'blockly-swatch';
    cell.style.backgroundColor = value;
  } else if (picture) {
    const { src, width, height } = picture;
    cell.append(Object.assign(page.createElement('img'), { loading: 'lazy', src, width, height, alt: label }));
  } else Object.assign(cell, { dir: 'auto', textContent: label });
  return cell;
}

/** Shows choices in rows, to be picked by pointer or with the arrow keys. */
export function showGrid(context: FieldContext, edit: FieldEdit, grid: Grid, pick: (value: string) => void): void {
  const { choices, columns, swatches, behind } = grid;
  const page = context.view.ownerDocument;
  const cells = choices.map((choice) => cellFor(page, choice, swatches));
  const current = choices.findIndex(({ value }) => (swatches ? value.toLowerCase() : value) === edit.value);
  for (const [index, cell] of cells.entries()) cell.ariaSelected = String(index === current);
  const list = Object.assign(page.createElement('div'), { className: 'blockly-grid', role: 'listbox' });
  list.style.setProperty('--columns', `${Math.min(columns, cells.length)}`);
  if (behind) list.style.setProperty('--behind', behind);
  list.append(...cells);

  const indexOf = (target: EventTarget | null): number => cells.findIndex((cell) => cell.contains(target as Node));
  const choose = (index: number): void => {
    if (index < 0) return;
    edit.cancel();
    pick(choices[index]!.value);
  };
  context.listen(list, 'click', ({ target }) => choose(indexOf(target)));
  context.listen(list, 'keydown', (event) => {
    const at = indexOf(event.target);
    const right = list.matches(':dir(rtl)') ? -1 : 1;
    const ends = { Home: -at, End: cells.length - 1 - at };
    const step = { ArrowLeft: -right, ArrowRight: right, ArrowUp: -columns, ArrowDown: columns, ...ends }[event.key];
    if (step !== undefined) cells[at + step]?.focus();
    else if (event.key === 'Enter' || event.key === ' ') choose(at);
    else return;
    event.preventDefault();
  });
  context.popup(list);
  list.ariaLabel = list.parentElement!.ariaLabel;
  cells[Math.max(0, current)]?.focus();
}
