import type { Container, RenderGroup } from 'pixi.js';

/** By the group of a graph's root. */
const listeners = new WeakMap<RenderGroup, () => void>();
const tapped = new WeakSet<RenderGroup>();

/** Pixi uses a group again, perhaps in a host's graph, so whom to tell is looked up each time. */
function tell(group: RenderGroup): void {
  for (let at: RenderGroup | null = group; at; at = at.renderGroupParent) listeners.get(at)?.();
}

/** Has a group tell of its changes, and likewise each group that is or comes inside it. */
function tap(group: RenderGroup): void {
  group.renderGroupChildren.forEach(tap);
  if (tapped.has(group)) return;
  tapped.add(group);
  for (const name of ['onChildUpdate', 'onChildViewUpdate', 'addRenderGroupChild'] as const) {
    const note = group[name].bind(group);
    group[name] = (child: never): void => {
      note(child);
      if (name === 'addRenderGroupChild') tap(child);
      tell(group);
    };
  }
  let restructured = group.structureDidChange;
  Object.defineProperty(group, 'structureDidChange', {
    get: () => restructured,
    set(value: boolean) {
      restructured = value;
      if (value) tell(group);
    },
  });
}

/**
 * Calls back whenever anything in a scene graph moves, changes its look, joins or leaves, so that a stage which draws
 * on demand need not be asked. Pixi has no event for this, but it tells each change to the nearest render group.
 */
export function watchGraph(root: Container, changed: () => void): void {
  root.enableRenderGroup();
  listeners.set(root.renderGroup, changed);
  tap(root.renderGroup);
}
