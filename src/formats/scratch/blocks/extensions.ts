import type { Definition } from '../../../model/definition.js';
import { categoryOf, extensionOpcodes, EXTENSIONS, knownDefinition } from './index.js';

/** One of the extensions that come with Scratch, such as Pen. */
export interface ScratchExtension {
  /** What its opcodes begin with. */
  readonly id: string;
  readonly title: string;
  /** Those of its blocks and their shadows, for `program.include`. */
  readonly definitions: readonly Definition[];
}

function withShadows(opcode: string): string[] {
  const shadows = knownDefinition(opcode)!.parts.flatMap((part) =>
    typeof part !== 'string' && 'shadow' in part && part.shadow ? [part.shadow.type] : [],
  );
  return [opcode, ...shadows];
}

/** The extensions that come with Scratch. */
export function scratchExtensions(): ScratchExtension[] {
  return EXTENSIONS.map((id) => ({
    id,
    title: categoryOf(`${id}_`).category,
    definitions: Array.from(new Set(extensionOpcodes(id).flatMap(withShadows)), (opcode) => knownDefinition(opcode)!),
  }));
}
