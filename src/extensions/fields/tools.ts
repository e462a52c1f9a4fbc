import type { ExtensionContext, FieldContext, FieldEdit } from '../../editor/api.js';
import { h } from '../shared/elements.js';
import { picker, popup } from '../shared/popup.js';
import { labelOf } from '../shared/text-box.js';

export type FieldTools = Pick<FieldContext, 'popup' | 'list' | 'dialog'>;

/** Whether Tab would go from the focus to another stop inside the element. */
function tabStaysIn(element: HTMLElement, { target, shiftKey }: KeyboardEvent): boolean {
  const stops = stopsIn(element);
  return stops.includes(target as HTMLElement) && target !== stops.at(shiftKey ? 0 : -1);
}

function stopsIn(element: HTMLElement): HTMLElement[] {
  const all = [...element.querySelectorAll<HTMLElement>('*')];
  return all.filter((each) => each.tabIndex >= 0 && !each.matches(':disabled') && each.getClientRects().length > 0);
}

/**
 * What one field editor is lent. `lender` has the standard texts and styles, and `borrower` takes the blame for its
 * own callbacks. `leave` keeps the draft, and ends the edit.
 */
export function toolsFor(
  lender: ExtensionContext,
  borrower: ExtensionContext,
  edit: FieldEdit,
  leave: () => void,
): FieldTools {
  const context = lender.scope(borrower.signal);
  const label = (): string => labelOf(context, edit);
  const place = (): DOMRect => edit.element.getBoundingClientRect();
  /** The latest popup or list, which alone ends the edit by closing. */
  let latest: unknown;
  return {
    popup(content) {
      const box = h('div', { role: 'dialog', ariaLabel: label(), tabIndex: -1 }, content);
      latest = box;
      // These come before the popup's own listener, which closes it at either key.
      context.listen(box, 'keydown', (event) => {
        if (event.key === 'Escape' && !event.isComposing) edit.draft?.(undefined);
        if (event.key === 'Tab' && tabStaysIn(box, event)) event.stopImmediatePropagation();
      });
      const { inner, end } = popup(context, box, place());
      inner.own(() => latest === box && !context.signal.aborted && leave());
      (stopsIn(box)[0] ?? box).focus({ preventScroll: true });
      return () => {
        if (latest === box) latest = undefined;
        end();
      };
    },
    list(choices) {
      latest = choices;
      // The list closes, and with it the edit, before a choice is picked.
      const guarded = choices.map((choice) => ({ ...choice, pick: borrower.root.guard(() => choice.pick()) }));
      picker(context, label(), guarded, place()).own(() => latest === choices && edit.cancel());
    },
    dialog(title, content, answer) {
      latest = content;
      const show = async (): Promise<void> => {
        const { ask } = await import('../shared/dialog.js');
        if (context.signal.aborted) return;
        let verdict: ReturnType<typeof answer> | undefined;
        const { inner, end } = ask(context, title, () => ({
          body: [content],
          agree: context.t('OK'),
          check() {
            verdict = borrower.guard(answer)();
            return verdict && 'problem' in verdict ? verdict : undefined;
          },
          act: () => verdict && 'value' in verdict && edit.commit(verdict.value),
        }));
        inner.own(edit.cancel);
        context.own(end);
      };
      void context.guard(show)();
    },
  };
}
