// This gives Containers their pointer events, as any Pixi application does when it starts.
import 'pixi.js/events';
import type { Renderer } from 'pixi.js';

/** Pixi's back ends that Masonry draws with on a canvas of its own. */
export type BackEnd = 'webgl' | 'canvas';

const SOFTWARE_GL = /swiftshader|llvmpipe|softpipe|software|basic render/i;

/** Whether WebGL runs on a real GPU. In software it is several times slower than a 2D canvas. */
export function hasGpu(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2', { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  const masked = gl.getParameter(gl.RENDERER) as string;
  const info = /webkit/i.test(masked) ? gl.getExtension('WEBGL_debug_renderer_info') : undefined;
  const name = info ? (gl.getParameter(info.UNMASKED_RENDERER_WEBGL) as string) : masked;
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !SOFTWARE_GL.test(name);
}

/** Loads the code of one back end, and starts it on a canvas. */
export async function createRenderer(backEnd: BackEnd, canvas: HTMLCanvasElement): Promise<Renderer> {
  if (backEnd === 'webgl') {
    const { startWebGl } = await import('./webgl-renderer.js');
    return startWebGl(canvas);
  }
  const { startCanvas } = await import('./canvas-renderer.js');
  return startCanvas(canvas);
}
