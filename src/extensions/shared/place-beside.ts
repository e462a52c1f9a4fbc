import type { Point, Rect } from '../../editor/api.js';
import { windowOf } from '../../editor/unpublished.js';
import { runsLeftwards } from './direction.js';

/** The side of its anchor that a popup prefers. It is centred, unless it lines up with the anchor's start. */
export type Placement = 'bottom' | 'bottom-start' | 'top-start';

const GAP = 4;
const MARGIN = 8;
const MIN_HEIGHT = 160;
const MAX_HEIGHT = 520;

/** Where the two ends clash, the start wins. */
function clamp(value: number, start: number, end: number): number {
  return Math.max(start, Math.min(value, end));
}

/** What the user can see of the page, in client coordinates. A soft keyboard or a pinch makes it smaller. */
function visibleArea({ innerWidth, innerHeight, visualViewport }: Window): DOMRect {
  const { offsetLeft = 0, offsetTop = 0, width = innerWidth, height = innerHeight } = visualViewport ?? {};
  return new DOMRect(offsetLeft, offsetTop, width, height);
}

/** Puts an element of the top layer beside an anchor in client coordinates, on a side where it can be seen whole. */
export function placeBeside(element: HTMLElement, at: Rect | Point, placement: Placement): void {
  const anchor = DOMRect.fromRect(at);
  const area = visibleArea(windowOf(element));
  // The page's CSS `zoom` scales the lengths that are set here.
  // Not in every browser. Without it, the page is taken to have no zoom.
  const pixels = (length: number): string => `${length / (element.currentCSSZoom ?? 1)}px`;
  Object.assign(element.style, { left: '0', top: '0', maxHeight: pixels(MAX_HEIGHT) });

  const above = anchor.top - area.top - GAP - MARGIN;
  const below = area.bottom - anchor.bottom - GAP - MARGIN;
  const prefersAbove = placement === 'top-start';
  const fits = element.getBoundingClientRect().height <= (prefersAbove ? above : below);
  const isAbove = fits ? prefersAbove : above > below;
  element.style.maxHeight = pixels(clamp(isAbove ? above : below, MIN_HEIGHT, MAX_HEIGHT));

  const { width, height } = element.getBoundingClientRect();
  const fromLeft = runsLeftwards(element.parentElement ?? element)
    ? anchor.right - width < area.left
    : anchor.left + width <= area.right;
  const fromStart = fromLeft ? anchor.left : anchor.right - width;
  const x = placement === 'bottom' ? anchor.left + (anchor.width - width) / 2 : fromStart;
  const y = isAbove ? anchor.top - GAP - height : anchor.bottom + GAP;
  element.style.left = pixels(clamp(x, area.left + MARGIN, area.right - MARGIN - width));
  element.style.top = pixels(clamp(y, area.top + MARGIN, area.bottom - MARGIN - height));
}
