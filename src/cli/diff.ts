import type { Brick } from '../model/brick.js';
import { diffPrograms } from '../model/diff/diff.js';
import type { Program } from '../model/program.js';
import { brickText } from '../model/words.js';
import { printable } from './files.js';

/** A brick in one version. `in` says where it is. */
interface Mention {
  readonly id: string;
  readonly type: string;
  readonly text: string;
  readonly in: string;
}

/** What `masonry diff --json` prints. An entry is about the later version, unless it was removed. */
export type Report = Record<'added' | 'removed' | 'moved' | 'changed', (Mention & { readonly before?: Mention })[]>;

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
    return {
      id,
      type,
      text,
      in: [titles.get(stack.group), top === brick ? 'top of a stack' : brickText(top), near]
        .filter(Boolean)
        .join(' › '),
    };
  };
}

export function reportOf(before: Program, after: Program): Report {
  const { added, removed, moved, changed } = diffPrograms(before, after);
  const [old, now] = [mentioner(before), mentioner(after)];
  const both = (pair: { before: Brick; after: Brick }): Report['moved'][number] => ({
    ...now(pair.after),
    before: old(pair.before),
  });
  return {
    added: added.map((each) => now(each.after)),
    removed: removed.map((each) => old(each.before)),
    moved: moved.map(both),
    changed: changed.map(both),
  };
}

const SIGNS = { removed: ['-', 31], added: ['+', 32], changed: ['~', 33], moved: ['>', 36] } as const;

export function reportText(report: Report, color: boolean): string {
  const kinds = Object.keys(SIGNS) as (keyof Report)[];
  const paint = (code: number, text: string): string =>
    color ? `\x1b[${code}m${printable(text)}\x1b[0m` : printable(text);
  const lines = kinds.flatMap((kind) =>
    report[kind].map(({ text, before, in: place }) => {
      const [sign, code] = SIGNS[kind];
      const what = kind === 'changed' ? `${before!.text}  →  ${text}` : text;
      return `${paint(code, `${sign} ${what}`)}  ${paint(2, `(${kind === 'moved' ? `${before!.in}  →  ` : ''}${place})`)}\n`;
    }),
  );
  return lines.length === 0
    ? ''
    : `${lines.join('')}\n${kinds.map((kind) => `${report[kind].length} ${kind}`).join(', ')}\n`;
}
