import type { Field, Json } from '../../../editor/api.js';

const MAX_SIDE = 64;
const MAX_LENGTH = 20_000;

/** The lights that a text stands for, row by row. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly lights: readonly boolean[];
}

function gridOf(lights: readonly boolean[], columns: number): Grid | undefined {
  const rows = lights.length / columns;
  const fits = [columns, rows].every((side) => Number.isInteger(side) && side > 0 && side <= MAX_SIDE);
  return fits ? { columns, rows, lights } : undefined;
}

/** Reads Scratch's run of `0` and `1`, or MakeCode's lines of `.` and `#`. */
export function readGrid({ settings }: Field, value: Json): Grid | undefined {
  if (typeof value !== 'string' || value.length > MAX_LENGTH) return undefined;
  if (/^[01]+$/.test(value)) {
    const lights = Array.from(value, (digit) => digit === '1');
    return gridOf(lights, Number(settings?.columns ?? Math.sqrt(value.length)));
  }
  if (!/^`?[\s.#]+`?$/.test(value)) return undefined;
  const lines = value.split('\n').map((line) => line.replace(/[\s`]/g, ''));
  const rows = lines.filter((line) => line !== '');
  const columns = rows[0]?.length ?? 0;
  if (rows.some((row) => row.length !== columns)) return undefined;
  return gridOf(
    Array.from(rows.join(''), (mark) => mark === '#'),
    columns,
  );
}

/** The text with other lights. All else in it stays as it was. */
export function writeGrid(text: string, lights: readonly boolean[]): string {
  const [off, on] = /^[01]/.test(text) ? ['0', '1'] : ['.', '#'];
  let index = 0;
  return text.replace(/[01.#]/g, () => (lights[index++] ? on : off));
}
