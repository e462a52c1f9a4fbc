import { grow, overlaps, type Rect } from '../geometry/rect.js';
import { BLEED, boxOf, samePose, type Drawn, type Pose } from './drawn.js';
import { between, morphOf, type Morph } from './morph.js';

/** In milliseconds. */
const DURATION = 120;
/** A journey is a frame under way when it is first drawn, so that it answers input at once. */
const HEAD_START = 16;

/** One brick's way from where it was drawn to where it belongs. One that ends with no `alpha` is leaving. */
export interface Journey {
  readonly from: Pose;
  readonly to: Drawn;
}

interface Traveller extends Journey {
  readonly morph: Morph | undefined;
  readonly start: number;
  now: Drawn;
}

/** The bricks that are on their way. Only their picture is: the program and its layout have already arrived. */
export class Motion {
  /** In the order of painting. */
  private readonly travellers = new Map<string, Traveller>();

  /** `damage` gets each picture that must be painted, or painted over. */
  constructor(private readonly damage: (drawn: Drawn) => void) {}

  get active(): boolean {
    return this.travellers.size > 0;
  }

  /** How a brick on its way is drawn at present. */
  poseOf(id: string): Drawn | undefined {
    return this.travellers.size > 0 ? this.travellers.get(id)?.now : undefined;
  }

  /** Those that show in an area, from back to front. */
  within(area: Rect): Drawn[] {
    const near = grow(area, BLEED);
    const found: Drawn[] = [];
    for (const { now } of this.travellers.values()) if (overlaps(boxOf(now), near)) found.push(now);
    return found;
  }

  /** A brick that is already going there keeps its pace. */
  send({ from, to }: Journey, time: number): void {
    const { id } = to.brick;
    const old = this.travellers.get(id);
    if (old) this.damage(old.now);
    const now = { ...to, x: from.x, y: from.y, alpha: from.alpha };
    const fresh = { from, to, morph: morphOf(from.shape, to.shape), start: time - HEAD_START, now };
    this.travellers.delete(id);
    this.travellers.set(id, old && samePose(old.to, to) && samePose(old.now, from) ? { ...old, to, now } : fresh);
  }

  /** Ends a journey at once. */
  stop(id: string): void {
    const traveller = this.travellers.get(id);
    if (!traveller) return;
    this.damage(traveller.now);
    this.damage(traveller.to);
    this.travellers.delete(id);
  }

  stopAll(): void {
    for (const id of this.travellers.keys()) this.stop(id);
  }

  advance(time: number): void {
    for (const [id, traveller] of this.travellers) {
      const { from, to, morph, start } = traveller;
      const elapsed = (time - start) / DURATION;
      if (elapsed >= 1) this.stop(id);
      if (elapsed >= 1 || samePose(from, to)) continue;
      const part = 1 - (1 - Math.max(0, elapsed)) ** 2;
      this.damage(traveller.now);
      traveller.now = {
        ...to,
        x: between(from.x, to.x, part),
        y: between(from.y, to.y, part),
        alpha: between(from.alpha, to.alpha, part),
        shape: morph?.(part) ?? to.shape,
      };
      this.damage(traveller.now);
    }
  }
}
