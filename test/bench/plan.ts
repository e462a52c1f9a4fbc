import type { Flags } from './flags.js';
import type { Shape } from './pages/shapes.js';
import type { Contender, Course } from './results.js';
import { ROWS, type Row, type RowName } from './rows.js';
import { TARGETS } from './targets.js';

/** Beyond this, Blockly takes minutes to open a program. */
const PEER_LIMIT = 10_000;

/** One page's work: an editor opens a program, and runs some rows on it. */
export interface Heat extends Course {
  rows: RowName[];
}

function cross(contenders: readonly Contender[], shapes: readonly Shape[], sizes: readonly number[]): Course[] {
  return contenders.flatMap((contender) =>
    shapes.flatMap((shape) => sizes.map((bricks) => ({ contender, shape, bricks }))),
  );
}

/** What runs when no flag chooses. */
const EVERYTHING = [
  ...cross(['auto'], ['stacks'], [10_000]),
  ...cross(['auto'], ['stacks', 'chain', 'loose'], [100_000, 1_000_000]),
  ...cross(['auto'], ['scratch'], [20_000, 200_000]),
  ...cross(['standard'], ['stacks'], [100_000, 1_000_000]),
  ...cross(['standard'], ['chain', 'loose', 'names'], [1_000_000]),
  ...cross(['standard'], ['chain'], [50_000]),
  ...cross(['slow', 'dense'], ['stacks'], [100_000]),
  ...cross(['bridge'], ['stacks'], [10_000]),
  ...cross(['webgl'], ['stacks'], [10_000, 100_000]),
];

const ON_FILE = ['auto', 'standard', 'standard-dense', 'standard-slow'] as const;

/** Only the program of stacks has a form in Blockly's JSON. */
const isPossible = ({ contender, shape }: Course) => contender !== 'bridge' || shape === 'stacks';

/** The load that the bridge adds its own to. */
function headlessFor(heat: Heat): Heat[] {
  const rows = heat.rows.filter((row) => row === 'open' || row === 'heap');
  return heat.contender === 'bridge' && rows.length > 0 ? [{ ...heat, contender: 'headless', rows }] : [];
}

/** Masonry on every chosen course; Blockly on those that it can manage, and wherever a target needs it. */
export function planHeats({ renderers, sizes, shapes, rows, peer, masonry, file }: Flags): Heat[] {
  const chosen =
    renderers || sizes || shapes
      ? cross(renderers ?? ['auto'], shapes ?? ['stacks'], sizes ?? [10_000, 100_000])
      : EVERYTHING;
  const courses = [
    ...chosen.filter(({ shape }) => shape !== 'file'),
    ...(file ? cross(renderers ?? ON_FILE, ['file'], [0]) : []),
  ];
  const rowsOf = (course: Course) => rows.filter((name) => (ROWS[name] as Row).suits?.(course) ?? true);
  const heats = courses
    .filter(isPossible)
    .map((course) => ({ ...course, rows: rowsOf(course) }))
    .filter((heat) => heat.rows.length > 0);

  const peerRows = new Map<number, Set<RowName>>();
  const need = (bricks: number, row: RowName) =>
    peerRows.set(bricks, (peerRows.get(bricks) ?? new Set<RowName>()).add(row));
  for (const heat of peer ? heats : []) {
    if (heat.shape === 'stacks' && heat.bricks <= PEER_LIMIT)
      for (const row of rowsOf({ ...heat, contender: 'blockly' })) need(heat.bricks, row);
    for (const { row, bricks, shape, peerBricks } of TARGETS)
      if (peerBricks && shape === heat.shape && bricks === heat.bricks && heat.rows.includes(row))
        need(peerBricks, row);
  }
  const peerHeats = Array.from(peerRows, ([bricks, needed]): Heat => ({
    contender: 'blockly',
    shape: 'stacks',
    bricks,
    rows: [...needed],
  }));
  return [...(masonry ? [...heats, ...heats.flatMap(headlessFor)] : []), ...peerHeats];
}
