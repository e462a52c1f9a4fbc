import { Layout } from '../layout/layout.js';
import type { MeasureText } from '../layout/measure-text.js';
import type { MasonryDocument } from '../model/document.js';
import { Program } from '../model/program.js';
import { separateRectangles, type Shift } from './separate-rectangles.js';

/** A stack that was pushed aside. While it is still at the new place, a writer gives back the saved one. */
export type StackMove = [topBrick: string, savedX: number, savedY: number, x: number, y: number];

/** Moves a document's stacks, in place, until none overlap. Returns the moves. Every stack must hold a brick. */
export function spreadStacks(document: MasonryDocument, measure?: MeasureText): StackMove[] {
  if (document.stacks.length < 2) return [];
  const program = new Program();
  program.load(document);
  const layout = new Layout(program, { measure });
  const shifts = separateRectangles(document.stacks.map(({ bricks }) => layout.stackRect(bricks[0] as string)));

  const moves: StackMove[] = [];
  document.stacks.forEach((stack, index) => {
    const { dx, dy } = shifts[index] as Shift;
    if (dx === 0 && dy === 0) return;
    moves.push([stack.bricks[0] as string, stack.x, stack.y, stack.x + dx, stack.y + dy]);
    stack.x += dx;
    stack.y += dy;
  });
  return moves;
}
