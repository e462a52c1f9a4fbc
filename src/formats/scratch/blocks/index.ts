import type { Definition } from '../../../model/definition.js';
import { CORE_TABLES } from './core-tables.js';
import { definePrimitives, defineTable } from './define-opcodes.js';
import { EXTENSION_TABLES } from './extension-tables.js';

export { categoryOf } from './categories.js';

const CORE = CORE_TABLES.flatMap(defineTable);

const KNOWN: ReadonlyMap<string, Definition> = new Map(
  [...definePrimitives(), ...CORE, ...EXTENSION_TABLES.flatMap(defineTable)].map((each) => [each.type, each]),
);

/** The opcodes of the core palette, in its order. */
export const PALETTE: readonly string[] = CORE.filter(({ hidden }) => hidden !== true).map(({ type }) => type);

/** Every opcode that {@link knownDefinition} knows. */
export const KNOWN_OPCODES: readonly string[] = [...KNOWN.keys()];

/** The ids of the extensions that come with Scratch. */
export const EXTENSIONS: readonly string[] = EXTENSION_TABLES.map(({ prefix }) => prefix);

/** The opcodes that an extension puts in the palette, in order. Any other prefix has none. */
export function extensionOpcodes(id: string): string[] {
  if (!EXTENSIONS.includes(id)) return [];
  return KNOWN_OPCODES.filter((opcode) => opcode.startsWith(`${id}_`) && KNOWN.get(opcode)!.hidden !== true);
}

/** A fresh definition of a block, menu or literal that comes with Scratch 3. Custom blocks have none. */
export function knownDefinition(opcode: string): Definition | undefined {
  return structuredClone(KNOWN.get(opcode));
}
