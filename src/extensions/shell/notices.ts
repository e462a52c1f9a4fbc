import type { EditorEvents, ExtensionContext } from '../../editor/api.js';
import { h, iconButton, textButton } from '../shared/elements.js';
import { open } from '../shared/lifetimes.js';
import { keyText } from '../shared/words.js';

const INFO_TIME = 4000;
const MAX_TOASTS = 3;

/** Takes up the latest offer. */
export const TAKE_BACK_KEYS = 'Mod+Alt+z';

/** Speaks notices and shows them. One with an action stays until it is taken up or closed. */
export class Notices {
  private readonly toasts = h('div', { className: 'toasts' });
  /** Closes each toast, from the oldest. Those without an action go by their text, so that they do not pile up. */
  private readonly showing = new Map<string | object, () => void>();
  /** Takes up each offer that stands, from the oldest. An offer outlives a toast that newer ones have pushed out. */
  private readonly offers = new Set<() => unknown>();
  /** Closes each toast that is only about the program that is open. */
  private readonly passing = new Set<() => void>();

  constructor(private readonly context: ExtensionContext) {
    const region = (): HTMLElement =>
      context.addElement(h('div', { className: 'spoken', role: 'log', ariaLive: 'polite' }), context.frame);
    // Offers have a region of their own, or the news that follows one at once would silence it.
    const [news, offers] = [region(), region()];
    context.addElement(this.toasts);
    context.on('change', ({ origin }) => {
      if (origin === 'load') for (const close of [...this.passing]) close();
    });
    context.on('notice', (notice) => {
      const { text, kind, action } = notice;
      // A new node is spoken even if its words are those of the last.
      if (action) offers.replaceChildren(h('div', {}, `${text} ${action.label}: ${this.keys}`));
      else news.replaceChildren(h('div', {}, text));
      if (action || kind !== 'status') this.show(notice);
    });
  }

  get offering(): boolean {
    return this.offers.size > 0;
  }

  private get keys(): string {
    return keyText(TAKE_BACK_KEYS, this.context.t);
  }

  takeOffer(): unknown {
    return [...this.offers].at(-1)?.();
  }

  private show({ text, kind, action, signal }: EditorEvents['notice']): void {
    const { context, showing } = this;
    const key = action ?? text;
    showing.get(key)?.();
    if (showing.size >= MAX_TOASTS) {
      const keys = [...showing.keys()];
      showing.get(keys.find((each) => typeof each === 'string') ?? keys[0]!)!();
    }
    const life = open(signal ? context.scope(signal) : context);
    const { inner, end } = open(life.inner);
    const card = h('div', { className: `card ${kind}` }, text);
    showing.set(key, end);
    if (!action && !signal) this.passing.add(end);
    inner.own(() => {
      this.passing.delete(end);
      showing.delete(key);
      if (card.matches(':focus-within')) context.editor.focus();
    });
    if (action) {
      const take = (): unknown => {
        life.end();
        return action.run();
      };
      this.offers.add(take);
      life.inner.own(() => this.offers.delete(take));
      card.append(Object.assign(textButton(inner, action.label, take), { title: this.keys }));
    } else if (kind === 'info') setTimeout(end, INFO_TIME);
    card.append(iconButton(inner, 'close', context.t('Close'), life.end));
    inner.addElement(card, this.toasts);
  }
}
