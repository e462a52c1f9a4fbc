// These only register things with Pixi: the events and filters of Containers, and code paths that need no `eval`.
import 'pixi.js/events';
import 'pixi.js/filters';
import 'pixi.js/unsafe-eval';
import { CanvasRenderer, DefaultBatcher, WebGLRenderer, type Renderer } from 'pixi.js';

/** Pixi's back ends that Masonry draws with. */
export type BackEnd = 'webgl' | 'canvas';

/**
 * These systems keep state in Pixi's globals, where a second renderer takes it from a host's first one, or
 * add elements and listeners to the page.
 */
const UNWANTED_SYSTEMS = new Set(['events', 'accessibility', 'dom', 'initHook']);
const SOFTWARE_GL = /swiftshader|llvmpipe|softpipe|software|basic render/i;

async function start<T extends Renderer>(renderer: T, options: Parameters<T['init']>[0]): Promise<T> {
  // The lists are shared by all renderers, but the object that holds them is this one's own.
  const { config } = renderer as unknown as { config: Record<'systems' | 'renderPipes', { name: string }[]> };
  for (const key of ['systems', 'renderPipes'] as const)
    config[key] = config[key].filter(({ name }) => !UNWANTED_SYSTEMS.has(name));
  await renderer.init({ width: 1, height: 1, antialias: false, skipExtensionImports: true, ...options });
  // The scheduler only sweeps unused resources, and would wake the page 60 times a second to do so.
  renderer.scheduler.destroy();
  // Pixi keeps one batch shader, made for the first renderer. A canvas renderer's has too few textures for WebGL.
  const maxTextures = renderer.limits.maxBatchableTextures;
  if (renderer instanceof WebGLRenderer) new DefaultBatcher({ maxTextures })._updateMaxTextures(maxTextures);
  return renderer;
}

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

/** The renderer that shows the tiles. */
export function createRenderer(backEnd: BackEnd): Promise<Renderer> {
  return backEnd === 'webgl' ? start(new WebGLRenderer(), {}) : start(new CanvasRenderer(), {});
}
