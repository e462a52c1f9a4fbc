// Importing this entry defines <masonry-editor>.
import './stage/lend-navigator.js';
import { elementClass, type MasonryElement, type MasonryElementEvents } from './editor/custom-element.js';
import { createEditor } from './index.js';

export type { MasonryElement, MasonryElementEvents };

declare global {
  interface HTMLElementTagNameMap {
    'masonry-editor': MasonryElement;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this merges the events into the DOM's
  interface GlobalEventHandlersEventMap extends MasonryElementEvents {}
}

if (typeof customElements !== 'undefined' && !customElements.get('masonry-editor'))
  customElements.define('masonry-editor', elementClass(createEditor));
