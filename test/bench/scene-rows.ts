// The rows that time the living scene: work on the densest part of a real project, the gap, and live views.
import { frameSample, pathFrom, stepsFor } from './frames.js';
import type { Stage } from './stage.js';

const ZOOM = 0.6;
const LIVE_VIEWS = 200;

async function showDensest({ tab }: Stage) {
  await tab.call('showDensest', ZOOM);
  await tab.call('settle');
  return tab.call('view');
}

export async function retype(stage: Stage) {
  const { tab, options } = stage;
  await showDensest(stage);
  const field = await tab.call('middleField');
  if (!field) throw new Error('No number or text is in view.');
  // No value comes twice, and each has another width than the one before.
  const values = Array.from({ length: stepsFor(options.frames) }, (_, index) => (101 + index) * 10 ** (index % 3));
  return frameSample(await stage.timed('retype', 20, () => tab.call('stampEdits', field.id, field.name, values)));
}

export async function mark(stage: Stage) {
  const { tab, options } = stage;
  await showDensest(stage);
  const stamps = await stage.timed('mark', 500, () => tab.call('stampMarks', stepsFor(options.frames)));
  await tab.call('unmark');
  return frameSample(stamps);
}

/** In equal ratios, to half the zoom and back up to one and a half times. */
export async function magnify(stage: Stage) {
  const view = await showDensest(stage);
  const steps = stepsFor(stage.options.frames);
  const ratio = 6 ** (1 / steps);
  const turn = Math.log(2) / Math.log(ratio);
  const views = Array.from({ length: steps }, (_, index) => ({
    ...view,
    zoom: (ZOOM / 2) * ratio ** Math.abs(index + 1 - turn),
  }));
  return frameSample(await stage.timed('magnify', 10_000, () => stage.tab.call('stampViews', views)));
}

/** By 16 pixels a frame, with the densest part half way. */
export async function scroll(stage: Stage) {
  const { tab, options } = stage;
  const view = await showDensest(stage);
  const viewAt = (step: number) => ({ ...view, y: view.y + (16 * step - 8 * options.frames) / ZOOM });
  await tab.call('setView', viewAt(0));
  await tab.call('settle');
  const views = Array.from({ length: stepsFor(options.frames) }, (_, index) => viewAt(index + 1));
  return frameSample(await stage.timed('scroll', 10_000, () => tab.call('stampViews', views)));
}

/** One brick is taken out of the stack, and carried down along it. */
export async function gap(stage: Stage) {
  const { tab, landmarks, options } = stage;
  const [id] = landmarks.scattered as [string];
  await stage.showBrick(id, { x: 320, y: 40 });
  const [corner] = await tab.call('cornersOf', [id]);
  const press = { x: corner!.x + 8, y: corner!.y + 14 };
  const start = { x: press.x + 10, y: press.y + 40 };
  await tab.call('watchGaps');
  await tab.page.keyboard.down('Alt');
  const stamps = await stage.holding(press, start, () =>
    stage.timed('gap', 2_000, () => tab.stampMoves(pathFrom(start, { x: 0, y: 8 }, options.frames))),
  );
  await tab.page.keyboard.up('Alt');
  await tab.call('undo');
  const opened = await tab.call('gapsOpened');
  if (opened < 10) throw new Error(`Only ${opened} gaps opened.`);
  return frameSample(stamps);
}

/** The view is as close as it can be with that many statements in it. Each turns, swells and fades. */
export async function live(stage: Stage) {
  const { tab, landmarks, options } = stage;
  const view = await stage.viewWith(landmarks.first, { x: 20, y: 40 });
  for (let zoom = 1; ; zoom -= 0.05) {
    if (zoom < 0.3) throw new Error(`Fewer than ${LIVE_VIEWS} statements can be read at once.`);
    await tab.call('setView', { ...view, zoom });
    if ((await tab.call('holdViews', LIVE_VIEWS)) === LIVE_VIEWS) break;
    await tab.call('releaseViews');
  }
  await tab.call('settle');
  const stamps = await stage.timed('live', 10_000, () => tab.call('stampViewChanges', stepsFor(options.frames)));
  const left = await tab.call('releaseViews');
  if (left > 0) throw new Error(`${left} views were left.`);
  return frameSample(stamps);
}
