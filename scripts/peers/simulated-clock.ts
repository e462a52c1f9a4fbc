import { randomFrom } from './random.js';

/** How far each look at the clock moves it, in milliseconds, so that a loop which works until a deadline ends. */
const GLANCE = 0.125;
const EPOCH = Date.UTC(2020, 0, 1);

/** Moves the clock on by some milliseconds, fires the timers that are due, and lets promises settle. */
export type Advance = (milliseconds: number) => Promise<void>;

/** Runs some work with a simulated `Date` and `setTimeout` and a seeded `Math.random`. It must await only `advance`. */
export async function withSimulatedClock<T>(seed: number, work: (advance: Advance) => Promise<T>): Promise<T> {
  const real = { Date, setTimeout, clearTimeout };
  const { random } = Math;
  const realNow = Date.now;
  const timers = new Map<number, { at: number; run(): void }>();
  let now = 0;
  let lastId = 0;
  const read = (): number => EPOCH + Math.floor((now += GLANCE));
  Object.assign(globalThis, {
    Date: new Proxy(Date, {
      construct: (_, values: [number] | []) => (values.length === 0 ? new real.Date(read()) : new real.Date(...values)),
    }),
    setTimeout(run: () => void, delay = 0): number {
      timers.set(++lastId, { at: now + delay, run });
      return lastId;
    },
    clearTimeout: (id: number) => timers.delete(id),
  });
  // On the real `Date`, which the work may have kept from before.
  real.Date.now = read;
  Math.random = randomFrom(seed);
  try {
    return await work(async (milliseconds) => {
      now += milliseconds;
      for (const [id, { at, run }] of [...timers]) if (at <= now && timers.delete(id)) run();
      for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    });
  } finally {
    Object.assign(globalThis, real);
    Date.now = realNow;
    Math.random = random;
  }
}
