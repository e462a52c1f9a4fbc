import type { Program } from '../../model/program.js';
import type { Problem } from '../../model/worker-check.js';

/** What the checks of one editor share with its list of problems. */
export interface RuleBook {
  /** The rules that are switched off. */
  readonly off: Set<string>;
  /** For each result of `editor.check()`, how often each rule was broken, which may be more often than it lists. */
  readonly counts: WeakMap<readonly Problem[], ReadonlyMap<string | undefined, number>>;
}

const books = new WeakMap<Program, RuleBook>();

export function ruleBookOf(program: Program): RuleBook {
  if (!books.has(program)) books.set(program, { off: new Set(), counts: new WeakMap() });
  return books.get(program)!;
}
