import type { Field, Json, Point } from '../../../editor/api.js';

/** How values lie around a dial. */
export interface Scale {
  readonly clockwise: boolean;
  /** Where `displayMin` points, in degrees anticlockwise from the right. */
  readonly offset: number;
  readonly displayMin: number;
  /** How much a value grows in one turn. */
  readonly turn: number;
  readonly minorTick: number;
  readonly majorTick: number;
  readonly symbol: string;
  /** The dial gives multiples of this. */
  readonly snap: number;
}

export function scaleOf({ settings = {}, step }: Field): Scale {
  const number = (name: string, usual: number): number => {
    const given = settings[name];
    return typeof given === 'number' && Number.isFinite(given) ? given : usual;
  };
  const displayMin = number('displayMin', 0);
  const span = number('displayMax', 360) - displayMin;
  const turn = span > 0 ? span : 360;
  return {
    clockwise: settings.clockwise === true,
    offset: number('offset', 0),
    displayMin,
    turn,
    minorTick: number('minorTick', turn / 24),
    majorTick: number('majorTick', turn / 8),
    symbol: typeof settings.symbol === 'string' ? settings.symbol.slice(0, 8) : '°',
    snap: step && step > 0 ? step : turn / 24,
  };
}

/** The number that a value is or spells, if any. */
export function numberIn(value: Json): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** Where a value points on a circle of radius 1, with y downwards. */
export function directionOf({ clockwise, offset, displayMin, turn }: Scale, value: number): Point {
  const turns = ((value - displayMin) % turn) / turn;
  const radians = 2 * Math.PI * (offset / 360 + (clockwise ? -turns : turns));
  return { x: Math.cos(radians), y: -Math.sin(radians) };
}

export function valueTowards({ clockwise, offset, displayMin, turn }: Scale, { x, y }: Point): number {
  const turns = Math.atan2(-y, x) / (2 * Math.PI) - offset / 360;
  return displayMin + turn * (clockwise ? -turns : turns);
}

/** The nearest value around the dial that is on a step, and within the field's range. */
export function settle(field: Field, value: number): number {
  const { displayMin, turn, snap } = scaleOf(field);
  const { min = -Infinity, max = Infinity, step } = field;
  const ahead = (from: number, to: number): number => (((to - from) % turn) + turn) % turn;
  const onStep = (number: number, round: (steps: number) => number): number => {
    const base = step ? (field.min ?? 0) : 0;
    return Number((base + round((number - base) / snap) * snap).toFixed(10));
  };
  const snapped = onStep(displayMin + ahead(displayMin, value), Math.round);
  // The two ends of the scale are one direction. People say 0 rather than 360, and 180 rather than -180.
  const ends = displayMin < 0 ? [displayMin + turn, displayMin] : [displayMin, displayMin + turn];
  const allowed = (ends.includes(snapped) ? ends : [snapped]).find((each) => each >= min && each <= max);
  if (allowed !== undefined) return allowed;
  const least = field.min ?? displayMin;
  const most = field.max === undefined ? displayMin + turn : step ? onStep(max, Math.floor) : max;
  const distance = (end: number): number => Math.min(ahead(value, end), ahead(end, value));
  return distance(least) <= distance(most) ? least : most;
}
