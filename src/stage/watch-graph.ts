import type { Container } from 'pixi.js';

/**
 * Calls back whenever anything in a scene graph moves, changes its look, joins or leaves, so that a stage which draws
 * on demand need not be asked. Pixi has no event for this, but it tells each change to the root's render group.
 */
export function watchGraph(root: Container, changed: () => void): void {
  root.enableRenderGroup();
  const group = root.renderGroup;
  for (const name of ['onChildUpdate', 'onChildViewUpdate'] as const) {
    const note = group[name].bind(group);
    group[name] = (child: never): void => {
      note(child);
      changed();
    };
  }
  let restructured = group.structureDidChange;
  Object.defineProperty(group, 'structureDidChange', {
    get: () => restructured,
    set(value: boolean) {
      restructured = value;
      if (value) changed();
    },
  });
}
