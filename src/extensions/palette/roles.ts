import type { Definition, Part, SymbolRole } from '../../editor/api.js';
import { definesAlone } from '../shared/naming.js';

const isSlot = (part: Part): boolean =>
  typeof part !== 'string' && ('arg' in part || 'nest' in part || 'parts' in part);

/** The kinds of name that one brick defines, as it does a procedure, and that are never declared. */
export function definedKinds(definitions: readonly Definition[]): Set<string> {
  const roles = definitions.flatMap(({ symbols = [] }) => symbols);
  return new Set(['procedure', 'parameter', ...roles.filter(definesAlone).map(({ kind }) => kind)]);
}

/** The role of a brick that only stands for a name, as the getter of a variable and a plain call do. */
export function getterRole({ kind, parts, symbols = [] }: Definition): SymbolRole | undefined {
  const [role] = symbols;
  if (symbols.length !== 1 || role?.field === undefined || role.defines || parts.some(isSlot)) return undefined;
  const fields = parts.filter((part) => typeof part !== 'string' && 'field' in part);
  return fields.length === 1 && (kind === 'expression' || role.kind === 'procedure') ? role : undefined;
}

/** The name that a new brick has in a role. Undefined if it has no place for one, as in an empty argument. */
export function defaultName(
  { parts }: Definition,
  { field, arg }: SymbolRole,
  find: (type: string, variant?: string) => Definition | undefined,
): string | undefined {
  for (const part of parts) {
    if (typeof part === 'string') continue;
    if ('field' in part && part.field === field) return String(part.default ?? '');
    if (!('arg' in part) || part.arg !== arg || !part.shadow) continue;
    const { type, variant, fields } = part.shadow;
    const literal = find(type, variant)?.parts.find((each) => typeof each !== 'string' && 'field' in each);
    return literal && String(fields?.[literal.field] ?? literal.default ?? '');
  }
  return undefined;
}
