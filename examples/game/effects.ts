import type { Editor } from 'pixi-masonry';
import { Graphics } from 'pixi.js';
import { isCalm, mix, tween } from './tween.js';

/** A light that travels down the running bricks. It lives in `editor.world`, so it pans and zooms with them. */
export class Spark extends Graphics {
  constructor(private readonly editor: Editor) {
    super({ visible: false, eventMode: 'none' });
    for (const radius of [16, 12, 8]) this.circle(0, 0, radius).fill({ color: '#ffe27a', alpha: 0.2 });
    this.star(0, 0, 4, 10, 3.5).fill('#ffffff');
    editor.world.addChild(this);
  }

  async flyTo(id: string): Promise<void> {
    const { x, y } = this.editor.layout.rectOf(id);
    const to = { x: x - 2, y: y + 18 };
    const from = this.visible ? this.position.clone() : to;
    this.visible = true;
    await tween(140, (t) => {
      this.position.set(mix(from.x, to.x, t) - 10 * Math.sin(t * Math.PI), mix(from.y, to.y, t));
      this.rotation = (t * Math.PI) / 2;
      if (!isCalm()) void this.leaveEmber();
    });
  }

  private async leaveEmber(): Promise<void> {
    const ember = new Graphics({ position: this.position, eventMode: 'none' }).circle(0, 0, 4).fill('#ffe27a');
    this.editor.world.addChild(ember);
    await tween(350, (t) => ember.scale.set(1 - t));
    ember.destroy();
  }
}

/** Shakes a brick, with all that is inside it. */
export async function shake(editor: Editor, id: string): Promise<void> {
  const { container, signal, release } = editor.viewOf(id);
  await tween(600, (t) => {
    // The hold ends early if the brick is deleted.
    if (!signal.aborted) container.pivot.x = 9 * (1 - t) * Math.sin(t * 7 * Math.PI);
  });
  release();
}
