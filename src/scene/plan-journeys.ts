import { overlaps, type Rect } from '../geometry/rect.js';
import type { Placement } from '../layout/placement.js';
import type { BrickNode } from '../model/brick.js';
import type { Point } from '../model/point.js';
import { isInRun, type Run } from '../model/walk.js';
import { boxOf, isRuled, samePose, type Drawn, type Pose } from './drawn.js';
import type { Journey, Motion } from './motion.js';

/** Bricks that have just left the hand, and where the first of them was let go. */
export interface Arrival {
  readonly run: Run;
  readonly from: Point;
}

/** The picture of some stacks before and after they changed. */
export interface Comparison {
  readonly before: ReadonlyMap<string, Drawn>;
  readonly after: readonly Drawn[];
  /** The part of the world in which `before` is known to lack no brick. */
  readonly known: Rect | undefined;
  readonly arrivals: readonly Arrival[];
  readonly placement: Placement;
  readonly motion: Motion;
  /** The brick that has an id now, unless it is gone, hidden or in the hand. */
  readonly find: (id: string) => BrickNode | undefined;
}

/** How far a brick is from where it is going. */
type Lag = Point & { readonly brick: BrickNode };

const shifted = (pose: Pose, { x, y }: Point): Pose => ({ ...pose, x: pose.x + x, y: pose.y + y });

/** The bricks that showed and no longer do: they leave the view, or fade. */
function departures({ before, after, placement, motion, find }: Comparison): Journey[] {
  const staying = new Set(after.map(({ brick }) => brick.id));
  const journeys: Journey[] = [];
  for (const [id, old] of before) {
    if (staying.has(id) || old.ghost) continue;
    const from = motion.poseOf(id) ?? old;
    const brick = find(id);
    const placed = brick && placement.locate(brick);
    if (placed && placed.brick === brick) {
      const to = { ...old, ...placed };
      if (!samePose(from, to)) journeys.push({ from, to });
      continue;
    }
    const gone = old.brick.key < 0;
    // Code must not be asked about a brick that is gone, so one with such a field fades without its face.
    const ghost = old.brick.form !== old.form || (gone && isRuled(old));
    if (!old.live && (gone || placed)) journeys.push({ from, to: { ...from, alpha: 0, ghost } });
  }
  return journeys.sort((a, b) => a.to.depth - b.to.depth);
}

/** The journeys that turn one picture into the other, in the order of painting. */
export function planJourneys(comparison: Comparison): Journey[] {
  const { before, after, known, placement, motion } = comparison;
  const journeys = departures(comparison);
  const arrivals = comparison.arrivals.map(({ run, from }) => {
    const { x, y } = placement.locate(run.first);
    return { run, x: from.x - x, y: from.y - y };
  });
  /** By depth, for the last brick that travels. */
  const lags: (Lag | undefined)[] = [];

  const startOf = (to: Drawn): Pose => {
    const { brick, depth } = to;
    const old = motion.poseOf(brick.id) ?? before.get(brick.id);
    if (old) return old.ghost === to.ghost ? old : to;
    // It comes from beyond the view with the brick above it or around it, or else it is new.
    const above = lags[depth]?.brick === brick.previous ? lags[depth] : undefined;
    const lag = above ?? (lags[depth - 1]?.brick === brick.parent ? lags[depth - 1] : undefined);
    if (lag && (lag.x !== 0 || lag.y !== 0)) return shifted(to, lag);
    return known && !to.live && overlaps(boxOf(to), known) ? { ...to, alpha: 0 } : to;
  };

  for (const to of after) {
    const { brick, depth } = to;
    const arrival = arrivals.find(({ run }) => isInRun(brick, run));
    const from = arrival ? shifted(to, arrival) : startOf(to);
    // Travellers are painted over the rest, so what lies on one must travel with it, if only on the spot.
    const covered = depth > 0 && !brick.form.statement && lags[depth - 1]?.brick === brick.parent;
    if (samePose(from, to) && !covered) continue;
    lags[depth] = { brick, x: from.x - to.x, y: from.y - to.y };
    // What comes from the hand stays over every stack until it has landed.
    journeys.push({ from, to: arrival ? { ...to, order: Number.MAX_VALUE } : to });
  }
  return journeys;
}
