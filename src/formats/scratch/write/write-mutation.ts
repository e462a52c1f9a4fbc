import type { BrickNode } from '../../../model/brick.js';
import { quote, type Json } from '../../../model/json.js';
import { keptBrick, objectOf, type KeptBrick } from '../kept.js';
import { CALL, callMutation, DEFINITION, listIn, PROTOTYPE, PROTOTYPE_SLOT, textsIn } from '../blocks/procedures.js';
import { goesOn, STOP, STOP_FIELD } from '../blocks/stop.js';
import { cannotHold } from './write-fields.js';

function stopMutation(brick: BrickNode, kept: KeptBrick): Json | undefined {
  const option = brick.field(STOP_FIELD);
  const saved = kept.rest?.mutation;
  const unedited = option === kept.was || kept.absent?.includes(STOP_FIELD);
  if (unedited && (!brick.next || kept.followed)) return saved;
  if (brick.next && !goesOn(option))
    throw cannotHold(brick, `nothing can follow "stop" with the option ${quote(String(option))}`);
  return { tagName: 'mutation', children: [], ...objectOf(saved), hasnext: String(goesOn(option)) };
}

/** Scratch takes the names of parameters from the mutation, so that follows a parameter that was renamed. */
function prototypeMutation(brick: BrickNode, saved: Json): Json {
  const mutation = objectOf(saved);
  const names = listIn(mutation.argumentnames);
  let renamed = false;
  for (const [index, input] of textsIn(mutation.argumentids).entries()) {
    const slot = brick.form.slotsByName.get(input);
    const parameter = slot && brick.shown(slot.index)?.bricks[0];
    const { was } = keptBrick(parameter?.attributes.data);
    if (was === undefined || parameter?.field('VALUE') === was) continue;
    names[index] = String(parameter?.field('VALUE'));
    renamed = true;
  }
  return renamed ? { ...mutation, argumentnames: JSON.stringify(names) } : saved;
}

/** A block's `mutation`, if it has one. Throws for a part of a custom block that Scratch could not load. */
export function writeMutation(brick: BrickNode, kept: KeptBrick): Json | undefined {
  const { type, parent } = brick;
  const saved = kept.rest?.mutation;
  if (type === STOP) return stopMutation(brick, kept);
  if (parent?.type === DEFINITION && brick.list.name === PROTOTYPE_SLOT && !brick.shadow && type !== PROTOTYPE)
    throw cannotHold(brick, 'it covers the name of a custom block');
  if (type !== CALL && type !== PROTOTYPE) return saved;
  const mutation = saved ?? (type === CALL ? callMutation(brick.attributes.variant) : undefined);
  if (mutation === undefined) throw cannotHold(brick, 'it names no custom block');
  return type === PROTOTYPE ? prototypeMutation(brick, mutation) : mutation;
}
