import type { Course, Results } from './results.js';
import type { RowName } from './rows.js';

/** The most that Masonry may take for a row on a course. */
export interface Target extends Course {
  row: RowName;
  title: string;
  /** The limit is on the 95th percentile, and not on the mean. */
  p95?: boolean;
  /** The size at which Blockly must run the same row. */
  peerBricks?: number;
  /** Undefined if the run left out what the limit depends on. */
  limit(results: Results): number | undefined;
}

const FRAME_ROWS = ['pan', 'drag', 'edit', 'zoom', 'overview'] as const;
const bare = (bricks: number, shape: Course['shape'] = 'stacks'): Course => ({ contender: 'auto', shape, bricks });

function within(row: RowName, course: Course, title: string, other: Course, times: number, otherRow = row): Target {
  const limit = (results: Results) => {
    const sample = results.get(other, otherRow);
    return sample && sample.value * times;
  };
  return { ...course, row, title, limit };
}

function beatPeer(row: RowName, course: Course, times: number, peerBricks = course.bricks): Target {
  const title = `${times}x Blockly${peerBricks === course.bricks ? '' : ` at ${peerBricks.toLocaleString('en')}`}`;
  return { ...within(row, course, title, { ...bare(peerBricks), contender: 'blockly' }, 1 / times), peerBricks };
}

function emptyFrames(row: RowName, course: Course, frames: number): Target {
  return { ...course, row, title: `${frames} empty frames`, limit: (results) => results.emptyFrame * frames };
}

const bytes = (course: Course, most: number): Target => ({
  ...course,
  row: 'heap',
  title: `${most} bytes a brick`,
  limit: () => most,
});

/** Ten times the bricks cost at most twelve times the time and the heap, which is counted by the brick. */
function scales(course: Course): Target[] {
  const tenth = { ...course, bricks: course.bricks / 10 };
  return [within('open', course, '12x a tenth', tenth, 12), within('heap', course, '12x a tenth', tenth, 1.2)];
}

const NAMED: Course = { contender: 'standard', shape: 'names', bricks: 1_000_000 };

const BRIDGED: Course = { contender: 'bridge', shape: 'stacks', bricks: 10_000 };

const onFile = (contender: Course['contender']): Course => ({ contender, shape: 'file', bricks: 0 });

export const TARGETS: readonly Target[] = [
  beatPeer('open', bare(10_000), 20),
  ...(['pan', 'drag', 'edit'] as const).map((row) => beatPeer(row, bare(10_000), 8)),
  ...(['zoom', 'overview'] as const).map((row) => beatPeer(row, bare(10_000), 20)),
  beatPeer('open', bare(100_000), 1, 2_000),
  ...FRAME_ROWS.map((row) => emptyFrames(row, bare(100_000), 2)),
  ...FRAME_ROWS.map((row) => emptyFrames(row, { ...bare(100_000), contender: 'standard' }, 2)),
  bytes(bare(100_000), 600),
  { ...beatPeer('open', bare(0, 'file'), 1 / 0.7, 1000), title: '0.7 of Blockly at 1,000' },
  ...scales(bare(200_000, 'scratch')),
  ...(['stacks', 'chain', 'loose'] as const)
    .map((shape) => bare(1_000_000, shape))
    .flatMap((course) => [
      beatPeer('open', course, 1, 10_000),
      ...FRAME_ROWS.flatMap((row) => [emptyFrames(row, course, 1.5), { ...emptyFrames(row, course, 3), p95: true }]),
      emptyFrames('jump', course, 15),
      emptyFrames('lift', course, 4),
      within('diff', course, 'opening it', course, 1, 'open'),
      within('search', { ...course, contender: 'standard' }, 'opening it', course, 1, 'open'),
      within('atlas', { ...course, contender: 'standard' }, 'opening it', course, 1, 'open'),
      emptyFrames('roam', { ...course, contender: 'standard' }, 1.25),
      ...(['bytes', 'save', 'compare'] as const).map((row) =>
        emptyFrames(row, { ...course, contender: 'standard' }, 10),
      ),
      bytes(course, 400),
      ...scales(course),
    ]),
  within('open', NAMED, 'opening it without names', { ...NAMED, shape: 'stacks' }, 1),
  emptyFrames('index', NAMED, 6),
  emptyFrames('menu', NAMED, 3),
  emptyFrames('rename', NAMED, 10),
  within('checks', NAMED, 'opening it', NAMED, 1, 'open'),
  { ...bytes(NAMED, 250), row: 'indexed' },
  ...(['retype', 'mark'] as const).flatMap((row) => [
    emptyFrames(row, onFile('standard'), 1.15),
    emptyFrames(row, onFile('standard-dense'), 1.25),
  ]),
  ...(['retype', 'mark', 'magnify', 'scroll'] as const).map((row) => emptyFrames(row, onFile('standard-slow'), 1.75)),
  emptyFrames('graph', onFile('standard'), 1.25),
  emptyFrames('atlas', onFile('standard'), 15),
  emptyFrames('roam', onFile('standard'), 1.25),
  emptyFrames('gap', { contender: 'standard', shape: 'chain', bricks: 50_000 }, 1.5),
  emptyFrames('live', { contender: 'standard', shape: 'stacks', bricks: 1_000_000 }, 1.5),
  within('open', BRIDGED, '2x a headless load', { ...BRIDGED, contender: 'headless' }, 2),
  ...(['pan', 'drag', 'edit', 'zoom'] as const).map((row) => emptyFrames(row, BRIDGED, 1.25)),
];
