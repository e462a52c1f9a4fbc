import { frameSample, pathFrom } from './frames.js';
import type { Stage } from './stage.js';

const NODES = 60;

/** The graph fills the editor, has been expanded to so many nodes, and is dragged with the pointer. */
export async function graph(stage: Stage) {
  const { tab, options } = stage;
  const { page } = tab;
  await page.locator('.tools').getByRole('button', { name: 'Graph' }).click();
  await page.getByRole('button', { name: 'Enlarge' }).click();
  const sheet = page.locator('.graph .sheet');
  const shut = sheet.locator('[aria-expanded=false]');
  while ((await sheet.getByRole('treeitem').count()) < NODES && (await shut.count()) > 0)
    await shut.last().locator('.handle').dispatchEvent('click');
  await sheet.evaluate((element) => element.scrollTo(0, 0));
  await tab.call('settle');
  const [press, start] = [
    { x: 1000, y: 640 },
    { x: 990, y: 630 },
  ];
  const stamps = await stage.holding(press, start, () =>
    stage.timed('graph', 2_000, () => tab.stampMoves(pathFrom(start, { x: -2, y: -3 }, options.frames))),
  );
  const moved = await sheet.evaluate(({ scrollLeft, scrollTop }) => scrollLeft + scrollTop);
  await page.locator('.graph').getByRole('button', { name: 'Close' }).click();
  if (moved < options.frames) throw new Error(`The graph moved by only ${moved} pixels.`);
  return frameSample(stamps);
}
