import type { Dialect } from './dialects/dialect.js';
import type { Pair } from './pair-stacks.js';

function titlesOf({ groups }: Dialect): string[] {
  const counts = new Map<string, number>();
  return groups.map(({ title }) => {
    const count = (counts.get(title) ?? 0) + 1;
    counts.set(title, count);
    return count === 1 ? title : `${title} #${count}`;
  });
}

/**
 * By id, the name that each group goes by in both versions. A group whose title gave way to a new one in the same
 * place was renamed, and goes by the new one, so that all it holds does not seem to have moved.
 */
export function groupNames(dialects: Pair<Dialect>): Pair<Map<string | undefined, string>> {
  const [before, after] = [titlesOf(dialects[0]), titlesOf(dialects[1])];
  const [old, now] = [new Set(before), new Set(after)];
  const renamed = before.map((title, index) => {
    const successor = after[index];
    return successor !== undefined && !now.has(title) && !old.has(successor) ? successor : title;
  });
  const byId = ({ groups }: Dialect, names: string[]): Map<string | undefined, string> =>
    new Map(groups.map(({ id }, index) => [id, names[index]!]));
  return [byId(dialects[0], renamed), byId(dialects[1], after)];
}
