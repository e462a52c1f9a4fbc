const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

export const isCalm = (): boolean => reducedMotion.matches;

export const mix = (from: number, to: number, t: number): number => from * (1 - t) + to * t;

/** Calls `draw` in each frame, with a number that eases from 0 to 1. With reduced motion, it jumps to 1 and waits. */
export async function tween(duration: number, draw: (t: number) => void = () => {}): Promise<void> {
  const began = performance.now();
  for (let t = 0; t < 1;) {
    await new Promise(requestAnimationFrame);
    t = Math.min(1, (performance.now() - began) / duration);
    draw(isCalm() ? 1 : t * t * (3 - 2 * t));
  }
}
