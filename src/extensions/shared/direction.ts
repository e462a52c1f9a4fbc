import type { Editor } from '../../editor/api.js';
import { windowOf } from '../../editor/unpublished.js';

/** What a step to the right on screen is along the x of the view and the world. */
export function wayOf(editor: Editor): 1 | -1 {
  return editor.resolvedDirection === 'rtl' ? -1 : 1;
}

/** An element may differ from its editor: a piano's keys rise to the right in any language. */
export function runsLeftwards(element: Element): boolean {
  return windowOf(element).getComputedStyle(element).direction === 'rtl';
}

/** How far a client x lies from the side at which an editor starts a box. */
export function fromStart(editor: Editor, box: DOMRect, x: number): number {
  return wayOf(editor) < 0 ? box.right - x : x - box.left;
}

/** A key with the left and right arrows swapped. */
export function mirrorKey(key: string): string {
  return { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key] ?? key;
}
