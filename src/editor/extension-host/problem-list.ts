import { MAX_PROBLEMS, type Problem } from '../../model/worker-check.js';

/** So many of each rule are listed, however often the others are broken. */
const LEAST = 20;

/** Counts every problem of a check, and keeps as many as could be listed. */
export class ProblemList {
  readonly counts = new Map<string | undefined, number>();
  readonly kept: Problem[] = [];

  constructor(private readonly off: ReadonlySet<string | undefined>) {}

  /** Problems that have no rule are not counted beyond those that are kept. */
  get isFull(): boolean {
    return (this.counts.get(undefined) ?? 0) >= MAX_PROBLEMS;
  }

  add(problem: Problem): void {
    if (!this.off.has(problem.rule) && count(this.counts, problem.rule, 1) <= MAX_PROBLEMS) this.kept.push(problem);
  }
}

function count(counts: Map<string | undefined, number>, rule: string | undefined, more: number): number {
  const sum = (counts.get(rule) ?? 0) + more;
  counts.set(rule, sum);
  return sum;
}

export function countsOf(lists: readonly ProblemList[]): Map<string | undefined, number> {
  const counts = new Map<string | undefined, number>();
  for (const list of lists) for (const [rule, more] of list.counts) count(counts, rule, more);
  return counts;
}

/** At most `MAX_PROBLEMS`, in the order found. Where there are more, every rule has some, and advice gives way. */
export function listed(lists: readonly ProblemList[]): Problem[] {
  const seen = new Map<string | undefined, number>();
  return lists
    .flatMap(({ kept }) => kept)
    .map((problem, place) => {
      const rank = count(seen, problem.rule, 1) <= LEAST ? 0 : problem.advice ? 2 : 1;
      return { problem, place, rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_PROBLEMS)
    .sort((a, b) => a.place - b.place)
    .map(({ problem }) => problem);
}
