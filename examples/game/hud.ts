import { Container, Text } from 'pixi.js';
import { Button } from './button.js';
import type { Layout } from './layout.js';
import { levels } from './levels.js';

const line = (fontSize: number, fontWeight: '400' | '700', fill: string): Text =>
  new Text({ resolution: 3, style: { fontFamily: 'system-ui', fontSize, fontWeight, fill, wordWrap: true } });

/** The level's title, a line of news, the main button, and a button for each level. */
export class Hud extends Container {
  readonly button: Button;
  private readonly pips: Button[];
  private readonly title = this.addChild(line(22, '700', '#ffffff'));
  private readonly news = this.addChild(line(15, '400', '#c3cdf5'));

  constructor(press: () => unknown, choose: (level: number) => unknown) {
    super();
    this.button = this.addChild(new Button({ width: 136, height: 46 }, press));
    this.pips = levels.map((_, index) => this.addChild(new Button({ width: 38, height: 38 }, () => choose(index))));
  }

  place({ words, bar }: Layout): void {
    this.title.position.set(words.x, words.y);
    this.news.position.set(words.x, words.y + 32);
    this.title.style.wordWrapWidth = this.news.style.wordWrapWidth = words.width;
    this.pips.forEach((pip, index) => pip.position.set(bar.x + 19 + 44 * index, bar.y + bar.height / 2));
    this.button.position.set(bar.right - 68, bar.y + bar.height / 2);
  }

  showLevel(current: number, won: ReadonlySet<number>): void {
    this.title.text = levels[current]!.title;
    for (const [index, pip] of this.pips.entries()) {
      const name = `Level ${index + 1}${won.has(index) ? ', solved' : ''}`;
      const [color, ink] = index === current ? ['#ffffff', '#141a3a'] : ['#2c3568', '#ffd84d'];
      pip.show(won.has(index) ? '★' : `${index + 1}`, color, ink, name);
      pip.twin.ariaCurrent = String(index === current);
    }
  }

  /** Changes the line of news without announcing it. */
  show(text: string, color = '#c3cdf5'): void {
    this.news.text = text;
    this.news.style.fill = color;
  }

  say(text: string, color?: string, spoken = text): void {
    this.show(text, color);
    document.getElementById('news')!.textContent = spoken;
  }
}
