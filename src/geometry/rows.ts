import type { Outline } from '../model/definition.js';
import { BAR, GAP, INSET, PADDING, PLUG_DEPTH, ROW, SMALL_ROW } from './metrics.js';
import { endDepth } from './pen.js';
import type { BrickShape, Extent, ShapePart } from './shape.js';

type Alignment = Extract<ShapePart, { kind: 'row' }>['align'];

/** Something that sits inside a row. */
export interface Cell {
  /** The index of a part, or one of the brick's marks. */
  readonly part: number | 'fold' | 'comment';
  readonly width: number;
  readonly height: number;
  readonly role: 'label' | 'caption' | 'field' | 'arg';
}

/** A line of cells, which a side argument or a nest may end. */
export interface Row {
  readonly cells: Cell[];
  side?: number;
  nest?: number;
  /** Left out, labels are at the start and captions at the end. */
  align?: Alignment;
  /** The height in which the cells are centred. */
  band: number;
  /** Before the first cell. */
  lead: number;
  /** After the last cell. */
  trail: number;
  width: number;
}

const even = (length: number): number => 2 * Math.ceil(length / 2);

export function emptySocket(outline: Outline = 'plug'): Extent {
  const left = { x: outline === 'plug' ? PLUG_DEPTH : 0, y: SMALL_ROW / 2 };
  return { width: outline === 'hexagon' ? 40 : 32, height: SMALL_ROW, left };
}

function cellOf(part: Exclude<ShapePart, { kind: 'nest' | 'row' }>, index: number): Cell {
  const { width, height } = part.kind === 'arg' ? (part.child ?? emptySocket(part.outline)) : part;
  const role = part.kind === 'label' && part.align === 'end' ? 'caption' : part.kind;
  return { part: index, width: Math.ceil(width), height: Math.ceil(height), role };
}

/** The room between a cell and the left or right end of its row. */
function margin(cell: Cell | undefined, outline: Outline, band: number): number {
  const end = endDepth(outline, band);
  if (outline === 'plug') return cell?.role === 'field' || cell?.role === 'arg' ? GAP : PADDING;
  if (outline === 'hexagon') return cell?.role === 'arg' ? end - 2 : end + 2;
  if (cell?.role !== 'arg') return Math.max(PADDING, Math.ceil(end * 0.7));
  // A short argument sits where the end is widest. A tall one must clear the curve.
  return band - cell.height > 2 * INSET || band <= 40 ? INSET : INSET + 2;
}

/** `stacked` is set for one of several rows in a round or hexagonal outline, whose ends it must clear at any height. */
function measure(row: Row, outline: Outline, least: number, stacked: boolean): void {
  const { cells } = row;
  const [first] = cells;
  // A lone field is the whole of a round literal.
  const filled = !stacked && outline === 'round' && cells.length === 1 && first?.role === 'field';
  const tallest = cells.reduce((most, { height }) => Math.max(most, height + (filled ? 0 : 2 * INSET)), least);
  row.band = even(tallest);
  row.lead = filled ? 0 : margin(first, outline, row.band);
  row.trail = row.side !== undefined ? PLUG_DEPTH + GAP : filled ? 0 : margin(cells.at(-1), outline, row.band);
  if (stacked) row.lead = row.trail = endDepth(outline, Infinity) + (outline === 'round' ? -6 : 2);
  if (filled) cells[0] = { ...first, width: Math.max(first.width + 6, 28), height: row.band };
  row.width = cells.reduce((sum, { width }) => sum + width + GAP, row.lead + row.trail - (first ? GAP : 0));
  if (!row.align && first?.role !== 'caption' && cells.some(({ role }) => role === 'caption')) row.width += GAP;
}

/** Breaks the parts that show into measured rows. */
export function rowsOf({ parts, folded, commented }: BrickShape, outline: Outline): Row[] {
  const newRow = (): Row => ({ cells: [], band: 0, lead: 0, trail: 0, width: 0 });
  const rows = [newRow()];
  const firstNest = parts.findIndex(({ kind }) => kind === 'nest');
  let hidden = false;
  // A break waits for a part to follow it, so that it never makes an empty row.
  let align: Alignment | undefined;
  parts.forEach((part, index) => {
    const folds = part.kind === 'arg' || part.kind === 'row' || (part.kind === 'label' && part.align === 'end');
    if (folded && (firstNest < 0 ? folds : index >= firstNest)) {
      hidden = true;
      return;
    }
    if (part.kind === 'row') {
      ({ align } = part);
      return;
    }
    let row = rows.at(-1)!;
    if (part.kind !== 'nest') {
      if (row.side !== undefined || (align && row.cells.length > 0)) rows.push((row = newRow()));
      if (align) row.align = align;
    }
    align = undefined;
    if (part.kind === 'nest') {
      row.nest = index;
      rows.push(newRow());
    } else if (part.kind === 'arg' && !part.inline && outline === 'plug') row.side = index;
    else row.cells.push(cellOf(part, index));
  });

  const { cells } = rows[0]!;
  const caption = cells.findIndex(({ role }) => role === 'caption');
  if (hidden)
    cells.splice(caption < 0 ? cells.length : caption, 0, { part: 'fold', width: 26, height: 16, role: 'label' });
  if (commented) cells.unshift({ part: 'comment', width: 16, height: 16, role: 'label' });
  rows.forEach((row, index) => {
    const bar = index > 0 && row.side === undefined;
    const least = outline !== 'plug' ? SMALL_ROW : !bar ? ROW : row.cells.length > 0 ? ROW - INSET : BAR;
    measure(row, outline, least, outline !== 'plug' && rows.length > 1);
  });
  return rows;
}
