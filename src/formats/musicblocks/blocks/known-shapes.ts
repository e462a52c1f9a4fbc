import { MUSIC_PALETTES } from './music-palettes.js';
import type { Palette, Shape, Slot } from './shape.js';
import { TURTLE_PALETTES } from './turtle-palettes.js';

/** Names from the Python era, and what Music Blocks calls those blocks now. */
const LEGACY_NAMES: Readonly<Record<string, string>> = {
  chroma: 'grey',
  clean: 'clear',
  division2: 'divide',
  equal2: 'equal',
  fillscreen2: 'fillscreen',
  gray: 'grey',
  greater2: 'greater',
  hat: 'action',
  hue: 'color',
  ifelse: 'ifthenelse',
  less2: 'less',
  minus2: 'minus',
  plus2: 'plus',
  product2: 'multiply',
  random2: 'random',
  remainder2: 'mod',
  sandwichclampcollapsed: 'clamp',
  setchroma: 'setgrey',
  setgray: 'setgrey',
  seth: 'setheading',
  setvalue: 'setshade',
  setxy2: 'setxy',
  shell: 'turtleshell',
  stack: 'do',
  startfill: 'beginfill',
  stopfill: 'endfill',
  stopstack: 'break',
  string: 'text',
  value: 'shade',
  xcor: 'x',
  ycor: 'y',
};

/** The shape of every block that Music Blocks saves, by today's name and by legacy name. Spacers have none. */
export const KNOWN_SHAPES: ReadonlyMap<string, Shape> = shapesOf([...MUSIC_PALETTES, ...TURTLE_PALETTES]);

/** The two spacers that the palette offers. They are bricks until the file is read again. */
export const SPACER_SHAPES: ReadonlyMap<string, Shape> = shapesOf(
  TURTLE_PALETTES.filter(({ name }) => name === 'extras').map((extras) => ({
    ...extras,
    rows: 'vspace | flow | ↓\nhspace | any | ← | _',
  })),
);

/** Whether blocks of this name only make room. `fullscreen` is loaded as a `vspace`. */
export function isSpacer(name: string): boolean {
  return (
    name === 'hidden' || name === 'vspace' || name === 'hiddennoflow' || name === 'hspace' || name === 'fullscreen'
  );
}

function shapesOf(palettes: readonly Palette[]): Map<string, Shape> {
  const shapes = new Map<string, Shape>();
  for (const { name: category, color, rows } of palettes) {
    for (const row of rows.trim().split('\n')) {
      const [name = '', family = '', label = '', slots] = row.split('|').map((cell) => cell.trim());
      const statement = family === 'flow' || family === 'hat' || family === 'cap';
      shapes.set(name, {
        kind: statement ? 'statement' : 'expression',
        label,
        slots: slots?.split(', ').map(slotOf) ?? [],
        category,
        color,
        yields: statement || family === 'any' ? undefined : family,
        closedAbove: family === 'hat',
        closedBelow: family === 'hat' || family === 'cap',
      });
    }
  }
  for (const [legacy, name] of Object.entries(LEGACY_NAMES)) {
    const shape = shapes.get(name);
    if (shape !== undefined) shapes.set(legacy, shape);
  }
  return shapes;
}

function slotOf(cell: string): Slot {
  if (cell.startsWith('[')) return { holds: 'statement', label: cell.slice(1, -1) || undefined };
  if (cell === '?') return { holds: 'expression', boolean: true };
  if (cell === '...') return { holds: 'expression', repeats: true };
  return { holds: 'expression', label: cell === '_' ? undefined : cell };
}
