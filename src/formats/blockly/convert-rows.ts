import type { Part, RowPart } from '../../model/definition.js';
import { lookUp } from '../../model/json.js';

/** One of a block's inputs, with the fields before it. */
export interface Input {
  /** Such as `input_value`. */
  readonly kind: string;
  readonly align: string | undefined;
  readonly parts: readonly Part[];
}

const ALIGNMENTS: Readonly<Record<string, RowPart['row']>> = { RIGHT: 'end', CENTRE: 'center', CENTER: 'center' };

/** What `Block.getInputsInline` decides for a block that does not say. */
export function isInlineByDefault(inputs: readonly Input[]): boolean {
  const dummyFollows = (kind: string): boolean =>
    inputs.some((input, index) => input.kind === 'input_dummy' && inputs[index - 1]?.kind === kind);
  if (dummyFollows('input_dummy')) return false;
  return dummyFollows('input_value') || inputs.some(({ kind }) => kind === 'input_end_row');
}

/** As `RenderInfo.shouldStartNewRow_`. */
function startsRow(kind: string, previous: string, inline: boolean): boolean {
  if (previous === 'input_end_row' || kind === 'input_statement' || previous === 'input_statement') return true;
  return !inline && (kind === 'input_value' || kind === 'input_dummy' || previous === 'input_value');
}

/** The parts of all inputs, with a row part wherever Blockly breaks or aligns a row and a brick by itself would not. */
export function partsInRows(inputs: readonly Input[], inline: boolean): Part[] {
  const rows: Input[][] = [];
  for (const [index, input] of inputs.entries()) {
    if (index === 0 || startsRow(input.kind, inputs[index - 1]!.kind, inline)) rows.push([]);
    rows.at(-1)!.push(input);
  }
  let isOpen = false;
  return rows.flatMap((inRow) => {
    const parts = inRow.flatMap((input) => input.parts);
    if (parts.length === 0) return [];
    const row = lookUp(ALIGNMENTS, inRow[0]!.align?.toUpperCase() ?? '') ?? 'start';
    const { kind } = inRow.at(-1)!;
    const isBareNest = kind === 'input_statement' && parts.length === 1;
    const isNeeded = !isBareNest && (isOpen || row !== 'start');
    isOpen = kind !== 'input_statement' && (kind !== 'input_value' || inline);
    return isNeeded ? [{ row }, ...parts] : parts;
  });
}
