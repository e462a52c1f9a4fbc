import type { Brick, ExtensionContext, Point, Problem } from '../../editor/api.js';
import type { Atlas, AtlasPaper, BrickNode } from '../../editor/unpublished-atlas.js';
import { toNumber } from '../shared/colors.js';
import { currentProblems } from '../shared/current-problems.js';
import { pinsOf } from '../shared/pins.js';

/** Of more bricks than this, an even sample is marked. */
const MAX_BRICKS = 10_000;
const MAX_DOTS = 1500;
/** A warning sign on a grid of 16, and its mark. */
const SIGN = 'M8 0l8 15H0z';
const BANG = 'M7 5h2v5H7zM7 11.5h2v2H7z';
const DIAMOND = 'M0-1 1 0 0 1-1 0z';

/** Where the bricks show. One point stands for all in a square, and the squares grow until the points are few enough. */
export function pointsOf(atlas: Atlas, bricks: readonly Brick[]): Point[] {
  const stride = Math.ceil(bricks.length / MAX_BRICKS);
  let points = bricks.flatMap(({ id }, index) => {
    const brick = index % stride === 0 && atlas.plan.program.get(id);
    return (brick && atlas.pointOf(brick as BrickNode)) || [];
  });
  for (let size = 4; size === 4 || points.length > MAX_DOTS; size *= 1.5)
    points = [...new Map(points.map((at) => [Math.floor(at.x / size) * 1e5 + Math.floor(at.y / size), at])).values()];
  return points;
}

/** Draws a dot for each search result and difference, a sign for each problem, and a diamond for advice. */
export function drawFindings({ editor }: ExtensionContext, atlas: Atlas, paper: AtlasPaper): void {
  const { text, panel, error, highlighted } = editor.resolvedTheme;
  for (const { color, bricks } of pinsOf(editor)) {
    for (const { x, y } of pointsOf(atlas, bricks)) {
      paper.moveTo(x, y);
      paper.box({ x: -4, y: -4, width: 8, height: 8 }, 4, toNumber(text));
      paper.box({ x: -3, y: -3, width: 6, height: 6 }, 3, toNumber(color));
    }
  }
  const pointsWhere = (test: (problem: Problem) => boolean): Point[] =>
    pointsOf(
      atlas,
      currentProblems(editor).flatMap((each) => (test(each) && editor.program.get(each.brick ?? '')) || []),
    );
  for (const { x, y } of pointsWhere(({ advice }) => advice === true)) {
    paper.moveTo(x, y);
    paper.path(DIAMOND, 0, 0, 4.5, toNumber(text));
    paper.path(DIAMOND, 0, 0, 2.8, toNumber(panel));
  }
  for (const severe of [false, true]) {
    for (const { x, y } of pointsWhere(({ advice, severity }) => !advice && (severity === 'error') === severe)) {
      paper.moveTo(x, y);
      paper.path(SIGN, -6.8, -7.4, 0.85, toNumber(severe ? panel : text));
      paper.path(SIGN, -5.2, -5.4, 0.65, toNumber(severe ? error : highlighted));
      paper.path(BANG, -5.2, -5.4, 0.65, severe ? toNumber(panel) : 0);
    }
  }
}
