import type { Field } from '../types.js';

const roots = new WeakMap<Field, SVGGElement>();

function nothing(): void {}

/** In place of the methods with which a field draws itself. Blocks' code calls them, and there is nothing to draw on. */
export const WITHOUT_SVG: object = {
  init(this: Field): void {
    this.initModel();
  },
  initView: nothing,
  render_: nothing,
  updateSize_: nothing,
  applyColour: nothing,
  getClickTarget_: (): null => null,
  /** It is in no page. */
  getSvgRoot(this: Field): SVGGElement {
    if (!roots.has(this)) roots.set(this, globalThis.document.createElementNS('http://www.w3.org/2000/svg', 'g'));
    return roots.get(this)!;
  },
};
