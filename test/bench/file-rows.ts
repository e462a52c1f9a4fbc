import type { Sample } from './frames.js';
import type { LongWork } from './pages/file-tools.js';
import type { Stage } from './stage.js';

/** The longest frame. The whole time is printed beside it. */
async function longWork(stage: Stage, row: string, pixels: number, work: () => Promise<LongWork>): Promise<Sample> {
  // The garbage of getting ready is not the editor's to collect.
  await stage.tab.session.send('HeapProfiler.collectGarbage');
  const { longestFrame, total } = await stage.timed(row, pixels, work);
  stage.counted = { 'ms in all': total };
  return { value: longestFrame };
}

export async function reopen(stage: Stage): Promise<Sample> {
  await stage.tab.call('keepFile', 'empty');
  return longWork(stage, 'bytes', 10_000, () => stage.tab.call('openKept'));
}

export async function save(stage: Stage): Promise<Sample> {
  await stage.tab.call('keepFile', 'leave');
  return longWork(stage, 'save', 0, () => stage.tab.call('saveAgain'));
}

export async function compare(stage: Stage): Promise<Sample> {
  await stage.tab.call('keepFile', 'edit');
  return longWork(stage, 'compare', 0, () => stage.tab.call('compareWithKept'));
}
