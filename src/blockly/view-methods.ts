import type { ExtensionContext } from '../index.js';
import type { Bridge } from './bridge.js';

function applyOptions({ workspace, editor }: Bridge): void {
  const { maxBlocks, maxInstances, gridOptions, zoomOptions } = workspace.options;
  const limited = Object.entries(maxInstances ?? {}).filter(([, most]) => Number.isFinite(most));
  if (Number.isFinite(maxBlocks) || limited.length > 0)
    editor.program.limits = {
      ...(Number.isFinite(maxBlocks) && { bricks: maxBlocks }),
      types: Object.fromEntries(limited),
    };
  if (gridOptions.snap) editor.grid = gridOptions.spacing;
  editor.camera.set({ zoom: zoomOptions.startScale });
}

/** Selecting a brick fires Blockly's event. Of several, the last counts. */
function tellSelection({ Blockly, workspace }: Bridge, context: ExtensionContext): void {
  let selected: string | undefined;
  context.on('selection', ({ ids }) => {
    if (ids.at(-1) === selected) return;
    Blockly.Events.fire(new Blockly.Events.Selected(selected, ids.at(-1), workspace.id));
    selected = ids.at(-1);
  });
}

/** Gives the workspace and its blocks those methods of rendered ones that concern the view. */
export function addViewMethods(bridge: Bridge, context: ExtensionContext): void {
  const { workspace, editor } = bridge;
  const { camera, layout, program, selection } = editor;
  const highlighted = new Set<string>();
  // A block that the app has only just made gets its brick first.
  const hasBrick = (id: string | null): id is string => {
    bridge.catchUp();
    return id !== null && program.get(id) !== undefined;
  };

  Object.assign(workspace, {
    isDragging: () => context.frame.hasAttribute('data-moving'),
    getScale: () => camera.zoom,
    setScale: (zoom: number) => camera.set({ zoom }),
    zoomToFit(): void {
      bridge.catchUp();
      camera.fit();
    },
    centerOnBlock(id: string | null): void {
      if (!hasBrick(id)) return;
      const { x, y, width, height } = layout.rectOf(id);
      camera.set({ x: x + (width - camera.view.width) / 2, y: y + (height - camera.view.height) / 2 });
    },
    /** Without a state, it is the only one. */
    highlightBlock(id: string | null, state?: boolean): void {
      if (state === undefined) highlighted.clear();
      if (hasBrick(id) && state !== false) highlighted.add(id);
      else highlighted.delete(id ?? '');
      editor.mark('executing', highlighted);
    },
  });
  Object.assign(bridge.Block.prototype, {
    select(this: { id: string }): void {
      if (hasBrick(this.id)) selection.set([this.id]);
    },
    unselect(this: { id: string }): void {
      if (selection.has(this.id)) selection.toggle(this.id);
    },
  });
  applyOptions(bridge);
  tellSelection(bridge, context);
}
