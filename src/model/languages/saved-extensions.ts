import type { Definition } from '../definition.js';
import { EXTENSION_OPCODE } from './scratch.js';

/** The ids of Scratch's own extensions that a document has the definitions of, though its file used none of them. */
export function addedExtensions(definitions: readonly Definition[], read: readonly unknown[]): string[] {
  const idsIn = (opcodes: readonly unknown[]): Set<string> =>
    new Set(opcodes.flatMap((opcode) => EXTENSION_OPCODE.exec(String(opcode))?.[1] ?? []));
  const had = idsIn(read);
  return [...idsIn(definitions.map(({ type }) => type))].filter((id) => !had.has(id));
}
