import { Rectangle } from 'pixi.js';

export type Layout = { readonly scale: number } & Record<'palette' | 'editor' | 'words' | 'board' | 'bar', Rectangle>;

/** The bricks go beside the board or, on an upright screen, below it. The rectangles are in units of `scale` pixels. */
export function layOut(screen: Rectangle): Layout {
  const isWide = screen.width > screen.height;
  const [leastWidth, leastHeight] = isWide ? [940, 480] : [400, 700];
  const scale = Math.min(screen.width / leastWidth, screen.height / leastHeight, 1.5);
  const [width, height] = [screen.width / scale, screen.height / scale];
  const gap = isWide ? 14 : 8;
  const shelf = isWide ? 170 : 150;
  const desk = isWide
    ? new Rectangle(gap, gap, 460, height - 2 * gap)
    : new Rectangle(gap, Math.round(height * 0.52), width - 2 * gap, Math.round(height * 0.48) - gap);
  const world = isWide
    ? new Rectangle(desk.right + 2 * gap, gap, width - desk.right - 4 * gap, desk.height)
    : new Rectangle(2 * gap, gap, width - 4 * gap, desk.y - 2 * gap);
  return {
    scale,
    palette: new Rectangle(desk.x, desk.y, shelf, desk.height),
    editor: new Rectangle(desk.x + shelf + 8, desk.y, desk.width - shelf - 8, desk.height),
    words: new Rectangle(world.x, world.y, world.width, 72),
    board: new Rectangle(world.x, world.y + 72, world.width, world.height - 72 - 52),
    bar: new Rectangle(world.x, world.bottom - 48, world.width, 48),
  };
}
