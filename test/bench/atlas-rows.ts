// The rows that time the atlas.
import { frameSample, pathFrom, type Sample } from './frames.js';
import type { Stage } from './stage.js';

/** Its code has not been loaded before, and no brick has been counted. */
export async function atlas(stage: Stage): Promise<Sample> {
  try {
    return { value: await stage.timed('atlas', 50_000, () => stage.tab.call('showAtlas', true)) };
  } finally {
    await stage.tab.call('showAtlas', false);
  }
}

/** The pointer crosses the cells, and each one's links light up. */
export async function roam(stage: Stage): Promise<Sample> {
  const { tab, options } = stage;
  await tab.call('showAtlas', true);
  try {
    await tab.call('settle');
    const path = pathFrom(
      { x: 60, y: 140 },
      { x: 1000 / (options.frames + 3), y: 450 / (options.frames + 3) },
      options.frames,
    );
    return frameSample(await stage.timed('roam', 100, () => tab.stampMoves(path)));
  } finally {
    await tab.call('showAtlas', false);
  }
}
