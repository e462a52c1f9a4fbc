import type { FieldFace, ShownField } from '../../../editor/api.js';
import { FAINT, LIT } from '../face-colors.js';
import { readGrid, type Grid } from './grid.js';

/** From one light to the next. A field of one line stays about as high as a row. */
function pitchOf({ field }: ShownField, { rows }: Grid): number {
  return field.multiline ? Math.max(6, Math.min(14, Math.floor(160 / rows))) : 5;
}

/** The lights, as they will shine. */
export const matrixFace: FieldFace = {
  suits: ({ field, value }) => readGrid(field, value) !== undefined,
  size(shown) {
    const grid = readGrid(shown.field, shown.value)!;
    const pitch = pitchOf(shown, grid);
    // The ends of a field of one line may be round.
    return { width: grid.columns * pitch + (shown.field.multiline ? 8 : 17), height: grid.rows * pitch + 7 };
  },
  draw(surface, shown, { x, y, width, height }) {
    const grid = readGrid(shown.field, shown.value)!;
    const { columns, rows, lights } = grid;
    const pitch = pitchOf(shown, grid);
    const side = pitch - (pitch > 8 ? 2 : 1);
    const left = x + Math.round((width - (columns - 1) * pitch - side) / 2);
    const top = y + Math.round((height - (rows - 1) * pitch - side) / 2);
    lights.forEach((lit, index) => {
      const corner = { x: left + (index % columns) * pitch, y: top + Math.floor(index / columns) * pitch };
      surface.box({ ...corner, width: side, height: side }, side / 4, lit ? LIT : FAINT);
    });
  },
};
