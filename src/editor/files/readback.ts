import { createElement } from '../../stage/page.js';

const SIDE = 16;
/** Some browsers add noise that no eye can see, which leaves a picture fit for use. */
const MAX_NOISE = 8;

/** Whether a canvas gives back what was drawn on it. Against fingerprinting, a browser may give stripes or a blank. */
export function canReadCanvas(): boolean {
  const canvas = Object.assign(createElement('canvas'), { width: SIDE, height: SIDE });
  const context = canvas.getContext('2d')!;
  const drawn = context.createImageData(SIDE, SIDE);
  for (let i = 0; i < drawn.data.length; i++) drawn.data[i] = i % 4 === 3 ? 255 : (i * 37) % 251;
  context.putImageData(drawn, 0, 0);
  try {
    const read = context.getImageData(0, 0, SIDE, SIDE);
    return read.data.every((value, i) => Math.abs(value - drawn.data[i]!) <= MAX_NOISE);
  } catch {
    return false;
  }
}
