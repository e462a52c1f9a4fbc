/** Calls back when a reset of the GPU may have blanked every accelerated canvas. */
export function watchLoss(canvas: HTMLCanvasElement, signal: AbortSignal, repaint: () => void): void {
  const page = canvas.ownerDocument;
  canvas.addEventListener('webglcontextrestored', repaint, { signal });
  // Not in every browser: Safari does not tell, so there a page that has been out of sight is painted afresh.
  canvas.addEventListener('contextrestored', repaint, { signal });
  const tells = 'oncontextrestored' in canvas;
  if (!tells) page.addEventListener('visibilitychange', () => page.hidden || repaint(), { signal });
}
