import type { ExtensionContext } from '../../editor/api.js';
import { mirrorKey, runsLeftwards } from './direction.js';

/** Makes a group one stop for Tab, within which the arrow keys move. */
export function rove(
  context: ExtensionContext,
  group: HTMLElement,
  selector: string,
  [back, on]: readonly [string, string],
): void {
  const items = (): HTMLElement[] =>
    [...group.querySelectorAll<HTMLElement>(selector)].filter((item) => !item.closest('[hidden]'));
  context.listen(group, 'focusin', ({ target }) => {
    if (!(target as Element).matches(selector)) return;
    for (const item of group.querySelectorAll<HTMLElement>('[tabindex="0"]')) item.tabIndex = -1;
    (target as HTMLElement).tabIndex = 0;
  });
  context.listen(group, 'keydown', (event) => {
    const all = items();
    const at = all.indexOf(event.target as HTMLElement);
    const key = runsLeftwards(group) ? mirrorKey(event.key) : event.key;
    const to = { [back]: at - 1, [on]: at + 1, Home: 0, End: -1 }[key];
    if (to === undefined || all.length === 0) return;
    event.preventDefault();
    all.at(to % all.length)!.focus();
  });
}

/** Whether the focus is in the editor's view, and not in a text box there. */
export function viewHasKeys({ view }: ExtensionContext): boolean {
  const focused = (view.getRootNode() as ShadowRoot).activeElement;
  return view.contains(focused) && !focused!.matches('input, textarea');
}
