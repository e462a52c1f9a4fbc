// Tries the list of internals on a renderer that Masonry has not touched.
import * as Pixi from 'pixi.js';
import { beforeAll, expect, test, vi, type MockInstance } from 'vitest';
import { MEMBERS, PARTS } from './pixi-internals.js';

type Owner = keyof typeof MEMBERS;

const members = Object.entries(MEMBERS).flatMap(([owner, names]) => names.map((name) => [owner as Owner, name]));
const spies = new Map<string, MockInstance>();
let instances: Record<Owner, any>;

/** Starts a renderer, and takes it through all that Masonry's does. */
async function useRenderer(): Promise<typeof instances> {
  const renderer = new Pixi.WebGLRenderer();
  await renderer.init({ width: 8, height: 8 });
  const root = new Pixi.Container();
  const sprite = root.addChild(new Pixi.Sprite(Pixi.Texture.WHITE));
  const filter = new Pixi.AlphaFilter();
  sprite.filters = filter;
  renderer.render(root);
  sprite.x = 1;
  sprite.texture = Pixi.Texture.EMPTY;
  renderer.render(root);
  renderer.ubo.ensureUniformGroup(new Pixi.UniformGroup({ size: { type: 'f32', value: 1 } }, { ubo: true }));
  return {
    AbstractRenderer: renderer,
    BatcherPipe: renderer.renderPipes.batch,
    Container: root,
    DefaultBatcher: new Pixi.DefaultBatcher({ maxTextures: 1 }),
    FilterSystem: renderer.filter,
    GlProgram: filter.glProgram,
    GlShaderSystem: renderer.shader,
    GlUboSystem: renderer.ubo,
    GlUniformGroupSystem: renderer.uniformGroup,
    RenderGroup: root.renderGroup,
    SchedulerSystem: renderer.scheduler,
    Shader: filter,
    SystemRunner: renderer.runners.prerender,
  };
}

/** Masonry puts its own code in the place of these, which does nothing once Pixi no longer calls them. */
const replaced = members.filter(([, name]) => /^(_generate|_\w+Check$|onChild|buildStart$)/.test(name));

beforeAll(async () => {
  for (const [owner, name] of replaced) {
    const prototype: any = Pixi[owner as Owner].prototype;
    if (name in prototype) spies.set(name, vi.spyOn(prototype, name));
  }
  instances = await useRenderer();
  return () => instances.AbstractRenderer.destroy();
});

test.each(members)('Pixi still has %s.%s', (owner, name) => {
  expect(instances[owner as Owner][name]).toBeDefined();
});

test.each(replaced)('Pixi still calls %s.%s', (_, name) => {
  expect(spies.get(name)).toHaveBeenCalled();
});

test.each(PARTS)('Pixi still has a system or a pipe named %s', (name) => {
  const { systems, renderPipes } = instances.AbstractRenderer.config;
  expect([...systems, ...renderPipes].map((part) => part.name)).toContain(name);
});
