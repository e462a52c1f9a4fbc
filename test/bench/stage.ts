import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { liveHeapBytes } from '../heap.js';
import type { Landmarks } from './pages/landmarks.js';
import type { Shape } from './pages/shapes.js';
import type { Point } from './pages/subject.js';
import { profiled } from './profile.js';
import { OUTPUT } from './site.js';
import type { Tab } from './tab.js';

export interface StageOptions {
  /** Starts the names of the files that the stage writes. */
  name: string;
  shape: Shape;
  bricks: number;
  /** The bytes of the `file` shape, in base 64. */
  file: string | undefined;
  /** How many frames a row times. */
  frames: number;
  /** False for a headless workspace, which changes no pixels. */
  draws: boolean;
  /** The rows to profile. */
  profile: string[];
  pictures: boolean;
}

/** An editor with a program open in it, on which rows take their turns. */
export class Stage {
  landmarks!: Landmarks;
  openTime!: number;
  /** The longest frame while the `names` shape was indexed. */
  indexFrame: number | undefined;
  size!: number;
  /** Taken as soon as the program is open, so that it does not depend on which other rows run. */
  heapGrowth!: number;
  measureHeap!: () => Promise<number>;
  /** How much the editor's counters grew in the last timed part. */
  counted: Record<string, number> = {};

  private constructor(
    readonly tab: Tab,
    readonly options: StageOptions,
  ) {}

  static async open(tab: Tab, options: StageOptions): Promise<Stage> {
    const stage = new Stage(tab, options);
    await tab.call('settle');
    const emptyHeap = await liveHeapBytes(tab.session);
    const { shape, bricks, file } = options;
    if (shape === 'file' || shape === 'scratch') await tab.call('prepareFile', shape === 'file' ? file! : bricks);
    else stage.landmarks = await tab.call('prepare', shape, bricks);
    // The generator's garbage is not the editor's to collect.
    await tab.session.send('HeapProfiler.collectGarbage');
    const opened = await stage.timed('open', 10_000, () => tab.call('open', shape === 'names'));
    stage.openTime = opened.time;
    stage.indexFrame = opened.indexFrame;
    stage.measureHeap = async () => (await liveHeapBytes(tab.session)) - emptyHeap;
    // Forcing a collection shrinks the young generation for seconds, which rows that time one action would pay for.
    if (shape !== 'names') stage.heapGrowth = await stage.measureHeap();
    const size = (stage.size = await tab.call('size'));
    if (shape === 'file' ? size === 0 : size !== bricks)
      throw new Error(`${size} of ${options.bricks} bricks were opened.`);
    return stage;
  }

  /** Runs the timed part of a row, and fails unless it changed at least `pixels` pixels. */
  async timed<Result>(row: string, pixels: number, action: () => Promise<Result>): Promise<Result> {
    const { tab, options } = this;
    const file = join(OUTPUT, `${options.name}-${options.bricks}-${row}`);
    const before = await tab.picture();
    const start = await tab.call('counters');
    const result = await (options.profile.includes(row) ? profiled(tab.session, file, action) : action());
    const after = await tab.picture();
    const totals = Object.entries(await tab.call('counters'));
    this.counted = Object.fromEntries(totals.map(([name, total]) => [name, total - start[name]!]));
    if (options.pictures) {
      await mkdir(OUTPUT, { recursive: true });
      await writeFile(`${file}.png`, after, 'base64');
    }
    const changed = await tab.changedPixels(before, after);
    if (options.draws && changed < pixels)
      throw new Error(`Only ${changed} pixels changed, where at least ${pixels} should.`);
    return result;
  }

  /** Puts a brick's top left corner at a point of the view, at zoom 1, and waits for the picture. */
  async showBrick(id: string, at: Point): Promise<void> {
    await this.tab.call('setView', await this.viewWith(id, at));
    await this.tab.call('settle');
  }

  async viewWith(id: string, at: Point) {
    const { origin, first } = this.landmarks;
    const { zoom } = await this.tab.call('view');
    const [top, brick] = await this.tab.call('cornersOf', [first, id]);
    const along = (axis: 'x' | 'y') => Math.round(origin[axis] + (brick![axis] - top![axis]) / zoom - at[axis]);
    return { x: along('x'), y: along('y'), zoom: 1 };
  }

  /** Presses at one point and moves to another, which starts a gesture; lets go after the action. */
  async holding<Result>(press: Point, start: Point, action: () => Promise<Result>): Promise<Result> {
    const { mouse } = this.tab.page;
    await mouse.move(press.x, press.y);
    await mouse.down();
    try {
      await mouse.move(start.x, start.y, { steps: 2 });
      return await action();
    } finally {
      await mouse.up();
      await this.tab.call('settle');
    }
  }
}
