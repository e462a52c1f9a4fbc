import type { StackList } from '../../model/brick.js';
import type { Program } from '../../model/program.js';
import { readableName } from '../../model/spelling.js';

/** The name of the procedure that a stack defines, or of the message that it receives. It needs no index. */
export function definedName(
  program: Program,
  { bricks }: StackList,
): { readonly kind: string; readonly text: string } | undefined {
  const { index } = program.names.scopes;
  // A prototype in the first brick's argument may hold the name.
  const heads = [bricks[0]!, ...bricks[0]!.lists.flatMap((list) => (list?.shadow ? list.bricks : []))];
  const mention = heads
    .flatMap((brick) => index.mentionsOf(brick))
    .find(({ role }) => role.defines && (role.kind === 'procedure' || role.kind === 'message'));
  const text = mention && readableName(mention.text).replace(/ (\( \)|< >)/g, '');
  return text ? { kind: mention.role.kind, text } : undefined;
}
