import { atlas, roam } from './atlas-rows.js';
import { compare, reopen, save } from './file-rows.js';
import { frameSample, pathFrom, stepsFor, WARM_UP, type Sample } from './frames.js';
import { graph } from './graph-row.js';
import { DRAGGED, LIFTED } from './pages/landmarks.js';
import { SHAPES } from './pages/shapes.js';
import type { Point } from './pages/subject.js';
import type { Course } from './results.js';
import { gap, live, magnify, mark, retype, scroll } from './scene-rows.js';
import type { Stage } from './stage.js';
import { VIEWPORT } from './tab.js';

/** One measurement. It sets the view that it needs, and throws if the editor did not do what was timed. */
export interface Row {
  title: string;
  /** `frame` is milliseconds that are worth comparing with an empty frame's. */
  unit: 'ms' | 'frame' | 'bytes';
  /** Left out, it runs on every course. */
  suits?(course: Course): boolean;
  measure(stage: Stage): Promise<Sample>;
}

const generated = ({ shape }: Course) => shape in SHAPES && shape !== 'names';
const named = ({ shape, contender }: Course) => shape === 'names' && contender === 'standard';
const ours = (course: Course) => generated(course) && !['blockly', 'bridge'].includes(course.contender);

const hasAtlas = ({ contender, shape }: Course) => contender === 'standard' && shape !== 'names';
const withFiles = (course: Course) => generated(course) && course.contender === 'standard' && course.bricks >= 100_000;

const onFile = ({ shape, contender }: Course) => shape === 'file' && contender.startsWith('standard');

/** The rows that `--rows` chooses from, in the order in which they run. */
export const ROWS = {
  open: { title: 'open', unit: 'ms', measure: async (stage) => ({ value: stage.openTime }) },
  heap: {
    title: 'JS heap',
    unit: 'bytes',
    suits: ({ shape }) => shape !== 'names',
    measure: async (stage) => ({ value: stage.heapGrowth / stage.size }),
  },
  pan: { title: 'pan', unit: 'frame', suits: generated, measure: pan },
  drag: { title: `drag ${DRAGGED} bricks`, unit: 'frame', suits: generated, measure: drag },
  edit: { title: 'edit a field', unit: 'frame', suits: generated, measure: edit },
  zoom: { title: 'zoom from 1 to 0.2', unit: 'frame', suits: generated, measure: zoom },
  overview: { title: 'pan, all in view', unit: 'frame', suits: generated, measure: overview },
  jump: { title: 'jump, until drawn', unit: 'ms', suits: ours, measure: jump },
  lift: {
    title: `pick up or drop ${LIFTED.toLocaleString('en')}`,
    unit: 'ms',
    suits: (course) => course.shape === 'chain' && course.bricks > LIFTED,
    measure: lift,
  },
  gap: {
    title: 'drag along a stack, with the gap',
    unit: 'frame',
    suits: (course) => ours(course) && course.shape === 'chain',
    measure: gap,
  },
  live: {
    title: '200 live views',
    unit: 'frame',
    suits: (course) => ours(course) && course.shape === 'stacks',
    measure: live,
  },
  retype: { title: 'densest part: edit a field', unit: 'frame', suits: onFile, measure: retype },
  mark: { title: 'densest part: mark 8 bricks', unit: 'frame', suits: onFile, measure: mark },
  magnify: { title: 'densest part: zoom', unit: 'frame', suits: onFile, measure: magnify },
  scroll: { title: 'densest part: scroll', unit: 'frame', suits: onFile, measure: scroll },
  graph: { title: 'graph: pan', unit: 'frame', suits: onFile, measure: graph },
  atlas: { title: 'atlas, until shown', unit: 'ms', suits: hasAtlas, measure: atlas },
  roam: {
    title: 'atlas: move the pointer',
    unit: 'frame',
    // A chain is one cell, so the pointer changes nothing.
    suits: (course) => hasAtlas(course) && course.shape !== 'chain',
    measure: roam,
  },
  search: {
    title: 'search',
    unit: 'ms',
    suits: ({ contender, shape }) => contender === 'standard' && shape !== 'names' && shape !== 'file',
    measure: search,
  },
  diff: {
    title: 'diff, 100 edits',
    unit: 'ms',
    suits: (course) => ours(course) && course.contender === 'auto',
    measure: async ({ tab }) => ({ value: await tab.call('diff') }),
  },
  save: { title: 'save, longest frame', unit: 'frame', suits: withFiles, measure: save },
  compare: { title: 'compare, longest frame', unit: 'frame', suits: withFiles, measure: compare },
  bytes: { title: 'open from bytes, longest frame', unit: 'frame', suits: withFiles, measure: reopen },
  index: {
    title: 'index names, longest frame',
    unit: 'frame',
    suits: named,
    measure: index,
  },
  menu: { title: 'open a name menu', unit: 'frame', suits: named, measure: menu },
  rename: { title: 'rename, until drawn', unit: 'frame', suits: named, measure: rename },
  checks: {
    title: 'run all checks',
    unit: 'ms',
    suits: named,
    measure: async ({ tab }) => ({ value: await tab.call('checks') }),
  },
  indexed: {
    title: 'JS heap, with the index',
    unit: 'bytes',
    suits: named,
    measure: async (stage) => ({ value: (await stage.measureHeap()) / stage.size }),
  },
} satisfies Record<string, Row>;

export type RowName = keyof typeof ROWS;

const CORNER = { x: 20, y: 40 };

const plus = (point: Point, x: number, y: number) => ({ x: point.x + x, y: point.y + y });
const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

async function pan(stage: Stage) {
  await stage.showBrick(stage.landmarks.first, CORNER);
  const { x } = (await stage.tab.call('cornersOf', [stage.landmarks.first]))[0]!;
  // The last gap between two stacks that is in view.
  const { pitch } = stage.landmarks;
  const press = { x: x + pitch * Math.floor((VIEWPORT.width - 40 - x) / pitch) - 12, y: 620 };
  return panFrom(stage, 'pan', press, stage.options.shape === 'chain' ? { x: 1, y: -9 } : { x: -14, y: -8 });
}

async function overview(stage: Stage) {
  const { tab, landmarks } = stage;
  await tab.call('fit');
  await tab.call('settle');
  // A little further out, about the centre, so that the whole program stays in view while it moves.
  const fitted = await tab.call('view');
  const zoom = fitted.zoom * 0.85;
  const margin = (1 / zoom - 1 / fitted.zoom) / 2;
  await tab.call('setView', { ...plus(fitted, -VIEWPORT.width * margin, -VIEWPORT.height * margin), zoom });
  await tab.call('settle');
  const [top] = await tab.call('cornersOf', [landmarks.first]);
  const press = { x: VIEWPORT.width / 2, y: Math.round(top!.y) - 12 };
  const sample = await panFrom(stage, 'overview', press, { x: 1, y: 0 });
  for (const { x, y } of await tab.call('cornersOf', [landmarks.first, landmarks.last])) {
    if (x < 0 || y < 0 || x > VIEWPORT.width || y > VIEWPORT.height) throw new Error('A stack is out of view.');
  }
  return sample;
}

async function panFrom(stage: Stage, row: string, press: Point, stride: Point) {
  const { tab, landmarks } = stage;
  const start = plus(press, Math.sign(stride.x) * 24, 0);
  const path = pathFrom(start, stride, stage.options.frames);
  return stage.holding(press, start, async () => {
    const before = await tab.call('cornersOf', [landmarks.first, landmarks.last]);
    const stamps = await stage.timed(row, stage.options.shape === 'chain' ? 500 : 5_000, () => tab.stampMoves(path));
    const after = await tab.call('cornersOf', [landmarks.first, landmarks.last]);
    const expected = before.map((corner) => plus(corner, stride.x * path.length, stride.y * path.length));
    if (after.some((corner, index) => distance(corner, expected[index]!) > 2)) {
      throw new Error('The program did not follow the pointer.');
    }
    return frameSample(stamps);
  });
}

async function drag(stage: Stage) {
  const { tab, landmarks } = stage;
  const { dragged, above } = landmarks;
  const ids = above ? [...dragged, above] : dragged;
  await stage.showBrick(dragged[0]!, plus(CORNER, 300, 160));
  const before = await tab.call('cornersOf', ids);
  const press = plus(before[0]!, 8, 14);
  const start = plus(press, 80, 10);
  // Half way between two columns of stacks, where nothing is near enough to snap.
  const end = plus(press, landmarks.pitch / 2, 100);
  const stamps = await stage.holding(press, start, async () => {
    const path = pathFrom(start, { x: 8, y: 3 }, stage.options.frames);
    const result = await stage.timed('drag', 2_000, () => tab.stampMoves(path));
    await tab.page.mouse.move(end.x, end.y);
    return result;
  });
  const after = await tab.call('cornersOf', ids);
  await tab.call('undo');
  const shift = plus(end, -press.x, -press.y);
  // An editor may start to follow the pointer a few pixels late, or nudge what is dropped near a connection.
  const moved = after.filter((corner, index) => distance(corner, plus(before[index]!, shift.x, shift.y)) < 60);
  if (moved.length !== dragged.length) throw new Error(`The drag moved ${moved.length} bricks, not ${dragged.length}.`);
  return frameSample(stamps);
}

async function edit(stage: Stage) {
  const { field } = stage.landmarks;
  if (!field) throw new Error('The first stack has no number to edit.');
  await stage.showBrick(stage.landmarks.first, CORNER);
  // No value comes twice, and each has another width than the one before.
  const values = Array.from(
    { length: stepsFor(stage.options.frames) },
    (_, index) => (101 + index) * 10 ** (index % 3),
  );
  return frameSample(await stage.timed('edit', 50, () => stage.tab.call('stampEdits', field.id, field.name, values)));
}

async function zoom(stage: Stage) {
  const { tab, options } = stage;
  await stage.showBrick(stage.landmarks.first, CORNER);
  const view = await tab.call('view');
  const timed = Array.from({ length: options.frames }, (_, index) => 0.2 ** ((index + 1) / options.frames));
  const warmUp = Array.from({ length: WARM_UP }, (_, index) => 1.01 ** (WARM_UP - 1 - index));
  const views = [...warmUp, ...timed, 0.2].map((zoom) => ({ ...view, zoom }));
  const stamps = await stage.timed('zoom', 10_000, () => tab.call('stampViews', views));
  const reached = (await tab.call('view')).zoom;
  if (Math.abs(reached - 0.2) > 0.001) throw new Error(`The zoom ended at ${reached}.`);
  return frameSample(stamps);
}

/** The slowest of several. */
async function jump(stage: Stage) {
  const times = [];
  for (const id of stage.landmarks.scattered) {
    const view = await stage.viewWith(id, { x: 400, y: 300 });
    times.push(await stage.timed('jump', 200, () => stage.tab.call('jump', view)));
  }
  return { value: Math.max(...times) };
}

/** The longest frame from before the press until after the drop. */
async function lift(stage: Stage) {
  const { tab, landmarks } = stage;
  const ids = landmarks.lifted!;
  await stage.showBrick(ids[0], plus(CORNER, 300, 160));
  const before = await tab.call('cornersOf', ids);
  const press = plus(before[0]!, 8, 14);
  const value = await stage.timed('lift', 5_000, async () => {
    await tab.call('watchFrames');
    await stage.holding(press, plus(press, 300, 0), () => tab.page.mouse.move(press.x + 400, press.y, { steps: 4 }));
    return tab.call('longestFrame');
  });
  const after = await tab.call('cornersOf', ids);
  await tab.call('undo');
  if (after.some((corner, index) => distance(corner, plus(before[index]!, 400, 0)) > 2))
    throw new Error('The stack did not move.');
  return { value };
}

async function search(stage: Stage) {
  await stage.showBrick(stage.landmarks.first, CORNER);
  return { value: await stage.timed('search', 5_000, () => stage.tab.call('search', '77')) };
}

/** It was timed as the program opened, so the counters are not its own. */
async function index(stage: Stage): Promise<Sample> {
  stage.counted = {};
  return { value: stage.indexFrame! };
}

async function menu(stage: Stage): Promise<Sample> {
  const { tab, landmarks } = stage;
  await stage.showBrick(landmarks.first, plus(CORNER, 300, 60));
  try {
    return { value: await stage.timed('menu', 1_000, () => tab.call('nameMenu', landmarks.named!)) };
  } finally {
    await tab.page.keyboard.press('Escape');
  }
}

async function rename(stage: Stage): Promise<Sample> {
  await stage.showBrick(stage.landmarks.first, plus(CORNER, 300, 60));
  const { time, uses, affected, laidOut } = await stage.timed('rename', 50, () => stage.tab.call('rename'));
  const title = `${uses.toLocaleString('en')} uses and their ancestors`;
  return { value: time, laidOut: { title, value: laidOut, most: affected } };
}
