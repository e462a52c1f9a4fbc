import type { Contender, Results } from './results.js';
import type { RowName } from './rows.js';

/** The most that Masonry's default renderer may take for a row at a size. */
export interface Target {
  row: RowName;
  /** The default is `auto`. */
  contender?: Contender;
  bricks: number;
  title: string;
  /** The size at which Blockly must run the same row. */
  peerBricks?: number;
  /** Undefined if the run left out what the limit depends on. */
  limit(results: Results): number | undefined;
}

function beatPeer(row: RowName, bricks: number, times: number, peerBricks = bricks): Target {
  const title = peerBricks === bricks ? `${times}x Blockly` : `${times}x Blockly at ${peerBricks.toLocaleString('en')}`;
  const limit = (results: Results) => {
    const peer = results.get('blockly', row, peerBricks);
    return peer && peer.value / times;
  };
  return { row, bricks, title, peerBricks, limit };
}

function withinEmptyFrames(row: RowName, bricks: number, frames: number): Target {
  return { row, bricks, title: `${frames} empty frames`, limit: (results) => results.emptyFrame * frames };
}

export const TARGETS: readonly Target[] = [
  beatPeer('open', 10_000, 20),
  ...(['pan', 'drag', 'edit'] as const).map((row) => beatPeer(row, 10_000, 8)),
  ...(['zoom', 'overview'] as const).map((row) => beatPeer(row, 10_000, 20)),
  beatPeer('open', 100_000, 1, 2_000),
  ...(['pan', 'drag', 'edit', 'zoom', 'overview'] as const).map((row) => withinEmptyFrames(row, 100_000, 2)),
  ...(['pan', 'drag', 'edit', 'zoom', 'overview'] as const).map((row): Target => ({
    ...withinEmptyFrames(row, 100_000, 2),
    contender: 'standard',
  })),
  { row: 'heap', bricks: 100_000, title: '600 bytes a brick', limit: () => 600 },
];
