import type { BrickList, BrickNode } from '../brick.js';
import { lookUp, type Json, type JsonObject } from '../json.js';
import { brickText } from '../words.js';
import { compareValues, detailOf, type DiffDetail } from './details.js';
import type { Pair } from './pair-stacks.js';
import type { Version } from './version.js';

function factsOf(version: Version, brick: BrickNode): Record<'fields' | 'state', JsonObject> {
  const fields: [string, Json | undefined][] = [];
  const state: typeof fields = [];
  // Finding a brick's stack is a climb, which a program without groups is spared.
  const group = version.dialect.groups.length > 0 ? version.dialect.groupOf(brick.stack) : undefined;
  version.tell(brick, group, {
    field: (name, value) => void fields.push([name, value]),
    state: (name, value) => void state.push([name, value]),
  });
  return { fields: Object.fromEntries(fields), state: Object.fromEntries(state) };
}

/** Shadows are neither added nor removed by themselves, so one without a partner is a change of its holder. */
function compareShadows(versions: Pair<Version>, lists: Pair<Map<string, BrickList>>, details: DiffDetail[]): void {
  for (const [key, { shadow, name }] of new Map([...lists[0], ...lists[1]])) {
    if (!shadow) continue;
    const [before, after] = versions.map(({ partner }, side) => {
      const lone = lists[side]!.get(key)?.bricks.filter((brick) => !partner[brick.key]) ?? [];
      return lone.map((brick) => `${brickText(brick)} (${brick.type})`).join(', ') || undefined;
    });
    if (before ?? after) details.push(detailOf(`${name}.shadow`, before, after));
  }
}

/** How two matched bricks differ, apart from the bricks that they hold. Call it once all matching is done. */
export function brickDetails(versions: Pair<Version>, before: BrickNode, after: BrickNode): DiffDetail[] {
  const [old, now] = versions;
  const details: DiffDetail[] = [];
  if (old.own[before.key] !== now.own[after.key]) {
    const [a, b] = [factsOf(old, before), factsOf(now, after)];
    compareValues('', a.fields, b.fields, details);
    compareValues('', a.state, b.state, details);
  }
  const lists = [old.listsOf(before), now.listsOf(after)] as const;
  compareShadows(versions, lists, details);

  const blanks = [old.dialect.blanks(before), now.dialect.blanks(after)];
  const filled = new Set([...lists[0].keys(), ...lists[1].keys()].map((key) => key.slice(1)));
  for (const name of Object.keys({ ...blanks[0], ...blanks[1] }))
    if (!filled.has(name)) compareValues(name, lookUp(blanks[0], name), lookUp(blanks[1], name), details);
  return details;
}
