import { CanvasFilterSystem, CanvasRenderer, type Renderer } from 'pixi.js';
import { startRenderer } from './start-renderer.js';

/** Pixi refuses to start under a strict Content-Security-Policy, though this back end needs no `eval`. */
class StrictCanvasRenderer extends CanvasRenderer {
  override _unsafeEvalCheck(): void {}
}

export function startCanvas(canvas: HTMLCanvasElement): Promise<Renderer> {
  return startRenderer(new StrictCanvasRenderer(), canvas, { systems: { filter: CanvasFilterSystem } });
}
