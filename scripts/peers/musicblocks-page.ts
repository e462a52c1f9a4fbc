// These functions are sent to Music Blocks' page as text, so each uses nothing from outside itself.

/** One sound that the app asked of its synthesizer. */
export interface Note {
  /** The mouse that played it, counted from 0 among those that played. */
  readonly voice: number;
  /** Milliseconds since Play, on the simulated clock. */
  readonly at: number;
  readonly pitches: readonly string[];
  readonly seconds: number;
  readonly instrument: string;
  /** Vibrato, distortion and the like, as JSON. */
  readonly effects: string;
}

export interface PlayLimits {
  readonly seed: number;
  /** Playing stops after this many notes. With 0, the project is only loaded. */
  readonly notes: number;
  /** Of simulated time. */
  readonly seconds: number;
  /** Timers that may fire, which is about one a block. This ends a loop that neither plays nor waits. */
  readonly steps: number;
}

interface Activity {
  errorMsg(message: unknown): void;
  stage: { update(): void };
  blocks: {
    _loadCounter: number;
    blockList: { name: string; trash: boolean }[];
    loadNewBlocks(entries: unknown): void;
  };
  logo: {
    turtleDelay: number;
    runLogoCommands(): void;
    synth: { transport: object; trigger(voice: number, ...rest: unknown[]): Promise<void> };
  };
}

interface AppWindow {
  Tone: object;
  ActivityContext: { getActivity(): Activity };
  masonryWatch: { complaints: string[]; loads: number };
}

/** Runs before the app's own scripts. It chooses the advanced mode, and spares the app from showing anything. */
export function prepare(): void {
  localStorage.setItem('beginnerMode', 'false');
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('* { visibility: hidden !important; animation: none !important; transition: none !important; }');
  document.adoptedStyleSheets = [sheet];
  CanvasRenderingContext2D.prototype.drawImage = () => {};
  // The app's loader polls for five seconds for a library that only it can load.
  const wait = window.setTimeout.bind(window);
  Object.assign(window, {
    setTimeout: (callback: TimerHandler, delay?: number, ...values: unknown[]) =>
      wait(callback, delay === 100 && !('createjs' in window) ? 0 : delay, ...values),
  });
}

/** Whether the app has started, and shows its first project. */
export function hasStarted(): boolean {
  try {
    const { blocks } = (window as unknown as AppWindow).ActivityContext.getActivity();
    return blocks.blockList.length > 0 && blocks._loadCounter === 0;
  } catch {
    return false;
  }
}

/** Starts to record complaints and loads, and stops the drawing, which takes most of the app's time. */
export function watch(): void {
  const app = window as unknown as AppWindow;
  const activity = app.ActivityContext.getActivity();
  const seen: AppWindow['masonryWatch'] = { complaints: [], loads: 0 };
  app.masonryWatch = seen;
  activity.errorMsg = (message) => void seen.complaints.push(String(message));
  window.addEventListener('error', ({ message }) => seen.complaints.push(message));
  activity.stage.update = () => {};
  window.requestAnimationFrame = (callback) => window.setTimeout(() => callback(performance.now()), 4);
  const load = activity.blocks.loadNewBlocks.bind(activity.blocks);
  activity.blocks.loadNewBlocks = (entries) => {
    seen.loads++;
    load(entries);
  };
}

/** Whether the app has loaded the file that it was given, or has refused it. */
export function hasLoaded(): boolean {
  const { masonryWatch, ActivityContext } = window as unknown as AppWindow;
  if (masonryWatch.loads === 0) return masonryWatch.complaints.length > 0;
  return ActivityContext.getActivity().blocks._loadCounter <= 0;
}

/** The names of the blocks in the app. */
export function blockNames(): string[] {
  const { blockList } = (window as unknown as AppWindow).ActivityContext.getActivity().blocks;
  return blockList.filter(({ trash }) => !trash).map(({ name }) => name);
}

/** What the app has complained of since this was last asked. */
export function takeComplaints(): string[] {
  return [...new Set((window as unknown as AppWindow).masonryWatch.complaints.splice(0))];
}

/**
 * Plays at full speed, on a clock that jumps from each timer to the next. The page is of no use afterwards.
 * The app's export to notation is also quick, but it runs the mice one after another and skips the synthesizer.
 */
export async function play(limits: PlayLimits): Promise<Note[]> {
  const app = window as unknown as AppWindow;
  const { logo } = app.ActivityContext.getActivity();

  let now = 0;
  let lastId = 1e9;
  const timers = new Map<number, { at: number; every?: number; run(): void }>();
  const schedule =
    (repeats: boolean) =>
    (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]): number => {
      const wait = Math.max(Number(delay) || 0, 0);
      const every = repeats ? Math.max(wait, 1) : undefined;
      timers.set(++lastId, { at: now + wait, every, run: () => callback(...values) });
      return lastId;
    };
  const cancel = (id: number): boolean => timers.delete(id);
  const epoch = Date.UTC(2020, 0, 1);
  class SimulatedDate extends Date {
    constructor(time: number = epoch + now) {
      super(time);
    }
    static override now(): number {
      return epoch + now;
    }
  }
  Object.assign(window, {
    setTimeout: schedule(false),
    setInterval: schedule(true),
    clearTimeout: cancel,
    clearInterval: cancel,
    requestAnimationFrame: () => 0,
    Date: SimulatedDate,
  });
  performance.now = () => now;
  app.Tone = Object.create(app.Tone, { now: { value: () => now / 1000 } }) as object;
  // Without the audio clock, the app waits by timers.
  Object.defineProperty(logo.synth.transport, 'isAvailable', { value: false });

  let state = limits.seed;
  Math.random = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };

  const notes: Note[] = [];
  logo.synth.trigger = async (voice, pitches, seconds, instrument, effects, _filters, _glides, delay) => {
    notes.push({
      voice: Number(voice),
      at: Math.round(now + 1000 * (Number(delay) || 0)),
      pitches: [pitches].flat().map(String),
      seconds: Number(seconds),
      instrument: String(instrument),
      effects: JSON.stringify(effects ?? null),
    });
  };

  const attempt = (run: () => void): void => {
    try {
      run();
    } catch (error) {
      app.masonryWatch.complaints.push(String(error));
    }
  };
  logo.turtleDelay = 0;
  attempt(() => logo.runLogoCommands());
  for (let step = 0; step < limits.steps && notes.length < limits.notes && timers.size > 0; step++) {
    const [id, timer] = [...timers].reduce((first, each) => (each[1].at < first[1].at ? each : first));
    if (timer.at > limits.seconds * 1000) break;
    now = timer.at;
    if (timer.every === undefined) timers.delete(id);
    else timer.at += timer.every;
    attempt(timer.run);
    // The app's promises settle here, while nothing on the real clock can run.
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
  }
  const voices = [...new Set(notes.map(({ voice }) => voice))].sort((a, b) => a - b);
  return notes.slice(0, limits.notes).map((note) => ({ ...note, voice: voices.indexOf(note.voice) }));
}
