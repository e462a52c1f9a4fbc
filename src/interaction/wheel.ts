import type { Point } from '../model/point.js';
import type { Camera } from '../scene/camera.js';

/** The zoom is exponential in the distance rolled, so many small steps come to the same as one large one. */
const ZOOM_RATE = 0.004;
const LINE = 16;

/** Scrolls, or with Ctrl zooms about `at`. A pinch on a touchpad arrives as Ctrl and the wheel. */
export function roll(event: WheelEvent, at: Point, camera: Camera, mirrored: boolean): void {
  const unit = [1, LINE, camera.view.height * camera.zoom][event.deltaMode] ?? 1;
  const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
  const way = mirrored ? -1 : 1;
  event.preventDefault();
  if (event.ctrlKey || event.metaKey) camera.zoomBy(Math.exp(Math.max(-20, Math.min(20, -dy * ZOOM_RATE))), at);
  else if (event.shiftKey && dx === 0) camera.panBy(dy * way, 0);
  else camera.panBy(dx * way, dy);
}

/** Not by `instanceof`, which fails in another window, nor by `host`, which a document has for a form of that name. */
function elementAround({ parentElement, parentNode }: Element): Element | undefined {
  if (parentNode?.nodeType === Node.DOCUMENT_FRAGMENT_NODE) return (parentNode as ShadowRoot).host;
  return parentElement ?? undefined;
}

/** Whether the page, or anything else around the element, could scroll instead. */
export function sitsInScroller(element: Element): boolean {
  const { scrollingElement, defaultView } = element.ownerDocument;
  for (let at: Element | undefined = element; at; at = elementAround(at)) {
    if (at.scrollHeight <= at.clientHeight + 24) continue;
    if (at === scrollingElement || /auto|scroll/.test(defaultView!.getComputedStyle(at).overflowY)) return true;
  }
  return false;
}
