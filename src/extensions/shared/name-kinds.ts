import type { Definition, NameScope, Program, SymbolRole } from '../../editor/api.js';
import { definesAlone } from './naming.js';

function rolesIn(program: Program): SymbolRole[] {
  return program.definitions.flatMap(({ symbols }) => symbols ?? []);
}

/** The scopes that a new name can have. There are none if only a brick can define it, or the file could not keep it. */
export function scopesOffered(program: Program, kind: string, group: string | undefined): NameScope[] {
  const roles = rolesIn(program).filter((role) => role.kind === kind);
  if (kind === 'procedure' || roles.some(definesAlone)) return [];
  const scopes = program.names.scopesFor(kind, group);
  const stated = new Set(roles.map(({ scope }) => scope ?? program.names.rulesOf(kind).scope));
  const [only] = stated;
  return stated.size === 1 && only && scopes.includes(only) ? [only] : scopes;
}

/** The kinds of name that the user can make. */
export function declarableKinds(program: Program): string[] {
  const kinds = new Set(rolesIn(program).map(({ kind }) => kind));
  return [...kinds].filter((kind) => scopesOffered(program, kind, program.groups[0]?.id).length > 0);
}

/** The definitions from which the user can make a procedure. */
export function procedureDefinitions(program: Program): Definition[] {
  return program.definitions.filter((each) => each.procedure && each.variant === undefined && program.admits(each));
}
