import { Graphics, Rectangle, type Container } from 'pixi.js';
import { MasonryError, type ExtensionContext, type PaletteEntry } from '../../editor/api.js';
import { h } from '../shared/elements.js';
import { rove } from '../shared/focus.js';
import { open } from '../shared/lifetimes.js';
import { hasLimits, Remaining } from '../shared/limits.js';
import type { Hand } from './hand.js';
import type { HostScene } from './host-scene.js';
import { OfferView } from './offer-view.js';
import { listOffers, type Listed } from './offers.js';
import { Caption, leftOf } from './picture.js';
import { Row, ScrollBox } from './scroll-box.js';

const PADDING = 8;
/** The height of the line that counts the bricks that are left, and of a heading. */
const LINE = 28;
const CORNER = 12;

/** What the host has asked of the palette. */
export interface PaletteSettings {
  width: number;
  height: number;
  entries: readonly PaletteEntry[] | undefined;
}

/** Fills a Container with the offers, in lines that wrap, and keeps an unseen list of buttons in step with them. */
export class PaletteView {
  private readonly background = new Graphics({ label: 'background' });
  private readonly warning = new Graphics({ label: 'warning', visible: false, eventMode: 'none' });
  private readonly box: ScrollBox;
  private readonly buttons = h('div', { className: 'spoken', role: 'toolbar', ariaOrientation: 'vertical' });
  private readonly remaining: Remaining;
  private count: Caption | undefined;
  private views: OfferView[] = [];
  private length = 0;
  private isStale = true;
  private clear = (): void => {};

  constructor(
    private readonly context: ExtensionContext,
    scene: HostScene,
    private readonly hand: Hand,
    private readonly container: Container,
    private readonly settings: PaletteSettings,
  ) {
    const { editor, frame } = context;
    this.box = new ScrollBox(context, scene);
    this.remaining = new Remaining(context);
    container.addChild(this.background, this.box, this.warning);
    context.own(() => {
      for (const part of [this.background, this.box, this.warning, this.count]) part?.destroy({ children: true });
    });
    hand.deleteOn(context, container, (deleting) => (this.warning.visible = deleting));

    context.addElement(this.remaining.spoken, frame);
    frame.prepend(context.addElement(this.buttons, frame));
    rove(context, this.buttons, 'button', ['ArrowUp', 'ArrowDown']);
    context.listen(this.buttons, 'keydown', ({ key }) => key === 'Escape' && editor.focus());

    for (const type of ['definitions', 'options', 'extensions', 'faces'] as const)
      context.on(type, () => this.invalidate());
    context.on('change', () => hasLimits(editor.program) && this.showLimits());
    scene.eachFrame(context, () => {
      if (this.isStale) this.build();
      const hidden = !scene.shows(container);
      if (this.buttons.hidden !== hidden) this.buttons.hidden = hidden;
      this.count?.show(scene.densityOf(container));
    });
    this.build();
  }

  /** Has it built afresh before the next frame. */
  invalidate(): void {
    this.isStale = true;
  }

  focus(): void {
    if (this.isStale) this.build();
    this.buttons.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  private build(): void {
    const { context, box, buttons } = this;
    const { width, height, entries } = this.settings;
    const { panel, border, error } = context.editor.resolvedTheme;
    this.isStale = false;
    this.container.hitArea = new Rectangle(0, 0, width, height);
    const sheet = (graphics: Graphics): Graphics => graphics.clear().roundRect(0, 0, width, height, CORNER);
    if (!this.background.destroyed) sheet(this.background).fill(panel).stroke({ color: border, alignment: 1 });
    sheet(this.warning).fill({ color: error, alpha: 0.22 }).stroke({ color: error, width: 2, alignment: 1 });

    const hadFocus = buttons.matches(':focus-within');
    const stop = this.views.findIndex(({ button }) => button.tabIndex === 0);
    this.clear();
    const { inner, end } = open(context);
    this.clear = end;
    for (const row of box.rows.removeChildren()) row.destroy({ children: true });
    const listed = listOffers(context, entries);
    const rows = listed.flatMap((each) => this.rowOf(inner, each) ?? []);
    this.arrange(rows);

    this.views = rows.filter((row) => row instanceof OfferView);
    buttons.ariaLabel = context.t('Palette');
    buttons.replaceChildren(...rows.map((row) => (row instanceof OfferView ? row.button : h('p', {}, row.label))));
    const current = (this.views[stop] ?? this.views[0])?.button;
    if (current) current.tabIndex = 0;
    this.count?.destroy();
    this.count = undefined;
    this.showLimits();
    if (hadFocus) (current ?? context.editor).focus();
  }

  private rowOf(context: ExtensionContext, listed: Listed): Row | undefined {
    const room = this.settings.width - 2 * PADDING;
    if ('heading' in listed) {
      const theme = context.editor.resolvedTheme;
      const row = new Row(room, listed.heading ? LINE : PADDING);
      row.label = listed.heading;
      const heading = row.addChild(new Caption(this.context, listed.heading, theme.text, 12));
      heading.position.set(leftOf(context, 5, heading.length, room), LINE - Caption.HEIGHT);
      row.alpha = 0.8;
      return row;
    }
    try {
      return new OfferView(context, this.box, this.hand, listed, room);
    } catch (error) {
      if (error instanceof MasonryError) return undefined;
      throw error;
    }
  }

  private arrange(rows: readonly Row[]): void {
    let [x, y, bottom] = [PADDING, 0, 0];
    for (const row of rows) {
      const { width, height } = row.area;
      if (x > PADDING && x + width > this.settings.width - PADDING) [x, y] = [PADDING, bottom];
      this.box.rows.addChild(row).position.set(leftOf(this.context, x, width, this.settings.width), y);
      x += Math.ceil(width);
      bottom = Math.max(bottom, y + Math.ceil(height));
    }
    this.length = bottom;
  }

  private showLimits(): void {
    const { context, box, remaining } = this;
    const { width, height } = this.settings;
    const theme = context.editor.resolvedTheme;
    remaining.update();
    for (const view of this.views) view.showRoom();
    const text = remaining.shown.textContent;
    if (text !== this.count?.label) {
      this.count?.destroy();
      this.count = text ? this.container.addChild(new Caption(this.context, text, theme.text)) : undefined;
      this.count?.position.set(leftOf(context, PADDING + 5, this.count.length, width), PADDING + 2);
    }
    box.y = PADDING + (text ? LINE : 0);
    box.fit(width, Math.max(0, height - box.y - PADDING), this.length);
  }
}
