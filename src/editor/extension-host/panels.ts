import { MasonryError } from '../../model/error.js';
import { quote } from '../../model/json.js';
import { iconElement } from '../../stage/chrome.js';
import type { Panels } from '../interfaces.js';
import type { EditorParts } from '../parts.js';
import { CORE, type Running } from './running.js';
import { createElement } from '../../stage/page.js';

export class PanelDocks implements Panels {
  private readonly shown = new Map<string, AbortController>();

  constructor(
    private readonly parts: Pick<EditorParts, 'chrome' | 'events'>,
    private readonly registry: Running,
  ) {}

  isOpen(id: string): boolean {
    return this.shown.has(id);
  }

  async open(id: string): Promise<void> {
    const all = this.registry.contributions('panels');
    const order = all.findLastIndex(({ item }) => item.id === id);
    if (order < 0) throw new MasonryError('not-found', `No panel has the id ${quote(id)}.`);
    if (this.isOpen(id)) return;
    const { item, extension, t } = all[order]!;
    const life = new AbortController();
    this.shown.set(id, life);
    const loaded = await this.registry.code(extension);
    if (life.signal.aborted) return;
    if (!loaded) return this.close(id);

    const { chrome, events } = this.parts;
    const context = loaded.context.scope(life.signal);
    const section = Object.assign(createElement('section'), { className: 'panel' });
    Object.assign(section.dataset, { panel: id, order });
    const dock = chrome.dock(item.place);
    context.own(() => {
      if (section.matches(':focus-within')) chrome.view.focus({ preventScroll: true });
      section.remove();
      if (this.shown.get(id) === life) this.shown.delete(id);
      events.emit('extensions', {});
    });
    dock.insertBefore(
      section,
      [...dock.children].find((other) => Number(other.getAttribute('data-order')) > order) ?? null,
    );

    const heading = createElement('h2');
    const button = Object.assign(createElement('button'), { type: 'button', className: 'icon' });
    const label = (): void => {
      section.ariaLabel = heading.textContent = t(item.title);
      button.ariaLabel = button.title = this.registry.translate(CORE, 'Close');
    };
    label();
    context.on('options', label);
    if (!item.bare) {
      button.append(iconElement('M6 6l12 12M18 6 6 18'));
      section.appendChild(Object.assign(createElement('div'), { className: 'heading' })).append(heading, button);
      context.listen(button, 'click', () => this.close(id));
      context.listen(
        section,
        'keydown',
        (event) => event.key === 'Escape' && !event.defaultPrevented && this.close(id),
      );
    }
    const body = section.appendChild(Object.assign(createElement('div'), { className: 'body' }));
    context.guard(loaded.code.panels![id]!)(context, body);
    events.emit('extensions', {});
  }

  close(id: string): void {
    const life = this.shown.get(id);
    this.shown.delete(id);
    life?.abort();
  }

  async toggle(id: string): Promise<void> {
    if (this.isOpen(id)) this.close(id);
    else await this.open(id);
  }
}
