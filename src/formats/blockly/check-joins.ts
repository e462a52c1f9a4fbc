import type { BrickRecord } from '../../model/document.js';
import type { Form } from '../../model/form.js';
import { quote } from '../../model/json.js';
import { isStandard } from './standard-blocks.js';
import { fieldValue } from './write-block.js';
import { refuse } from './write-state.js';

/** The type of a value, for the blocks whose menu decides it. */
function chosenType(brick: BrickRecord, form: Form): string | undefined {
  const choice = (name: string): unknown => fieldValue(brick, form, name);
  switch (brick.type) {
    case 'lists_split':
      return choice('MODE') === 'JOIN' ? 'String' : 'Array';
    case 'math_on_list':
      return choice('OP') === 'MODE' ? 'Array' : 'Number';
    case 'text_prompt':
    case 'text_prompt_ext':
      return choice('TYPE') === 'NUMBER' ? 'Number' : 'String';
    default:
      return undefined;
  }
}

/** Refuses an argument that Masonry's definitions allow, but that Blockly would not load with the menus as they are. */
export function checkArgument(
  parent: BrickRecord,
  name: string,
  child: BrickRecord,
  formOf: (brick: BrickRecord) => Form,
): void {
  if (!isStandard(formOf(parent).definition) || !isStandard(formOf(child).definition)) return;
  const chosen = chosenType(child, formOf(child));
  const splits = parent.type === 'lists_split' && name === 'INPUT';
  if (!chosen && !splits) return;
  const form = formOf(parent);
  const accepts = splits
    ? [chosenType(parent, form) === 'Array' ? 'String' : 'Array']
    : form.slotsByName.get(name)?.accepts;
  const yields = [chosen ?? formOf(child).definition.yields ?? []].flat();
  if (!accepts || yields.length === 0 || yields.some((type) => accepts.includes(type))) return;
  refuse(
    child,
    `it gives ${yields.join(' or ')}, and ${quote(name)} of ${quote(parent.type)} takes ${accepts.join(' or ')}`,
  );
}
