import type { ExtensionContext } from '../../editor/api.js';
import { windowOf } from '../../editor/unpublished.js';

/** How many pixels beyond the edge of the list count as near. */
const MARGIN = 200;

/**
 * Calls back once for each watched element of a scrolling list, when it comes near the view. An IntersectionObserver
 * would look at every one of them in each frame that the page draws.
 */
export class NearView {
  private readonly waiting = new Set<Element>();
  private asked = false;

  constructor(
    private readonly context: ExtensionContext,
    private readonly list: HTMLElement,
    private readonly arrived: (element: Element) => void,
  ) {
    context.listen(list, 'scroll', () => this.look(), { passive: true });
    const sizes = new (windowOf(context.view).ResizeObserver)(() => this.lookSoon());
    sizes.observe(list);
    context.own(() => sizes.disconnect());
  }

  watch(element: Element): void {
    this.waiting.add(element);
    this.lookSoon();
  }

  forget(element: Element): void {
    this.waiting.delete(element);
  }

  /** Call when elements may have moved. */
  lookSoon(): void {
    if (this.asked) return;
    this.asked = true;
    const look = (): void => {
      this.asked = false;
      this.look();
    };
    this.context.view.ownerDocument.defaultView?.requestAnimationFrame(this.context.guard(look));
  }

  private look(): void {
    const { top, bottom, height } = this.list.getBoundingClientRect();
    if (height === 0) return;
    const near = [...this.waiting].filter((element) => {
      const box = element.getBoundingClientRect();
      return box.bottom > top - MARGIN && box.top < bottom + MARGIN;
    });
    for (const element of near) {
      this.waiting.delete(element);
      this.arrived(element);
    }
    if (near.length > 0) this.lookSoon();
  }
}
