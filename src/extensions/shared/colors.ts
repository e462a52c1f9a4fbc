import { Color } from 'pixi.js';

export function toNumber(color: string): number {
  return new Color(color).toNumber();
}

/** The colour that lies `amount` of the way from `a` to `b`. */
export function blend(a: number, b: number, amount: number): number {
  let result = 0;
  for (let shift = 0; shift <= 16; shift += 8)
    result |= Math.round(((a >> shift) & 255) * (1 - amount) + ((b >> shift) & 255) * amount) << shift;
  return result;
}
