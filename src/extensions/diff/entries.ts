import type { Brick, Diff, ExtensionContext } from '../../editor/api.js';
import { wordsOf } from '../shared/words.js';

type Translate = ExtensionContext['t'];
type Other = Diff['other'][number];
type Detail = Other['details'][number];

const MAX_DETAILS = 6;

/** The lists of a diff, in the panel's order. */
export const KINDS = {
  added: { sign: '+', color: '#3fb873' },
  removed: { sign: '−', color: '#f0736a' },
  changed: { sign: '~', color: '#f5bd3d' },
  moved: { sign: '→', color: '#6aa9f4' },
};

/** One row of the panel. It is about a brick, or else has `other`. */
export interface Entry {
  readonly kind: keyof typeof KINDS;
  readonly before?: Brick;
  readonly after?: Brick;
  readonly near?: Brick | undefined;
  readonly other?: Other;
  readonly details?: readonly Detail[];
}

/** A literal says little without the brick that it is in. */
export const subject = (brick: Brick): Brick => (brick.shadow && brick.parent ? brick.parent : brick);

/** A brick that moved has one row, which also tells of changes to it and to its literals. */
export function entriesOf({ added, removed, changed, moved, other }: Diff): Entry[] {
  const moves = new Map(moved.map(({ after }) => [after, [] as Detail[]]));
  const stayed: Entry[] = [];
  for (const entry of changed) {
    const told = moves.get(subject(entry.after));
    if (told) for (const detail of entry.details) told.push(detail);
    else stayed.push({ kind: 'changed', ...entry });
  }
  return [
    ...added.map((entry): Entry => ({ kind: 'added', ...entry })),
    ...removed.map((entry): Entry => ({ kind: 'removed', ...entry })),
    ...stayed,
    ...moved.map((entry): Entry => ({ kind: 'moved', ...entry, details: moves.get(entry.after)! })),
    ...other.map((each): Entry => ({
      kind: each.change === 'reordered' ? 'moved' : each.change,
      other: each,
      details: each.details,
    })),
  ];
}

function changeNames(t: Translate): Record<Entry['kind'] | Other['change'], string> {
  return {
    added: t('added'),
    removed: t('removed'),
    changed: t('changed'),
    moved: t('moved'),
    reordered: t('reordered'),
  };
}

/** How many differences of each kind there are. */
export function summaryOf(diff: Diff, t: Translate, locale: string): string {
  const names = changeNames(t);
  const counts = (Object.keys(KINDS) as Entry['kind'][]).map((kind) => [names[kind], diff[kind].length] as const);
  if (diff.other.length > 0) counts.push([t('other'), diff.other.length]);
  if (counts.every(([, count]) => count === 0)) return t('No differences');
  return counts.map(([name, count]) => `${name}: ${count.toLocaleString(locale)}`).join(', ');
}

/** What the entry is about. */
export function titleOf({ before, after, other }: Entry, t: Translate): string {
  if (!other) return wordsOf(subject((after ?? before)!), t);
  const subjects: Record<Other['subject'], string> = {
    group: t('Group'),
    variable: t('Variable'),
    list: t('List'),
    message: t('Message'),
    costume: t('Costume'),
    sound: t('Sound'),
    monitor: t('Monitor'),
    comment: t('Loose comment'),
    file: t('Included file'),
    definition: t('Definition'),
    data: t('Project data'),
    stack: t('Start of scripts'),
  };
  const { group, name } = other;
  return `${group === undefined ? '' : `${group} › `}${subjects[other.subject]}${name === '' ? '' : `: ${name}`}`;
}

/** What happened to it, and then a line for each value that differs. */
export function linesOf(entry: Entry, t: Translate): string[] {
  const { kind, before, other, details = [] } = entry;
  let change = changeNames(t)[other?.change ?? kind];
  if (before && kind === 'moved' && details.length > 0) change = t('moved and changed');
  const earlier = before && kind === 'changed' && wordsOf(subject(before), t);
  if (earlier && earlier !== titleOf(entry, t)) change = t('was {text}', { text: earlier });

  const lines = details.slice(0, MAX_DETAILS).map(({ path, before: old = t('(none)'), after: now = t('(none)') }) => {
    const values = kind === 'added' ? now : kind === 'removed' ? old : `${old} → ${now}`;
    return path === '' ? values : `${path}: ${values}`;
  });
  if (details.length > MAX_DETAILS) lines.push(t('and {count} more', { count: details.length - MAX_DETAILS }));
  return [change, ...lines];
}
