import type { Point } from '../model/point.js';
import type { Camera } from '../scene/camera.js';

/** The width of the band along each edge, in pixels of the view. */
const BAND = 36;
/** In pixels a millisecond, at the edge itself. */
const SPEED = 0.7;

/** How many bands deep a coordinate lies, negative at the low edge. */
function depthAt(at: number, length: number): number {
  const band = Math.min(BAND, length / 6);
  return (at < band ? at - band : Math.max(0, at - (length - band))) / band;
}

/** Scrolls the view while a drag is held near its edge. */
export class EdgeScroll {
  private before: number | undefined;
  private wasInside = false;

  constructor(
    private readonly camera: Camera,
    private readonly start: Point,
  ) {}

  /** Returns whether it scrolled. */
  scroll(pointer: Point, now: number): boolean {
    const { view, zoom } = this.camera;
    const [depthX, depthY] = [depthAt(pointer.x, view.width * zoom), depthAt(pointer.y, view.height * zoom)];
    this.wasInside ||= depthX === 0 && depthY === 0;
    // A drag that starts by an edge and leads away from it is not asking to scroll.
    const push = (depth: number, travel: number): number =>
      this.wasInside || depth * travel > 0 ? Math.max(-2, Math.min(2, depth)) : 0;
    const [x, y] = [push(depthX, pointer.x - this.start.x), push(depthY, pointer.y - this.start.y)];
    const elapsed = Math.min(50, now - (this.before ?? now - 16));
    const scrolls = x !== 0 || y !== 0;
    this.before = scrolls ? now : undefined;
    if (scrolls) this.camera.panBy(x * SPEED * elapsed, y * SPEED * elapsed);
    return scrolls;
  }
}
