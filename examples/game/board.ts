import { Container, Graphics, type Rectangle } from 'pixi.js';
import { CELL, drawRobot, drawStar, drawStone } from './art.js';
import type { Level } from './levels.js';
import type { Pose } from './rules.js';
import { isCalm, mix, tween } from './tween.js';

/** The stones, the star and the robot. */
export class Board extends Container {
  private readonly stones = this.addChild(new Container());
  private readonly star = this.addChild(drawStar());
  private readonly robot = this.addChild(drawRobot());

  constructor() {
    super();
    this.star.onRender = () => (this.star.rotation = isCalm() ? 0 : 0.18 * Math.sin(performance.now() / 500));
  }

  /** Lays a level out in the middle of an area. */
  show({ map }: Level, area: Rectangle): void {
    for (const stone of this.stones.removeChildren()) stone.destroy();
    for (const [y, row] of map.entries())
      for (const [x, cell] of [...row].entries()) {
        if (cell !== ' ') this.stones.addChild(drawStone(x, y));
        if (cell === '*') this.star.position.set(x * CELL, y * CELL - 3);
      }
    const [columns, rows] = [map[0]!.length, map.length];
    this.pivot.set(((columns - 1) * CELL) / 2, ((rows - 0.6) * CELL) / 2);
    this.scale.set(Math.min(1.5, area.width / (columns + 0.4) / CELL, area.height / (rows + 0.6) / CELL));
    this.position.set(area.x + area.width / 2, area.y + area.height / 2);
  }

  reset({ x, y }: Pose): void {
    this.robot.updateTransform({ x: x * CELL, y: y * CELL - 3, rotation: 0, scaleX: 1, scaleY: 1 });
    this.star.scale.set(1);
  }

  async moveTo(pose: Pose): Promise<void> {
    const { robot } = this;
    const { x, y, rotation } = robot;
    const to = { x: pose.x * CELL, y: pose.y * CELL - 3, rotation: (pose.turns * Math.PI) / 2 };
    const hops = to.x !== x || to.y !== y;
    if (!hops && to.rotation === rotation) return;
    await tween(240, (t) => {
      robot.position.set(mix(x, to.x, t), mix(y, to.y, t));
      robot.rotation = mix(rotation, to.rotation, t);
      robot.scale.set(hops ? 1 + 0.3 * Math.sin(t * Math.PI) : 1);
    });
  }

  fall(): Promise<void> {
    const { rotation } = this.robot;
    return tween(600, (t) =>
      this.robot.updateTransform({ rotation: rotation + 4 * t, scaleX: 1.01 - t, scaleY: 1.01 - t }),
    );
  }

  async celebrate(): Promise<void> {
    const burst = this.addChild(new Graphics({ position: this.star.position, alpha: 0 }));
    for (let i = 0; i < 18; i++) {
      const [angle, reach] = [(i * Math.PI) / 9, 70 + (i % 3) * 22];
      const color = ['#ffd84d', '#ff6b81', '#7df3ff'][i % 3];
      burst.star(reach * Math.cos(angle), reach * Math.sin(angle), 5, 9, 4, i).fill(color);
    }
    await tween(700, (t) => {
      burst.scale.set(Math.sqrt(t));
      burst.alpha = 1 - t ** 3;
      this.star.scale.set(1 - t);
    });
    burst.destroy();
  }
}
