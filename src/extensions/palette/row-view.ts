import { MasonryError, type ExtensionContext } from '../../editor/api.js';
import { h } from '../shared/elements.js';
import { roomFor } from '../shared/limits.js';
import type { Row } from './rows.js';

/** The element of one row. It lasts through refreshes, and so keeps its focus and its preview. */
export class RowView {
  readonly element: HTMLElement;
  /** What takes the focus. A label and a line have none. */
  readonly button: HTMLButtonElement | undefined;
  private readonly remover: HTMLButtonElement | undefined;
  private badge: HTMLElement | undefined;

  /** `id` is unique in the editor. */
  constructor(
    private readonly context: ExtensionContext,
    public row: Row,
    private readonly id: string,
  ) {
    if (row.kind === 'offer') {
      this.button = h('button', { type: 'button', className: 'take', tabIndex: -1 });
      this.remover = row.kept && h('button', { type: 'button', className: 'icon forget' }, context.icon('close'));
      this.element = h('div', { className: 'offer' }, this.button, this.remover);
    } else if (row.kind === 'button' || row.kind === 'more') {
      const className = row.kind === 'more' ? 'plain act more' : 'plain act';
      this.element = this.button = h('button', { type: 'button', className, tabIndex: -1 });
    } else this.element = h(row.kind === 'label' ? 'h4' : 'hr');
  }

  get disabled(): boolean {
    return this.button?.ariaDisabled === 'true';
  }

  show(row: Row): void {
    const { element, button, remover } = this;
    this.row = row;
    if (row.kind === 'offer') Object.assign(button!, { ariaLabel: row.title, title: row.tooltip ?? row.title });
    else if (element.textContent !== row.title) element.textContent = row.title;
    if (row.kind === 'offer' && row.caption) button!.dataset.caption = row.caption;
    if (remover) remover.ariaLabel = remover.title = this.context.t('Remove the snippet {name}', { name: row.title });
    this.showRoom();
  }

  /** Follows the limits. */
  showRoom(): void {
    const { row, button, context } = this;
    if (!button || !('types' in row)) return;
    const { fits, left } = roomFor(context.editor.program, row.types);
    button.ariaDisabled = row.disabled || !fits ? 'true' : null;
    if (row.kind !== 'offer' || (left === undefined && !this.badge)) return;
    if (!this.badge) {
      this.badge = h('span', { className: 'left', id: this.id });
      button.after(this.badge);
      button.setAttribute('aria-describedby', this.id);
    }
    this.badge.hidden = left === undefined;
    this.badge.textContent = left === undefined ? '' : context.t('{count} left', { count: left });
  }

  drawPreview(): void {
    const { row, button } = this;
    if (row.kind !== 'offer') return;
    try {
      button!.replaceChildren(h('span', { className: 'preview' }, this.context.picture(row.document())));
    } catch (error) {
      if (!(error instanceof MasonryError)) throw error;
      button!.replaceChildren(row.title);
    }
  }
}
