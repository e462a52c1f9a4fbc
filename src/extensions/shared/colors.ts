import { Color } from 'pixi.js';

export function toNumber(color: string): number {
  return new Color(color).toNumber();
}
