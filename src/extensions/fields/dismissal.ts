import type { ExtensionContext } from '../../editor/api.js';

/**
 * Cancels an edit at Escape, and leaves it at a click elsewhere, whether or not its editor sees to that. Call it
 * before anything is added for the edit: what is added later, even to the page's body, counts as the editor's.
 */
export function watchDismissal(context: ExtensionContext, cancel: () => void, leave: () => void): void {
  const { frame, view } = context;
  const page = frame.ownerDocument;
  const parents: readonly unknown[] = [page.body, frame, view];
  const earlier = new Set<EventTarget>([...page.body.children, ...frame.children, ...view.children]);
  const isAdded = (target: EventTarget): boolean =>
    parents.includes((target as Node).parentNode) && !earlier.has(target);
  let elsewhere = false;
  // Seen from the page, a press inside a closed shadow root hides its path. The frame hears it second.
  for (const target of [page, frame])
    context.listen(target, 'pointerdown', (event) => (elsewhere = !event.composedPath().some(isAdded)), {
      capture: true,
    });
  // By then an editor that commits on losing the focus has done so.
  context.listen(page, 'pointerup', () => elsewhere && leave(), { capture: true });

  const escape = (event: KeyboardEvent): void => {
    // Safari ends a composition before it sends the key that did so, which has the code 229.
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing || event.keyCode === 229) return;
    event.preventDefault();
    cancel();
  };
  // The field's editor has the first say about the key, and the editor's commands the last.
  const route = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    const added = event.composedPath().find(isAdded);
    if (added) context.listen(added, 'keydown', escape, { once: true });
    else escape(event);
  };
  context.listen(frame, 'keydown', route, { capture: true });
}
