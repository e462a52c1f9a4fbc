import type { ExtensionContext } from '../../editor/api.js';
import { h } from '../shared/elements.js';
import { rove } from '../shared/focus.js';
import type { Category } from './rows.js';

/** A button for each category, which goes to it. */
export class Chips {
  readonly element = h('div', { className: 'chips', role: 'toolbar' });
  private shown = '';

  constructor(
    private readonly context: ExtensionContext,
    choose: (category: string, byKey: boolean) => void,
  ) {
    rove(context, this.element, 'button', ['ArrowLeft', 'ArrowRight']);
    context.listen(this.element, 'click', ({ target, detail }) => {
      const chip = (target as Element).closest('button');
      if (chip) choose(chip.value, detail === 0);
    });
  }

  show(categories: readonly Category[]): void {
    const { context, element } = this;
    element.ariaLabel = context.t('Categories');
    const wanted = JSON.stringify(categories.map(({ id, title, color, icon }) => [id, title, color, icon]));
    if (wanted === this.shown) return;
    this.shown = wanted;
    const focused = element.querySelector<HTMLButtonElement>(':focus')?.value;
    const chips = categories.map(({ id, title, color, icon }, index) => {
      const swatch = icon ? context.icon(icon) : h('span', { className: 'swatch' });
      swatch.style.color = color ?? '';
      return h('button', { type: 'button', value: id, tabIndex: index > 0 ? -1 : 0 }, swatch, title);
    });
    element.replaceChildren(...chips);
    element.hidden = chips.length < 2;
    if (focused !== undefined) (chips.find(({ value }) => value === focused) ?? chips[0])?.focus();
  }
}
