import type { Change } from './change.js';
import type { Definition } from './definition.js';
import type { MasonryDocument } from './document.js';
import { Program } from './program.js';

/** Something that is wrong with a program. */
export interface Problem {
  readonly message: string;
  /** The id of the brick that it is about. */
  readonly brick?: string;
  /** The default is `warning`. */
  readonly severity?: 'error' | 'warning';
  /** The id of the rule that it breaks, by which Problems groups it and can switch it off. */
  readonly rule?: string;
  /** It is no fault, or is usual in unfinished work. Its brick gets no badge, and the tally leaves it out. */
  readonly advice?: boolean;
}

/** What an editor sends to a worker: the program the first time, and then only its changes. */
export interface CheckRequest {
  readonly document?: MasonryDocument;
  readonly definitions?: readonly Definition[];
  readonly changes: readonly Change[];
}

/** `ready` comes first, and starts the clock. */
export type CheckReply = { readonly ready: true } | { readonly problems: Problem[] } | { readonly error: string };

/** How many problems a run of the checks gives at most. */
export const MAX_PROBLEMS = 1000;

/** Stops at `MAX_PROBLEMS`, so a check may yield without end. */
export function firstProblems(found: Iterable<Problem>): Problem[] {
  const problems: Problem[] = [];
  for (const problem of found) if (problems.push(problem) === MAX_PROBLEMS) break;
  return problems;
}

/** Call this in a Worker to make it a program check. The check gets a copy of the program, which is kept up to date. */
export function serveCheck(check: (program: Program) => Iterable<Problem>): void {
  const scope = globalThis as unknown as {
    onmessage: (event: { data: CheckRequest }) => void;
    postMessage(reply: CheckReply): void;
  };
  let program = new Program();
  scope.onmessage = ({ data: { document, definitions, changes } }) => {
    try {
      if (document) (program = new Program({ definitions })).load(document);
      program.apply(changes);
      scope.postMessage({ ready: true });
      scope.postMessage({ problems: firstProblems(check(program)) });
    } catch (error) {
      scope.postMessage({ error: String(error) });
    }
  };
}
