import { Graphics, type FederatedPointerEvent } from 'pixi.js';
import type { ExtensionContext } from '../../editor/api.js';
import { h } from '../shared/elements.js';
import { roomFor } from '../shared/limits.js';
import type { Hand } from './hand.js';
import type { Offer } from './offers.js';
import { Caption, leftOf, Picture } from './picture.js';
import { Row, type ScrollBox } from './scroll-box.js';

/** Room around the bricks, for the focus ring and a finger. */
const MARGIN = 5;
const BADGE = 22;

/** The picture of an offer, and the unseen button that stands for it with keys and screen readers. */
export class OfferView extends Row {
  readonly button: HTMLButtonElement;
  private readonly picture: Picture;
  private badge: (Graphics | Caption)[] = [];
  private left: number | undefined;

  /** An offer that is wider than `room` is shrunk to fit. */
  constructor(
    private readonly context: ExtensionContext,
    private readonly box: ScrollBox,
    private readonly hand: Hand,
    private readonly offer: Offer,
    room: number,
  ) {
    const natural = context.picture(offer.document, 1);
    const shrink = Math.min(1, Math.max(1, room - 2 * MARGIN) / natural.width);
    super(natural.width * shrink + 2 * MARGIN, natural.height * shrink + 2 * MARGIN);
    this.label = offer.title;
    this.eventMode = 'static';
    this.picture = this.addChild(new Picture((density) => context.picture(offer.document, density * shrink)));
    this.picture.position.set(MARGIN);
    const ring = this.addChild(new Graphics({ label: 'focus', visible: false }))
      .roundRect(1, 1, this.area.width - 2, this.area.height - 2, 8)
      .stroke({ color: context.editor.resolvedTheme.accent, width: 2 });

    this.button = h('button', { type: 'button', tabIndex: -1 }, offer.title);
    context.listen(this.button, 'click', () => this.add());
    context.listen(this.button, 'blur', () => (ring.visible = false));
    context.listen(this.button, 'focus', () => {
      ring.visible = true;
      box.reveal(this.y - MARGIN, this.area.height + 2 * MARGIN);
    });
    this.on(
      'pointerdown',
      context.guard((event: FederatedPointerEvent) => this.press(event, shrink)),
    );
  }

  private get available(): boolean {
    const { readOnly, program } = this.context.editor;
    return !readOnly && !this.offer.disabled && roomFor(program, this.offer.types).fits;
  }

  /** Follows the limits. */
  showRoom(): void {
    const { available, button, context } = this;
    const { left } = roomFor(context.editor.program, this.offer.types);
    this.picture.alpha = available ? 1 : 0.35;
    this.cursor = available ? 'grab' : 'not-allowed';
    button.ariaDisabled = available ? null : 'true';
    if (left === this.left) return;
    this.left = left;
    button.textContent = this.offer.title;
    for (const part of this.badge.splice(0)) part.destroy();
    if (left === undefined) return;
    button.append(`, ${context.t('{count} left', { count: left })}`);
    const theme = context.editor.resolvedTheme;
    const count = new Caption(this.context, String(left), theme.panel, 12);
    const width = Math.max(BADGE, count.length + 10);
    const x = leftOf(context, this.area.width - width, width, this.area.width);
    count.position.set(x + (width - count.length + 1) / 2, 0);
    this.badge = [new Graphics().roundRect(x, 0, width, Caption.HEIGHT, 10).fill(theme.text), count];
    this.addChild(...this.badge);
  }

  private press(down: FederatedPointerEvent, shrink: number): void {
    const { context } = this;
    const { x, y } = this.toLocal(down.global);
    const grip = { x: (leftOf(context, x, 0, this.area.width) - MARGIN) / shrink, y: (y - MARGIN) / shrink };
    const drag = (event: PointerEvent): void => {
      if (!this.available) return;
      context.editor.focus();
      this.hand.take(event, this.offer.document, grip);
    };
    this.box.press(down, { tap: () => this.add(), drag: this.available ? drag : undefined });
  }

  private add(): unknown {
    const { editor, notify, t } = this.context;
    if (editor.readOnly || this.offer.disabled) return notify(t('This is not available.'));
    if (!this.available) return notify(t('The limit on bricks leaves no room for this.'), 'info');
    editor.focus();
    return editor.commands.run('place', this.offer.document);
  }
}
