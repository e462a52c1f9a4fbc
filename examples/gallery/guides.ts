import { API_VERSION, type Extension, type ExtensionContext } from 'pixi-masonry';
import { Graphics, type Container } from 'pixi.js';

function draw({ editor }: ExtensionContext, layer: Container): () => void {
  const { camera, layout } = editor;
  const pen = layer.addChild(new Graphics());
  return () => {
    pen.clear();
    for (const { id } of layout.bricksIn(camera.view)) {
      const box = layout.rectOf(id);
      const { x, y } = camera.toView(box);
      pen.rect(x, y, box.width * camera.zoom, box.height * camera.zoom).stroke({ color: '#ff00aa', width: 1 });
      const { top, bottom, left, args, nests } = layout.pointsOf(id);
      for (const point of [top, bottom, left, ...args, ...nests]) {
        const at = point && camera.toView(point);
        if (at) pen.circle(at.x, at.y, 3).fill('#00e0ff').stroke({ color: '#000000', width: 1 });
      }
    }
  };
}

/** An overlay with each brick's box and connection points. */
export const guides: Extension = {
  id: 'guides',
  version: '1.0.0',
  apiVersion: API_VERSION,
  contributes: { overlays: [{ id: 'guides' }] },
  load: () => ({ overlays: { guides: draw } }),
};
