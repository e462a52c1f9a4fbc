import { Container, Graphics } from 'pixi.js';

/** The side of a square of the map. */
export const CELL = 64;

export function drawSky(sky: Graphics, width: number, height: number): void {
  sky.clear();
  for (let i = 1; i <= 110; i++) {
    // Steps of these two lengths scatter points evenly, and the same way each time.
    const [x, y] = [(i * i * 0.7549) % 1, (i * 0.5698) % 1];
    sky.circle(x * width, y * height, 0.6 + (i % 3) * 0.45).fill({ color: '#b9c8ff', alpha: 0.15 + (i % 4) * 0.12 });
  }
}

/** A floating stone with grass on top. Its origin is the middle of the grass. */
export function drawStone(x: number, y: number): Graphics {
  const stone = new Graphics({ x: x * CELL, y: y * CELL });
  stone.poly([-27, 24, 27, 24, 17, 44, 8, 40, -2, 54, -12, 41, -19, 44]).fill('#2c2f63');
  stone.roundRect(-30, -20, 60, 56, 11).fill('#454a8f');
  stone.roundRect(-30, -26, 60, 55, 11).fill('#2a9c83');
  stone.roundRect(-30, -29, 60, 53, 11).fill((x + y) % 2 ? '#4fd1a5' : '#63dfb0');
  const [tuftX, tuftY] = [((x * 23 + y * 11) % 36) - 18, ((x * 13 + y * 29) % 30) - 14];
  for (const lean of [-4, 0, 4]) stone.moveTo(tuftX + lean / 2, tuftY).lineTo(tuftX + lean, tuftY - 5);
  return stone.stroke({ color: '#2a9c83', width: 1.5, cap: 'round' });
}

export function drawStar(): Graphics {
  const star = new Graphics();
  for (const radius of [34, 27, 20]) star.circle(0, 0, radius).fill({ color: '#fff2a8', alpha: 0.14 });
  return star.star(0, 0, 5, 19, 10).fill('#ffd84d').stroke({ color: '#c77f14', width: 2.5, join: 'round' });
}

/** Seen from above, facing right. */
export function drawRobot(): Container {
  const robot = new Graphics();
  for (const y of [-22, 13]) robot.roundRect(-14, y, 24, 9, 4).fill('#27305c');
  robot.poly([19, -7, 28, 0, 19, 7]).fill('#ff6b81').stroke({ color: '#27305c', width: 2, join: 'round' });
  robot.roundRect(-18, -17, 37, 34, 13).fill('#f5f7ff').stroke({ color: '#27305c', width: 2 });
  robot.roundRect(1, -12, 14, 24, 7).fill('#27305c');
  for (const y of [-5, 5]) robot.circle(9, y, 3).fill('#7df3ff');
  return robot.circle(-8, 0, 4).fill('#ff6b81');
}
