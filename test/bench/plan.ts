import type { Flags } from './flags.js';
import type { Contender } from './results.js';
import type { RowName } from './rows.js';
import { TARGETS } from './targets.js';

/** Beyond this, Blockly takes minutes to open a program. */
const PEER_LIMIT = 10_000;

/** One page's work: an editor opens a program, and runs some rows on it. */
export interface Heat {
  contender: Contender;
  bricks: number;
  rows: RowName[];
}

/** Masonry at every chosen size; Blockly at those that it can manage, and wherever a target needs it. */
export function planHeats({ renderers, sizes, rows, peer }: Flags): Heat[] {
  const heats: Heat[] = renderers.flatMap((contender) => sizes.map((bricks) => ({ contender, bricks, rows })));
  if (!peer) return heats;
  const peerRows = new Map(sizes.filter((bricks) => bricks <= PEER_LIMIT).map((bricks) => [bricks, new Set(rows)]));
  for (const { row, bricks, peerBricks } of TARGETS) {
    if (peerBricks === undefined || !rows.includes(row) || !sizes.includes(bricks)) continue;
    peerRows.set(peerBricks, (peerRows.get(peerBricks) ?? new Set<RowName>()).add(row));
  }
  for (const [bricks, needed] of peerRows) heats.push({ contender: 'blockly', bricks, rows: [...needed] });
  return heats;
}
