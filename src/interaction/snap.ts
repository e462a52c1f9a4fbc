import { NOTCH_X } from '../geometry/metrics.js';
import { grow, type Rect } from '../geometry/rect.js';
import type { Layout } from '../layout/layout.js';
import type { Placed } from '../layout/placement.js';
import type { BrickNode } from '../model/brick.js';
import type { Refusal, Target } from '../model/connection.js';
import { sameJson } from '../model/json.js';
import type { Point } from '../model/point.js';
import type { Run } from '../model/walk.js';
import type { Lift } from '../scene/lift.js';

// In pixels of the view.
const REACH = 28;
/** The current target keeps this lead, so that the preview does not flicker between two. */
const LEAD = 8;
/** The handicap of a refused place, and of a socket that is near the pointer rather than the plug. */
const HANDICAP = 12;
/** Further out than this, the reach stops growing, or bricks would join others that are rows away. */
const LEAST_ZOOM = 0.35;

/** A place that is within reach. */
export interface Snap {
  readonly target: Target;
  readonly refusal: Refusal | undefined;
}

/** All that a search for a place needs to know. */
export interface SnapQuery {
  readonly layout: Layout;
  /** It holds one run. */
  readonly lift: Lift;
  readonly zoom: number;
  readonly pointer: Point | undefined;
  readonly current: Target | undefined;
  readonly check: (target: Target) => Refusal | undefined;
  readonly isHidden: (brick: BrickNode) => boolean;
}

function distanceTo({ x, y, width, height }: Rect, point: Point): number {
  return Math.hypot(Math.max(x - point.x, 0, point.x - x - width), Math.max(y - point.y, 0, point.y - y - height));
}

/** Whether the brick is the top of its stack, or will be once the run has left. */
export function topsStack({ parent, previous }: BrickNode, { first, last }: Run): boolean {
  return !parent && (!previous || (previous === last && first.index === 0));
}

/** The best place near the bricks in the hand. Hats and caps count too, so that their refusal can be shown. */
export function findSnap({ layout, lift, zoom, pointer, current, check, isHidden }: SnapQuery): Snap | undefined {
  const unit = 1 / Math.max(zoom, LEAST_ZOOM);
  const { first, last } = lift.runs[0]!;
  const head = lift.layout.locate(first);
  const held = (at: Point, { x, y }: Point): Point => ({ x: at.x + x + lift.offset.x, y: at.y + y + lift.offset.y });
  let best: (Snap & { score: number }) | undefined;

  type Offer = (target: Target, place: Point | Rect) => void;
  const probe = (point: Point, handicap: number, offers: (placed: Placed, offer: Offer) => void): void => {
    layout.visit(grow({ ...point, width: 0, height: 0 }, REACH * unit), (brick, shape, x, y) => {
      if (brick.list.shadow || lift.holds(brick) || isHidden(brick)) return false;
      offers({ brick, shape, x, y }, (target, place) => {
        const distance = distanceTo({ width: 0, height: 0, ...place, x: x + place.x, y: y + place.y }, point) / unit;
        if (distance + handicap > REACH) return;
        const refusal = check(target);
        const score = distance + handicap + (refusal ? HANDICAP : 0) - (sameJson(target, current) ? LEAD : 0);
        if (!best || score <= best.score) best = { target, refusal, score };
      });
      return true;
    });
  };
  const slots = (kind: 'arg' | 'nest', whole = false) => {
    return ({ brick, shape }: Placed, offer: Offer): void => {
      for (const { kind: found, name, index } of brick.slots) {
        const slot = shape.slots[index];
        if (found !== kind || !slot) continue;
        const mouth = { x: slot.point.x - 6, y: slot.point.y - 12, width: 32, height: 24 };
        offer({ parent: brick.id, slot: name }, whole ? mouth : slot.point);
      }
    };
  };
  const isOnTop = (brick: BrickNode): boolean => brick.form.statement && topsStack(brick, { first, last });

  if (head.shape.points.left) {
    const plug = held(head, head.shape.points.left);
    probe(plug, 0, slots('arg'));
    // A wide expression that is held by its far end goes where the pointer is.
    if (pointer && Math.abs(pointer.x - plug.x) > 2 * REACH * unit) probe(pointer, HANDICAP, slots('arg', true));
    return best;
  }

  const notch = { x: NOTCH_X, y: 0 };
  probe(held(head, notch), 0, (placed, offer) => {
    if (placed.brick.form.statement) offer({ after: placed.brick.id }, { x: NOTCH_X, y: placed.shape.extent.height });
    slots('nest')(placed, offer);
  });
  const foot = lift.layout.locate(last);
  probe(held(foot, { x: NOTCH_X, y: foot.shape.extent.height }), 0, ({ brick }, offer) => {
    if (isOnTop(brick)) offer({ before: brick.id }, notch);
  });
  const nest = first.slots.find(({ kind }) => kind === 'nest');
  const mouth = nest && !first.real(nest) ? head.shape.slots[nest.index] : undefined;
  if (mouth) {
    probe(held(head, mouth.point), 0, ({ brick }, offer) => {
      if (isOnTop(brick)) offer({ around: brick.id, slot: nest!.name }, notch);
    });
  }
  return best;
}
