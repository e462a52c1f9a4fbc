import { Graphics, type Container, type Renderer, type Texture } from 'pixi.js';

/** Hears of a Container that cannot be drawn, and must see to it that it no longer tries. */
export type Blame = (node: Container, error: unknown) => void;

function lossOf(node: Container): string | undefined {
  if ((node.mask as Container | undefined)?.destroyed) return 'mask';
  if (node instanceof Graphics) return node.context?.destroyed ? 'GraphicsContext' : undefined;
  const { texture } = node as { texture?: Texture };
  return texture && (!texture.source || texture.source.destroyed) ? 'texture' : undefined;
}

/** Finds, before a renderer meets them, the faults that can be told from a scene graph. */
export class Inspector {
  private readonly guarded = new WeakSet<object>();

  constructor(private readonly blame: Blame) {}

  inspect(root: Container): void {
    const faults: [Container, Error][] = [];
    const open = [root];
    for (let node = open.pop(); node; node = open.pop()) {
      if (node.onRender && !this.guarded.has(node.onRender)) this.guard(node, node.onRender);
      const lost = node.visible ? lossOf(node) : undefined;
      if (lost) faults.push([node, new Error(`It draws with a ${lost} that has been destroyed.`)]);
      else for (const child of node.children) open.push(child);
    }
    for (const [node, error] of faults) if (!node.destroyed) this.blame(node, error);
  }

  private guard(node: Container, onRender: (renderer: Renderer) => void): void {
    let failed = false;
    const guarded = (renderer: Renderer): void => {
      try {
        if (!failed) onRender.call(node, renderer);
      } catch (error) {
        failed = true;
        // Blame changes the graph, which the renderer is in the middle of.
        queueMicrotask(() => node.destroyed || this.blame(node, error));
      }
    };
    this.guarded.add(guarded);
    node.onRender = guarded;
  }
}

/** Given that `draws` fails, finds a Container that makes it fail, by leaving out halves of the graph. */
export function findCulprit(root: Container, draws: () => boolean): Container {
  const hidden = new Set<Container>();
  let node = root;
  for (;;) {
    const children = node.children.filter((child) => child.visible);
    const showFirst = (count: number): void => {
      for (const [index, child] of children.entries()) {
        child.visible = index < count;
        hidden.add(child);
      }
    };
    // The fewest children with which it fails.
    let [low, high] = [0, children.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      showFirst(middle);
      if (draws()) low = middle + 1;
      else high = middle;
    }
    if (low === 0) break;
    showFirst(low);
    node = children[low - 1]!;
  }
  for (const each of hidden) each.visible = true;
  return node;
}

/** Clears what a render that threw has left half done. */
export function recover(renderer: Renderer, root: Container): void {
  const groups = [root.renderGroup];
  for (const group of groups) {
    group.structureDidChange = true;
    groups.push(...group.renderGroupChildren);
  }
  Object.assign(renderer.filter, { _filterStackIndex: 0 });
  renderer.resetState();
}
