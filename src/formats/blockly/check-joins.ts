import type { BrickRecord } from '../../model/document.js';
import type { Form } from '../../model/form.js';
import { quote } from '../../model/json.js';
import { isStandard } from './standard-blocks.js';
import { refuse } from './write-state.js';

/** Refuses an argument that Blockly would not load with the menus as they are. No edit makes one, but a document can. */
export function checkArgument(
  parent: BrickRecord,
  name: string,
  child: BrickRecord,
  formOf: (brick: BrickRecord) => Form,
): void {
  const [outer, inner] = [formOf(parent), formOf(child)];
  if (!isStandard(outer.definition) || !isStandard(inner.definition)) return;
  if (parent.type !== 'lists_split' && !inner.conditions.some(({ yields }) => yields)) return;
  const accepts = outer.slotsByName.get(name)?.accepts;
  const { yields } = inner;
  if (!accepts || !yields || yields.some((type) => accepts.includes(type))) return;
  refuse(
    child,
    `it gives ${yields.join(' or ')}, and ${quote(name)} of ${quote(parent.type)} takes ${accepts.join(' or ')}`,
  );
}
