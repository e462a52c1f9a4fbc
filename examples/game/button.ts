import { Container, Graphics, Text } from 'pixi.js';

/** A button that Pixi draws about its origin. An unseen twin in the page serves keys and screen readers. */
export class Button extends Container {
  readonly twin = document.getElementById('unseen')!.appendChild(document.createElement('button'));
  private readonly face = this.addChild(new Graphics());
  private readonly caption = this.addChild(
    new Text({ anchor: 0.5, resolution: 3, style: { fontFamily: 'system-ui', fontSize: 17, fontWeight: '700' } }),
  );

  constructor(
    private readonly size: { width: number; height: number },
    press: () => unknown,
  ) {
    super({ eventMode: 'static', cursor: 'pointer' });
    const { width, height } = size;
    const ring = this.addChild(new Graphics({ visible: false }));
    ring.roundRect(-width / 2 - 4, -height / 2 - 4, width + 8, height + 8, 99).stroke({ color: '#ffffff', width: 2 });
    this.twin.onfocus = this.twin.onblur = ({ type }) => (ring.visible = type === 'focus');
    this.twin.onclick = press;
    this.on('pointertap', press);
  }

  show(text: string, color: string, ink = '#141a3a', spoken = text): void {
    const { width, height } = this.size;
    this.face
      .clear()
      .roundRect(-width / 2, -height / 2, width, height, height / 2)
      .fill(color);
    this.caption.text = text;
    this.caption.style.fill = ink;
    this.twin.textContent = this.label = spoken;
  }
}
