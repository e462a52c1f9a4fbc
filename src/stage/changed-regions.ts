import { Graphics, Matrix, ViewContainer, type Container } from 'pixi.js';
import { grow, union, type Rect } from '../geometry/rect.js';
import { SheetSprite } from './sheet.js';

/** With more things to draw than this, looking at each costs more than it saves. */
const MAX_LEAVES = 300;
const MAX_REGIONS = 48;

/** How one thing was drawn. */
interface Leaf {
  readonly order: number;
  readonly look: string;
  readonly rect: Rect | undefined;
}

function transformed({ x, y, width, height }: Rect, matrix: Matrix): Rect | undefined {
  if (!(width > 0 && height > 0)) return undefined;
  const corners = [0, 1, 2, 3].map((i) => matrix.apply({ x: x + (i % 2) * width, y: y + (i >> 1) * height }));
  return corners.map((corner) => ({ x: corner.x, y: corner.y, width: 0, height: 0 })).reduce(union);
}

/** Whether what a Container draws cannot be told from its parts. */
function isOpaque(node: Container): boolean {
  const blends = node.blendMode !== 'inherit' && node.blendMode !== 'normal';
  // Particles have no bounds.
  return (
    blends || 'particleChildren' in node || Boolean(node.effects?.length || node.onRender || node.parentRenderLayer)
  );
}

/**
 * Finds the parts of a picture that differ from the last one, by comparing the leaves of its scene graph. Without a
 * GPU, drawing only those is most of what an edit can save.
 */
export class ChangedRegions {
  private last: Map<Container, Leaf> | undefined;

  /** Makes the next answer "all". */
  reset(): void {
    this.last = undefined;
  }

  /** In the coordinates of the root. Undefined stands for all of the picture. */
  find(root: Container): Rect[] | undefined {
    const { last } = this;
    const leaves = new Map<Container, Leaf>();
    const regions: (Rect | undefined)[] = [];
    let order = -1;
    let inOrder = true;

    const note = (node: ViewContainer, matrix: Matrix, color: string): void => {
      const { a, b, c, d, tx, ty } = matrix;
      const look = [a, b, c, d, tx, ty, color, node._didViewChangeTick].join();
      const old = last?.get(node);
      const same = old?.look === look;
      const rect = same ? old.rect : transformed(node.bounds, matrix);
      leaves.set(node, { order: leaves.size, look, rect });
      if (old && old.order < order) inOrder = false;
      order = old?.order ?? order;
      if (!same) regions.push(old?.rect, rect);
      else if (node instanceof SheetSprite) regions.push(node.changedPixels && transformed(node.changedPixels, matrix));
      // Another's texture may have new pixels.
      else if (!(node instanceof Graphics)) regions.push(rect);
      if (node instanceof SheetSprite) node.changedPixels = undefined;
    };
    const visit = (node: Container, matrix: Matrix, color: string): boolean => {
      if (isOpaque(node) || leaves.size > MAX_LEAVES) return false;
      if (node instanceof ViewContainer) note(node, matrix, color);
      if (node.sortableChildren) node.sortChildren();
      return node.children.every((child) => {
        if (!child.visible || !child.renderable) return true;
        child.updateLocalTransform();
        const transform = new Matrix().appendFrom(child.localTransform, matrix);
        return !child.isRenderGroup && visit(child, transform, `${color} ${child.alpha} ${child.tint}`);
      });
    };

    this.last = visit(root, Matrix.IDENTITY, '') ? leaves : undefined;
    if (!last || !this.last || !inOrder) return undefined;
    for (const [node, { rect }] of last) if (!leaves.has(node)) regions.push(rect);
    const found = regions.flatMap((rect) => (rect ? [grow(rect, 2)] : []));
    return found.length > MAX_REGIONS ? [found.reduce(union)] : found;
  }
}
