/// <reference types="node" />
import { createRequire } from 'node:module';
import { renderSvg } from '../formats/svg.js';
import type { Direction } from '../layout/direction.js';
import type { Program } from '../model/program.js';
import { checkAllowance, grouped, type Allowance } from '../model/size-limits.js';

/** What is used of `@resvg/resvg-js`. Its own types would stop Masonry from building without it. */
interface Rasteriser {
  readonly Resvg: new (
    svg: string,
    options: { logLevel: 'off' },
  ) => { render(): { pixels: Uint8Array; asPng(): Uint8Array } };
}

/** Many viewers give up on larger pictures. */
const MAX_SIDE = 16_384;
const MAX_PIXELS = 2 ** 24;
/** The rasteriser holds every shape at once, and more would be specks in a picture of that size. */
const MAX_BRICKS = 100_000;
/** Each is a curve in its brick's outline. */
const SLOTS: Allowance = { what: 'slots, which is too many for a PNG but not for an SVG', base: 20_000, perBrick: 3 };
/** At fewer pixels a unit, labels cannot be read, and they take most of the time. */
const LEGIBLE = 0.3;
/**
 * The rasteriser knows no `system-ui`, so this names a font of each common system. There are no quotes, since it
 * passes over a quoted name that follows a space.
 */
export const FONT = 'Segoe UI, Roboto, Helvetica Neue, Arial, Liberation Sans, Noto Sans, DejaVu Sans, sans-serif';

function loadRasteriser(): Rasteriser {
  try {
    return createRequire(import.meta.url)('@resvg/resvg-js') as Rasteriser;
  } catch (cause) {
    const remedy = 'Run `npm install @resvg/resvg-js`, or render to .svg.';
    throw new Error(`PNG needs the optional package @resvg/resvg-js, which is missing or cannot load. ${remedy}`, {
      cause,
    });
  }
}

/** With no font, the rasteriser leaves text out and says nothing. */
function hasFont({ Resvg }: Rasteriser): boolean {
  const letter = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><text y="15" font-family="${FONT}">M</text></svg>`;
  return new Resvg(letter, { logLevel: 'off' }).render().pixels.some((byte) => byte > 0);
}

function checkSize(program: Program): void {
  if (program.size > MAX_BRICKS) {
    const [count, most] = [grouped(program.size), grouped(MAX_BRICKS)];
    throw new Error(`The program has ${count} bricks, and the limit for a PNG is ${most}. Render it to .svg.`);
  }
  let slots = 0;
  for (const brick of program.walk()) slots += brick.slots.length;
  checkAllowance(SLOTS, slots, program.size);
}

/** A picture of a whole program, at two pixels a unit or as many as fit. `warn` hears if labels are left out. */
export function renderPng(program: Program, warn: (message: string) => void, direction?: Direction): Uint8Array {
  checkSize(program);
  return rasterise((theme) => renderSvg(program.toJSON(), { theme, direction }), warn);
}

/** The PNG of an SVG picture, which `draw` makes with a font that the rasteriser knows. */
export function rasterise(draw: (theme: { font: string }) => string, warn: (message: string) => void): Uint8Array {
  const rasteriser = loadRasteriser();
  let svg = draw({ font: FONT });
  const [size, ...sides] = /width="([^"]+)" height="([^"]+)"/.exec(svg)!;
  const [width, height] = sides.map(Number) as [number, number];
  const scale = Math.min(2, MAX_SIDE / width, MAX_SIDE / height, Math.sqrt(MAX_PIXELS / (width * height)));
  const pixels = (length: number): number => Math.max(1, Math.floor(length * scale));
  svg = svg.replace(size, `width="${pixels(width)}" height="${pixels(height)}"`);
  if (scale < LEGIBLE) {
    warn('The picture is too large for its labels to be read, so they are left out. An .svg has them all.');
    svg = svg.replace(/<text .*?<\/text>/gs, '');
  } else if (!hasFont(rasteriser))
    throw new Error('This system has no font to draw labels with. Install one, or render to .svg.');
  return new rasteriser.Resvg(svg, { logLevel: 'off' }).render().asPng();
}
