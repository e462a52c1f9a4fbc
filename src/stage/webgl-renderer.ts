// Pixi writes the code that fills a shader as text, and evaluates it. Its own way round that, `pixi.js/unsafe-eval`,
// changes every renderer on the page. So ours has systems of its own, which need no `eval`.
import {
  DefaultShader,
  FilterSystem,
  GlShaderSystem,
  GlUboSystem,
  GlUniformGroupSystem,
  WebGLRenderer,
  type Renderer,
} from 'pixi.js';
import { bindResources, blockWriter, uniformWriter } from './fill-shader.js';
import { startRenderer } from './start-renderer.js';

class StrictWebGlRenderer extends WebGLRenderer {
  override _unsafeEvalCheck(): void {}
}

/** A subclass in which these members stand in for private ones. */
function replacing(System: new (renderer: WebGLRenderer) => object, members: object): unknown {
  class Own extends System {}
  Object.assign(Own.prototype, members);
  return Own;
}

export function startWebGl(canvas: HTMLCanvasElement): Promise<Renderer> {
  return startRenderer(new StrictWebGlRenderer(), canvas, {
    batchShader: (maxTextures) => new DefaultShader(maxTextures),
    systems: {
      filter: FilterSystem,
      shader: replacing(GlShaderSystem, { _generateShaderSync: () => bindResources }),
      uniformGroup: replacing(GlUniformGroupSystem, { _generateUniformsSync: uniformWriter }),
      ubo: replacing(GlUboSystem, { _systemCheck: () => {}, _generateUboSync: blockWriter }),
    },
  });
}
