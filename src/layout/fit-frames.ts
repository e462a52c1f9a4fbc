import { union, type Rect } from '../geometry/rect.js';
import type { StackList } from '../model/brick.js';
import type { Group, Note } from '../model/document.js';
import type { Layout } from './layout.js';

/** A frame grows once something is nearer to its edge than this. */
const MARGIN = 16;
/** It then takes this much more, so that the next few bricks push nothing. */
const SLACK = { before: 48, after: 120 };
const GAP = 48;

type Frame = { -readonly [Key in keyof Group]: Group[Key] };

const AXES = [
  { at: 'x', size: 'width', across: 'y', breadth: 'height' },
  { at: 'y', size: 'height', across: 'x', breadth: 'width' },
] as const;

/** Moves one edge of a frame outwards. All pushes go that way too, so one sweep leaves no overlap. */
function extend(frames: Frame[], grown: Frame, axis: (typeof AXES)[number], sign: 1 | -1, by: number): void {
  const { at, size, across, breadth } = axis;
  const back = (frame: Frame): number => (sign > 0 ? frame[at] : -frame[at] - frame[size]);
  const front = (frame: Frame): number => back(frame) + frame[size];
  const ahead = frames.filter((frame) => frame !== grown && back(frame) >= front(grown));
  grown[size] += by;
  if (sign < 0) grown[at] -= by;
  const pushers = [grown];
  for (const frame of ahead.sort((a, b) => back(a) - back(b))) {
    const push = pushers
      .filter((each) => each[across] < frame[across] + frame[breadth] && frame[across] < each[across] + each[breadth])
      .reduce((most, each) => Math.max(most, Math.ceil(front(each) + GAP - back(frame))), 0);
    if (push === 0) continue;
    const { shift = { x: 0, y: 0 } } = frame;
    frame[at] += sign * push;
    frame.shift = { ...shift, [at]: shift[at] + sign * push };
    pushers.push(frame);
  }
}

/** The groups, grown to hold these stacks and notes, with their neighbours pushed aside. Undefined if all fit. */
export function fitFrames(
  layout: Layout,
  groups: readonly Group[],
  stacks: Iterable<StackList>,
  notes: readonly Note[],
): Group[] | undefined {
  const contents = new Map<string | undefined, Rect | undefined>();
  const hold = (group: string | undefined, rect: Rect): unknown =>
    contents.set(group, union(contents.get(group), rect));
  for (const { group, bricks } of stacks) hold(group, layout.stackRect(bricks[0]!.id));
  for (const note of notes) hold(note.group, { width: 200, height: 120, ...note });
  let frames: Frame[] | undefined;
  for (const [index, group] of groups.entries()) {
    const box = contents.get(group.id);
    if (!box) continue;
    for (const axis of AXES) {
      const { at, size } = axis;
      const before = group[at] + MARGIN - box[at];
      const after = box[at] + box[size] + MARGIN - group[at] - group[size];
      if (before <= 0 && after <= 0) continue;
      frames ??= groups.map((each) => ({ ...each }));
      if (before > 0) extend(frames, frames[index]!, axis, -1, Math.ceil(before) + SLACK.before);
      if (after > 0) extend(frames, frames[index]!, axis, 1, Math.ceil(after) + SLACK.after);
    }
  }
  return frames;
}
