// `npm run bench`. docs/performance.md gives the method.
import { chromium, type Browser } from 'playwright';
import { browserLaunchOptions } from '../../scripts/find-browser.js';
import { parseFlags, USAGE, type Flags } from './flags.js';
import { frameSample, pathFrom } from './frames.js';
import { planHeats, type Heat } from './plan.js';
import { amount, describeMachine, headingOf, judgeTargets, resultsTable } from './report.js';
import { Results, type Contender } from './results.js';
import { ROWS, type Row } from './rows.js';
import { serveSite } from './site.js';
import { Stage } from './stage.js';
import { Tab } from './tab.js';

const FRAMES = 60;

/** Blockly's frames are long and alike. */
const PEER_FRAMES = 8;

const pageOf = (contender: Contender) =>
  ['blockly', 'headless', 'bridge'].includes(contender) ? contender : 'masonry';
const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

async function measureEmptyPage(browser: Browser, url: string) {
  const tab = await Tab.open(browser, `${url}empty.html`);
  const path = pathFrom({ x: 100, y: 100 }, { x: 8, y: 3 }, FRAMES);
  // The best of three, because a slow empty frame would loosen the targets.
  let emptyFrame = Infinity;
  for (let pass = 0; pass < 3; pass++) emptyFrame = Math.min(emptyFrame, frameSample(await tab.stampMoves(path)).value);
  const device = await tab.call('graphicsDevice');
  await tab.close();
  return { emptyFrame, device };
}

/** Adds the heat's samples to the results, and returns what went wrong. */
async function runHeat(tab: Tab, heat: Heat, flags: Flags, results: Results) {
  const { contender, shape, bricks, rows } = heat;
  const failures = [];
  const stage = await Stage.open(tab, {
    name: `${contender}-${shape}`,
    shape,
    file: flags.file,
    bricks,
    frames: contender === 'blockly' ? PEER_FRAMES : FRAMES,
    draws: contender !== 'headless',
    profile: flags.profile,
    pictures: flags.pictures,
  });
  for (const name of rows) {
    const row: Row = ROWS[name];
    try {
      const sample = await row.measure(stage);
      results.add(heat, name, sample);
      const notes =
        row.unit === 'bytes'
          ? []
          : Object.entries(stage.counted).map(([what, count]) => `${Math.round(count)} ${what}`);
      if (sample.laidOut) notes.push(`against ${sample.laidOut.most}, which are the ${sample.laidOut.title}`);
      if (sample.p95 !== undefined) notes.unshift(`95th percentile ${amount(name, sample.p95)}`);
      console.log(`${contender} ${shape} ${bricks} ${name}: ${[amount(name, sample.value), ...notes].join(', ')}`);
    } catch (error) {
      failures.push(`${contender} ${shape} ${bricks} ${name}: ${messageOf(error)}`);
    }
  }
  return failures;
}

/** Whether every check held and every target was met. */
async function compare(browser: Browser, url: string, heats: Heat[], flags: Flags): Promise<boolean> {
  const { emptyFrame, device } = await measureEmptyPage(browser, url);
  const results = new Results(emptyFrame);
  const headings = new Map<Contender, string>();
  const failures = [];
  for (const heat of Array.from({ length: flags.runs }, () => heats).flat()) {
    let tab;
    try {
      tab = await Tab.open(
        browser,
        `${url}${pageOf(heat.contender)}.html?renderer=${heat.contender}`,
        heat.contender.endsWith('dense') ? 2 : 1,
      );
      if (heat.contender.endsWith('slow')) await tab.session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
      headings.set(heat.contender, headingOf(heat.contender, await tab.call('detail'), device));
      failures.push(...(await runHeat(tab, heat, flags, results)));
    } catch (error) {
      failures.push(`${heat.contender} ${heat.shape} ${heat.bricks} open: ${messageOf(error)}`);
    }
    await tab?.close();
  }
  const targets = judgeTargets(results);
  const sections = [
    describeMachine(browser.version(), device),
    `An empty frame takes ${emptyFrame.toFixed(1)} ms. In brackets: a mean frame, in empty frames.`,
    flags.profile.length > 0 && 'The profiler was on and the build was not minified, so do not quote these figures.',
    resultsTable(results, heats, headings),
    targets.table,
    failures.map((failure) => `FAILED ${failure}`).join('\n'),
  ];
  console.log(`\n${sections.filter(Boolean).join('\n\n')}`);
  return failures.length === 0 && targets.missed === 0;
}

async function main(args: string[]): Promise<number> {
  let flags;
  try {
    flags = parseFlags(args);
  } catch (error) {
    console.error(`${messageOf(error)}\n\n${USAGE}`);
    return 2;
  }
  if (flags.help) {
    console.log(USAGE);
    return 0;
  }
  const heats = planHeats(flags);
  const site = await serveSite(['empty', ...heats.map(({ contender }) => pageOf(contender))], flags.profile.length > 0);
  let browser;
  try {
    browser = await chromium.launch(await browserLaunchOptions());
    return (await compare(browser, site.url, heats, flags)) ? 0 : 1;
  } finally {
    await browser?.close();
    await site.close();
  }
}

process.exitCode = await main(process.argv.slice(2));
