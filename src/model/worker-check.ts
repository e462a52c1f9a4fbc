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
}

/** What an editor sends to a worker: the program the first time, and then only its changes. */
export interface CheckRequest {
  readonly document?: MasonryDocument;
  readonly definitions?: readonly Definition[];
  readonly changes: readonly Change[];
}

/** `ready` comes first, and starts the clock. */
export type CheckReply = { readonly ready: true } | { readonly problems: Problem[] } | { readonly error: string };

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
      scope.postMessage({ problems: [...check(program)] });
    } catch (error) {
      scope.postMessage({ error: String(error) });
    }
  };
}
