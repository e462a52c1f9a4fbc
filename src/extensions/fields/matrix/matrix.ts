import type { ExtensionCode, FieldContext, FieldEdit } from '../../../editor/api.js';
import { h, textButton } from '../../shared/elements.js';
import { arrowStep } from '../../shared/keys.js';
import { matrixFace } from './face.js';
import { readGrid, writeGrid, type Grid } from './grid.js';
import STYLE from './matrix.css?inline';

/** The lights on a straight line between two, with both ends. */
function lineOf(from: number, to: number, columns: number): number[] {
  const across = (to % columns) - (from % columns);
  const down = Math.floor(to / columns) - Math.floor(from / columns);
  const steps = Math.max(Math.abs(across), Math.abs(down), 1);
  return Array.from(
    { length: steps + 1 },
    (_, step) => from + Math.round((across * step) / steps) + Math.round((down * step) / steps) * columns,
  );
}

/** Lights to press, or to paint by dragging. Closing keeps them all in one edit. */
function editLights(context: FieldContext, edit: FieldEdit, text: string, grid: Grid): void {
  const { t } = context;
  const { columns, rows } = grid;
  const lights = [...grid.lights];
  const cells = lights.map((lit, index) =>
    h('div', {
      role: 'checkbox',
      ariaChecked: String(lit),
      ariaLabel: t('Row {row}, column {column}', {
        row: Math.floor(index / columns) + 1,
        column: (index % columns) + 1,
      }),
      tabIndex: index === 0 ? 0 : -1,
    }),
  );
  const board = h('div', { className: 'lights', role: 'group', ariaLabel: t('Lights') }, ...cells);
  board.style.setProperty('--columns', `${columns}`);

  const set = (indices: Iterable<number>, lit: boolean): void => {
    for (const index of indices) {
      lights[index] = lit;
      cells[index]!.ariaChecked = String(lit);
    }
    edit.draft?.(writeGrid(text, lights));
  };
  const done = (): void => edit.commit(writeGrid(text, lights));
  const indexOf = (target: EventTarget | null): number => cells.indexOf(target as HTMLDivElement);

  /** What a press that is going on makes of the lights that it passes. */
  let painting: boolean | undefined;
  /** The light that it passed last, unless it has left the board since. */
  let last: number | undefined;
  context.listen(board, 'pointerdown', ({ target, button, pointerId }) => {
    const index = indexOf(target);
    if (index < 0 || button !== 0) return;
    // A finger is captured by the light that it lands on, and would pass no other.
    cells[index]!.releasePointerCapture(pointerId);
    painting = !lights[index];
    last = index;
    set([index], painting);
  });
  context.listen(board, 'pointerleave', () => (last = undefined));
  context.listen(board, 'pointerover', ({ target, buttons }) => {
    if (buttons === 0) painting = undefined;
    const index = indexOf(target);
    if (painting === undefined || index < 0) return;
    // A quick stroke has fewer events than lights.
    set(lineOf(last ?? index, index, columns), painting);
    last = index;
  });
  // A screen reader clicks without a pointer.
  context.listen(board, 'click', ({ target, detail }) => {
    const index = indexOf(target);
    if (detail === 0 && painting === undefined && index >= 0) set([index], !lights[index]);
    painting = undefined;
  });
  context.listen(board, 'focusin', ({ target }) => {
    for (const cell of cells) cell.tabIndex = cell === target ? 0 : -1;
  });
  context.listen(board, 'keydown', (event) => {
    const index = indexOf(event.target);
    const step = arrowStep(event.key);
    if (step) {
      const column = Math.max(0, Math.min(columns - 1, (index % columns) + step[0]));
      const row = Math.max(0, Math.min(rows - 1, Math.floor(index / columns) + step[1]));
      cells[row * columns + column]!.focus();
    } else if (event.key === ' ') set([index], !lights[index]);
    else if (event.key === 'Enter') done();
    else return;
    event.preventDefault();
  });
  const buttons = [
    textButton(context, t('All off'), () => set(lights.keys(), false)),
    textButton(context, t('All on'), () => set(lights.keys(), true)),
    textButton(context, t('OK'), done),
  ];
  context.popup(h('div', { className: 'matrix' }, board, h('div', { className: 'actions' }, ...buttons)));
}

function editMatrix(context: FieldContext, edit: FieldEdit): unknown {
  const { field, value } = edit;
  const grid = readGrid(field, value);
  if (grid) return editLights(context, edit, value as string, grid);
  return context.editField({ ...edit, field: { ...field, input: 'text' } }, context.signal);
}

export default {
  start: (context) => void context.addStyle(STYLE),
  fieldFaces: { matrix: matrixFace },
  fieldEditors: { matrix: editMatrix },
} satisfies ExtensionCode;
