import type { StackList } from '../brick.js';
import type { Definition } from '../definition.js';
import type { Json } from '../json.js';
import type { Work } from '../read-document.js';
import { brickText } from '../words.js';
import { Classes } from './classes.js';
import { compareValues, detailOf, sharedEnds, type DiffDetail } from './details.js';
import { without, type Subject, type Thing } from './dialects/dialect.js';
import { pairByKey, type Pair } from './pair-stacks.js';
import type { Version } from './version.js';

/** A difference in something that is no brick, such as a variable, a costume or a loose comment. */
export interface OtherDifference {
  readonly change: 'added' | 'removed' | 'changed' | 'reordered';
  /** `stack` is for the order in which stacks start, and `data` for whatever has no better name. */
  readonly subject: Subject | 'stack';
  /** Empty if it has none. */
  readonly name: string;
  /** The title of the group, such as a sprite, that it belongs to. */
  readonly group: string | undefined;
  readonly details: readonly DiffDetail[];
}

/** One of a sequence. `key` is the same in both versions. */
interface Ranked {
  readonly key: unknown;
  readonly subject: OtherDifference['subject'];
  readonly group: string | undefined;
  label(): string;
}

/** The most members of a sequence that are named. */
const MAX_NAMED = 6;

function grouped<T>(items: readonly T[], keyOf: (item: T) => unknown): Map<unknown, T[]> {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** What has come or gone is reported as that, so only the order of what both versions have counts. */
function compareOrder(sides: Pair<Ranked[]>): OtherDifference[] {
  const [old, now] = sides.map((side) => grouped(side, ({ key }) => key));
  const [before, after] = sides.map((side) =>
    grouped(
      side.filter(({ key }) => old!.get(key)?.length === now!.get(key)?.length),
      ({ subject, group }) => `${subject} ${group}`,
    ),
  );
  return [...after!].flatMap(([sequence, later]): OtherDifference[] => {
    const earlier = before!.get(sequence) ?? later;
    const [start, end] = sharedEnds(earlier, later, (a, b) => a.key === b.key);
    if (start === later.length) return [];
    const named = (list: Ranked[]): string => {
      const middle = list.slice(start, list.length - end);
      const labels = middle.slice(0, MAX_NAMED).map((each) => each.label());
      return labels.join(', ') + (middle.length > MAX_NAMED ? ', …' : '');
    };
    const details = [{ path: '', before: named(earlier), after: named(later) }];
    return [{ change: 'reordered', subject: later[0]!.subject, name: '', group: later[0]!.group, details }];
  });
}

/** Differences in the order in which stacks start. `pairs` are the stacks that were edited. */
export function compareStartOrder(versions: Pair<Version>, pairs: readonly Pair<StackList>[]): OtherDifference[] {
  const edits = new Map(pairs.flatMap((pair) => pair.map((stack) => [stack, pair] as const)));
  const [before, after] = versions.map((version) =>
    version.dialect.startOrder().map((stack): Ranked => {
      const group = version.groupOf(stack);
      const edit = edits.get(stack);
      const stayed = edit && versions[0].groupOf(edit[0]) === versions[1].groupOf(edit[1]);
      // Many scripts have the same hat.
      const label = (): string => {
        const [hat] = stack.bricks;
        const first = hat!.next ?? hat!.children[0];
        return first ? `${brickText(hat!)} › ${brickText(first)}` : brickText(hat!);
      };
      return { key: stayed ? edit : version.stackClass(stack), subject: 'stack', group: group || undefined, label };
    }),
  );
  return compareOrder([before!, after!]);
}

/** A size and a checksum, which tells apart two files of one size. */
function bytesText(base64: string | undefined): string | undefined {
  if (base64 === undefined) return undefined;
  let sum = 0;
  for (let at = 0; at < base64.length; at++) sum = (Math.imul(sum, 31) + base64.charCodeAt(at)) >>> 0;
  const padding = base64.slice(-2).split('=').length - 1;
  return `${Math.floor((3 * base64.length) / 4) - padding} B #${sum.toString(16)}`;
}

function thingDetails(before: Thing | undefined, after: Thing | undefined): DiffDetail[] {
  const details: DiffDetail[] = [];
  const [old, now] = [without(before?.value, []), without(after?.value, [])];
  const { subject } = (after ?? before)!;
  // All the keys of a new sprite or costume would say less than its name does.
  if ((before && after) || !['group', 'costume', 'sound', 'monitor', 'definition'].includes(subject))
    compareValues('', old, now, details);
  if (before?.bytes !== after?.bytes)
    details.push(detailOf('bytes', bytesText(before?.bytes), bytesText(after?.bytes)));
  return details;
}

/** Definitions count only in Masonry's own format: for any other they are worked out from the bricks. */
function definitionThings(version: Version, other: Version): Thing[] {
  if (version.program.sourceFormat !== undefined || other.program.sourceFormat !== undefined) return [];
  const nameOf = ({ type, variant }: Definition): string => (variant === undefined ? type : `${type} ${variant}`);
  const used = ({ forms }: Version): Definition[] => Array.from(forms.keys(), ({ definition }) => definition);
  const [here, there] = [new Set(used(version).map(nameOf)), new Set(used(other).map(nameOf))];
  const listed = new Set([version, other].flatMap(({ program }) => program.tree.catalog.own.all().map(nameOf)));
  return version.program.definitions.flatMap((definition): Thing[] => {
    const name = nameOf(definition);
    if (!listed.has(name) && !here.has(name) && !there.has(name)) return [];
    // A definition comes and goes with the bricks that use it, and they are reported.
    const optional = here.has(name) !== there.has(name);
    return [{ subject: 'definition', name, value: definition as unknown as Json, optional }];
  });
}

/** Differences in all that is no brick. Things are matched by subject, group and name. */
export function* compareThings(versions: Pair<Version>): Work<OtherDifference[]> {
  const [before, after] = versions.map((version, side) =>
    [...version.dialect.things(), ...definitionThings(version, versions[1 - side]!)].map((thing): Thing => {
      const group = version.groupName(thing.group);
      return thing.subject === 'group' ? { ...thing, name: group ?? '', group: undefined } : { ...thing, group };
    }),
  ) as [Thing[], Thing[]];
  const differences: OtherDifference[] = [];
  const report = (old: Thing | undefined, now: Thing | undefined): void => {
    const { subject, name, group, optional } = (now ?? old)!;
    const details = thingDetails(old, now);
    // Nameless data is always there, in effect, and only its keys come and go.
    const lasting = (old && now) || (subject === 'data' && name === '');
    if (lasting ? details.length === 0 : optional) return;
    differences.push({ change: lasting ? 'changed' : now ? 'added' : 'removed', subject, name, group, details });
  };

  const classes = new Classes(before.length + after.length);
  const nameOf = ({ subject, group, name }: Thing): string => JSON.stringify([subject, group, name]);
  const contentOf = (thing: Thing): number => classes.begin(0).text(nameOf(thing)).json(thing.value).end();
  const [removed, added] = yield* pairByKey(yield* pairByKey([before, after], contentOf, report), nameOf, report);
  for (const thing of removed) report(thing, undefined);
  for (const thing of added) report(undefined, thing);

  const ranked = (things: Thing[]): Ranked[] =>
    things.flatMap((thing) =>
      thing.ordered ? [{ ...thing, group: thing.group, key: nameOf(thing), label: () => thing.name }] : [],
    );
  return differences.concat(compareOrder([ranked(before), ranked(after)]));
}
