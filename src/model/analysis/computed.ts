import type { BrickNode } from '../brick.js';
import { keysOf } from '../languages/language.js';
import type { Mention } from '../names/mentions.js';
import type { Tree } from '../tree.js';

/** Whether a brick that looks like a literal, such as Scratch's `costume [name]`, gives another value than it shows. */
function isReporter({ header }: Tree, { shadow, form, type }: BrickNode): boolean {
  const { format } = keysOf(header.source);
  if (format === 'scratch') return !shadow && form.items.length > 1;
  return format === 'musicblocks' && type === 'namedarg';
}

/** Whether the text of a mention is not its name, which is only known when the program runs. */
export function isComputed(tree: Tree, { brick, holder }: Mention): boolean {
  return holder !== undefined && holder !== brick && isReporter(tree, holder);
}
