import {
  Batcher,
  BatchGeometry,
  DefaultBatcher,
  FilterPipe,
  type Renderer,
  type WebGLRenderer,
  type Shader,
} from 'pixi.js';

/**
 * These systems keep state in Pixi's globals, where a second renderer takes it from a host's first one, or
 * add elements and listeners to the page.
 */
const UNWANTED_SYSTEMS = new Set(['events', 'accessibility', 'dom', 'initHook']);

interface Part {
  readonly name: string;
  readonly value: unknown;
}

/** Pixi's lists of what a renderer is made of. They are shared by all renderers, and grow as modules load. */
type Config = Record<'systems' | 'renderPipes' | 'renderPipeAdaptors', Part[]>;

/** Pixi's parts, with ours in place of those of the same name. */
function partsOf(registered: readonly Part[], own: Readonly<Record<string, unknown>>): Part[] {
  const all = { ...Object.fromEntries(registered.map(({ name, value }) => [name, value])), ...own };
  return Object.entries(all).flatMap(([name, value]) => (UNWANTED_SYSTEMS.has(name) ? [] : { name, value }));
}

/** A class such as `Text` registers its pipe when it is imported, which Pixi tells only the renderers made later. */
function adoptLateParts(renderer: Renderer, registered: Config): void {
  const lacking = (parts: Part[], owner: object): Part[] => partsOf(parts, {}).filter(({ name }) => !(name in owner));
  const adopt = (): void => {
    const [systems, pipes] = [
      lacking(registered.systems, renderer),
      lacking(registered.renderPipes, renderer.renderPipes),
    ];
    const { init, contextChange } = renderer.runners;
    const started = new Set([...init.items, ...contextChange.items]);
    renderer['_addSystems'](systems);
    renderer['_addPipes'](pipes, registered.renderPipeAdaptors);
    for (const part of init.items) if (!started.has(part)) part.init({ ...part.constructor.defaultOptions });
    for (const part of contextChange.items) if (!started.has(part)) part.contextChange((renderer as WebGLRenderer).gl);
  };
  let known = 0;
  const prerender = (): void => {
    const count = registered.systems.length + registered.renderPipes.length;
    if (count !== known) adopt();
    known = count;
  };
  renderer.runners.prerender.add({ prerender });
}

/**
 * Pixi's own batcher keeps one shader for the page, made for the first renderer's number of textures. A host's
 * renderer with another number would draw the wrong textures with it, and so would ours with the host's.
 */
class OwnBatcher extends Batcher {
  readonly name = 'default';
  readonly geometry = new BatchGeometry();
  protected readonly vertexSize = 6;
  readonly packAttributes = DefaultBatcher.prototype.packAttributes;
  readonly packQuadAttributes = DefaultBatcher.prototype.packQuadAttributes;

  constructor(
    maxTextures: number,
    public shader: Shader,
  ) {
    super({ maxTextures });
  }

  override destroy(): void {
    // The renderer's other batchers share the shader.
    this.shader = undefined!;
    super.destroy();
  }
}

function useOwnBatchers(renderer: Renderer, shader: Shader | undefined): void {
  const pipe = renderer.renderPipes.batch;
  const buildStart = pipe.buildStart.bind(pipe);
  pipe.buildStart = (instructions) => {
    pipe['_batchersByInstructionSet'][instructions.uid] ??= {
      default: new OwnBatcher(renderer.limits.maxBatchableTextures, shader!),
    };
    buildStart(instructions);
  };
}

/** What one back end does in its own way. */
export interface Fittings {
  /** Classes for the systems of these names, in place of Pixi's. */
  readonly systems?: Readonly<Record<string, unknown>>;
  readonly batchShader?: (maxTextures: number) => Shader;
}

/** Starts a renderer that leaves the page, and any other Pixi renderer on it, alone. */
export async function startRenderer(
  renderer: Renderer,
  canvas: HTMLCanvasElement,
  { systems = {}, batchShader }: Fittings = {},
): Promise<Renderer> {
  // The object that holds the lists is this renderer's own.
  const { config } = renderer as unknown as { config: Config };
  const registered = { ...config };
  config.systems = partsOf(registered.systems, systems);
  config.renderPipes = partsOf(registered.renderPipes, { filter: FilterPipe });
  await renderer.init({ canvas, width: 1, height: 1, antialias: false, skipExtensionImports: true });
  // The scheduler only sweeps unused resources, and would wake the page 60 times a second to do so.
  renderer.scheduler.destroy();
  useOwnBatchers(renderer, batchShader?.(renderer.limits.maxBatchableTextures));
  adoptLateParts(renderer, registered);
  return renderer;
}
