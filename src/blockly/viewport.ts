import type * as Core from 'blockly/core';
import type { ExtensionContext, Rect } from '../index.js';
import type { Bridge } from './bridge.js';

/** A box of the world in Blockly's coordinates. */
export function boxOf({ Blockly, workspace }: Bridge, { x, y, width, height }: Rect): Core.utils.Rect {
  const left = workspace.RTL ? 0 - x - width : x;
  return new Blockly.utils.Rect(y, y + height, left, left + width);
}

function tellViewport(bridge: Bridge, context: ExtensionContext): void {
  const { Events } = bridge.Blockly;
  const { camera } = bridge.editor;
  let oldZoom = camera.zoom;
  context.on('camera', ({ zoom }) => {
    const { left, top } = boxOf(bridge, camera.view);
    Events.fire(new Events.ViewportChange(top * zoom, left * zoom, zoom, bridge.workspace.id, oldZoom));
    oldZoom = zoom;
  });
}

/** Gives the workspace those members of a rendered one that scroll, zoom and measure. */
export function addViewport(bridge: Bridge, context: ExtensionContext): void {
  const { Blockly, workspace, editor } = bridge;
  const { camera, layout } = editor;
  const metrics = new Blockly.MetricsManager(workspace as Core.WorkspaceSvg);
  const centerOn = ({ x, y, width, height }: Rect): void =>
    camera.set({ x: x + (width - camera.view.width) / 2, y: y + (height - camera.view.height) / 2 });
  const bounds = (): Rect | undefined => {
    bridge.catchUp();
    return layout.bounds();
  };
  const scrollX = (): number => 0 - boxOf(bridge, camera.view).left * camera.zoom;
  const scrollY = (): number => 0 - camera.y * camera.zoom;
  const scroll = (x: number, y: number): void => {
    const left = 0 - x / camera.zoom;
    camera.set({ x: workspace.RTL ? 0 - left - camera.view.width : left, y: 0 - y / camera.zoom });
  };
  const setScale = (zoom: number): void => camera.set({ zoom });
  const zoomCenter = (steps: number): void => camera.zoomBy(workspace.options.zoomOptions.scaleSpeed ** steps);

  Object.defineProperties(workspace, {
    scale: { get: () => camera.zoom, set: setScale },
    scrollX: { get: scrollX, set: (x: number) => scroll(x, scrollY()) },
    scrollY: { get: scrollY, set: (y: number) => scroll(scrollX(), y) },
  });
  Object.assign(workspace, {
    getScale: () => camera.zoom,
    getAbsoluteScale: () => camera.zoom,
    setScale,
    zoomCenter,
    zoom: (_x: number, _y: number, steps: number) => zoomCenter(steps),
    scroll,
    translate: scroll,
    getMetricsManager: () => metrics,
    getMetrics: () => metrics.getMetrics(),
    getCachedParentSvgSize: () =>
      new Blockly.utils.Size(camera.view.width * camera.zoom, camera.view.height * camera.zoom),
    getBlocksBoundingBox: () => boxOf(bridge, bounds() ?? { x: 0, y: 0, width: 0, height: 0 }),
    isMovable: () => true,
    isDraggable: () => true,
    isMovableHorizontally: () => true,
    isMovableVertically: () => true,
    zoomToFit: () => camera.fit({ area: bounds() }),
    scrollCenter: () => centerOn(bounds() ?? camera.view),
    centerOnBlock(id: string | null): void {
      if (bridge.hasBrick(id)) centerOn(layout.rectOf(id));
    },
    scrollBoundsIntoView({ top, bottom, left, right }: Core.utils.Rect): void {
      camera.reveal({ x: workspace.RTL ? 0 - right : left, y: top, width: right - left, height: bottom - top });
    },
  });
  tellViewport(bridge, context);
}
