import type { Rect } from '../../geometry/rect.js';
import type { Point } from '../../model/point.js';

export interface PathMark {
  readonly path: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly thickness?: number;
  readonly dashed?: boolean;
}

/** `y` is its baseline. */
export interface TextMark extends Point {
  readonly text: string;
  readonly size: number;
  readonly fill: string;
  readonly anchor: 'start' | 'middle' | 'end';
  /** The colour of a rim that keeps it clear of lines. */
  readonly halo?: string;
}

export type Mark = PathMark | TextMark;

export const DASHES = [5, 4];

const round = (value: number): number => Math.round(value * 10) / 10;
const at = (x: number, y: number): string => `${round(x)} ${round(y)}`;

export function roundedBox({ x, y, width, height }: Rect, radius: number): string {
  const corner = (dx: number, dy: number): string => `a${radius} ${radius} 0 0 1 ${dx * radius} ${dy * radius}`;
  const [across, down] = [width - 2 * radius, height - 2 * radius];
  return `M${at(x + radius, y)}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
}

/** It is level at each point. */
export function curveThrough(points: readonly Point[]): string {
  const pieces = points.map(({ x, y }, index) => {
    const before = points[index - 1];
    if (!before) return `M${at(x, y)}`;
    const middle = (before.x + x) / 2;
    return `C${at(middle, before.y)} ${at(middle, y)} ${at(x, y)}`;
  });
  return pieces.join('');
}

/** `way` is 1 for one that points right. */
export function arrowHead({ x, y }: Point, way: number): string {
  return `M${at(x, y)}l${-7 * way} -3.5v7z`;
}

/** The sign of recursion, around a point. */
export function turnedArrow({ x, y }: Point): string {
  return `M${at(x + 5, y + 2)}a5.4 5.4 0 1 1 -0.6 -5.2m0.9 -3.2v3.9h-3.9`;
}

/** Those of the root, which every mark inherits. Text is placed by its ends, whatever way the page reads. */
export function rootAttributes(font: string): Record<string, string> {
  return { 'font-family': font, 'font-weight': '500', direction: 'ltr', fill: 'none', 'stroke-linejoin': 'round' };
}

/** Those of a mark's `path` or `text` element. */
export function attributesOf(mark: Mark): [name: string, value: string][] {
  const all =
    'path' in mark
      ? {
          d: mark.path,
          fill: mark.fill,
          stroke: mark.stroke,
          'stroke-width': mark.thickness,
          'stroke-dasharray': mark.dashed ? DASHES.join(' ') : undefined,
        }
      : {
          x: round(mark.x),
          y: round(mark.y),
          fill: mark.fill,
          'font-size': mark.size,
          'text-anchor': mark.anchor,
          ...(mark.halo && { stroke: mark.halo, 'stroke-width': 3, 'paint-order': 'stroke' }),
        };
  return Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
}
