import type { Brick } from '../model/brick-types.js';
import type { DiffDetail } from '../model/diff/details.js';
import { diffPrograms } from '../model/diff/diff.js';
import type { OtherDifference } from '../model/diff/other.js';
import type { Program } from '../model/program.js';
import { brickText } from '../model/words.js';
import { printable } from './messages.js';

/** A brick in one version. `in` says where it is. */
interface Mention {
  readonly id: string;
  readonly type: string;
  readonly text: string;
  readonly in: string;
}

/** It is about the later version, unless the brick was removed. */
interface Entry extends Mention {
  readonly before?: Mention;
  readonly details?: readonly DiffDetail[];
}

/** What `masonry diff --json` prints. */
export interface Report extends Readonly<Record<'added' | 'removed' | 'moved' | 'changed', readonly Entry[]>> {
  readonly other: readonly OtherDifference[];
}

const STYLES = {
  removed: ['-', 31],
  added: ['+', 32],
  changed: ['~', 33],
  reordered: ['~', 33],
  moved: ['>', 36],
} as const;
const FAINT = 2;

function mentioner({ groups }: Program): (brick: Brick) => Mention {
  const titles = new Map<string | undefined, string>(groups.map(({ id, title }) => [id, title]));
  return (brick) => {
    const { id, type, parent, previous, stack, disabled, comment } = brick;
    // A literal says little without the brick that it is in.
    const words = brickText(brick.shadow && parent ? parent : brick);
    const text = words + (disabled ? ' (disabled)' : '') + (comment === undefined ? '' : ` // ${comment.slice(0, 80)}`);
    const top = stack.bricks[0]!;
    const beside = previous ?? (brick.shadow ? undefined : parent);
    const near = beside && beside !== top && `${previous ? 'below' : 'in'} ${brickText(beside)}`;
    // Two slots of one brick would otherwise read alike.
    const slot = !previous && !brick.shadow && parent && parent.slots.length > 1 && brick.slot;
    return {
      id,
      type,
      text,
      in: [titles.get(stack.group), top === brick ? 'top of a stack' : brickText(top), near, slot]
        .filter(Boolean)
        .join(' › '),
    };
  };
}

export function reportOf(before: Program, after: Program): Report {
  const { added, removed, moved, changed, other } = diffPrograms(before, after);
  const [old, now] = [mentioner(before), mentioner(after)];
  const both = (pair: { before: Brick; after: Brick }): Entry => ({
    ...now(pair.after),
    before: old(pair.before),
  });
  return {
    added: added.map((each) => now(each.after)),
    removed: removed.map((each) => old(each.before)),
    moved: moved.map(both),
    changed: changed.map((pair) => ({ ...both(pair), details: pair.details })),
    other,
  };
}

export function differs(report: Report): boolean {
  return Object.values(report).some((list: readonly unknown[]) => list.length > 0);
}

/** Such as `event_name: Click → LongClick`. `side` shows only one of the two values. */
function detailsText(details: readonly DiffDetail[], side?: 'before' | 'after'): string {
  const texts = details.map((detail) => {
    const { path, before = '(none)', after = '(none)' } = detail;
    const values = side ? (detail[side] ?? '') : `${before} → ${after}`;
    return path === '' ? values : `${path}: ${values}`;
  });
  return texts.join('; ');
}

function otherText({ change, subject, name, details }: OtherDifference): string {
  const what =
    change === 'reordered' ? `order of ${subject}s` : subject === 'data' ? name : `${subject} ${name}`.trim();
  const side = change === 'added' ? 'after' : change === 'removed' ? 'before' : undefined;
  return [what, detailsText(details, side)].filter(Boolean).join('  ');
}

/** A line for each difference, and one that counts them. `after` is the later version. */
export function reportText(report: Report, after: Program, color: boolean): string {
  if (!differs(report)) return '';
  const paint = (code: number, text: string): string =>
    color ? `\x1b[${code}m${printable(text)}\x1b[0m` : printable(text);
  const line = (kind: keyof typeof STYLES, what: string, place: string | undefined, remark = ''): string => {
    const [sign, code] = STYLES[kind];
    const parts = [paint(code, `${sign} ${what}`), place && paint(FAINT, `(${place})`), printable(remark)];
    return `${parts.filter(Boolean).join('  ')}\n`;
  };

  // A brick that moved has one line, which also tells of changes to it and to its literals.
  const moves = new Map(report.moved.map(({ id }) => [id, [] as DiffDetail[]]));
  const stayed = report.changed.filter(({ id, details = [] }) => {
    const { shadow, parent } = after.get(id)!;
    const told = moves.get(shadow && parent ? parent.id : id);
    for (const detail of details) told?.push(detail);
    return !told;
  });
  const lines = [
    ...report.removed.map((entry) => line('removed', entry.text, entry.in)),
    ...report.added.map((entry) => line('added', entry.text, entry.in)),
    ...stayed.map(({ text, before, in: place, details = [] }) =>
      line('changed', before!.text === text ? text : `${before!.text}  →  ${text}`, place, detailsText(details)),
    ),
    ...report.moved.map(({ id, text, before, in: place }) => {
      const details = detailsText(moves.get(id)!);
      return line('moved', text, `${before!.in}  →  ${place}`, details && `moved and changed: ${details}`);
    }),
    ...report.other.map((difference) => line(difference.change, otherText(difference), difference.group)),
  ];
  const counts = (['removed', 'added', 'changed', 'moved'] as const).map((kind) => `${report[kind].length} ${kind}`);
  if (report.other.length > 0) counts.push(`${report.other.length} other`);
  return `${lines.join('')}\n${counts.join(', ')}\n`;
}
