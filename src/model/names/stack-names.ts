// A declaration knows its stack by one of its bricks, and that brick can leave.
import type { Edits } from '../edits.js';
import type { Declaration } from './name.js';
import type { Scope, Scopes } from './scopes.js';

/** The declarations that are confined to a stack, each with that stack. */
export type StackNames = ReadonlyMap<Declaration, Scope>;

export function namesOfStacks(scopes: Scopes): StackNames {
  const confined = scopes.index.tree.declarations.all.filter(({ stack }) => stack !== undefined);
  return new Map(confined.map((declaration) => [declaration, scopes.scopeOfName(declaration)]));
}

/** A name stays in its stack if its brick was deleted, or left all its uses behind. It goes with the last brick. */
export function keepInStacks(scopes: Scopes, edits: Edits, before: StackNames): void {
  for (const [declaration, now] of namesOfStacks(scopes)) {
    const old = before.get(declaration);
    const top = typeof old === 'object' ? old.bricks[0] : undefined;
    const isUsedIn = (stack: Scope): boolean =>
      [...scopes.index.find(declaration.kind, declaration.name)!.bricks].some((use) => scopes.stackOf(use) === stack);
    if (typeof now !== 'object' || (top && now !== old && isUsedIn(old) && !isUsedIn(now)))
      edits.declare(declaration, top && { ...declaration, stack: top.id });
  }
}
