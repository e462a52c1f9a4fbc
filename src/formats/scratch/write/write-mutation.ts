import type { BrickNode } from '../../../model/brick.js';
import { quote, type Json } from '../../../model/json.js';
import { customMutation } from '../../../model/languages/saved-custom-blocks.js';
import { CALL, DEFINITION, PROTOTYPE, PROTOTYPE_SLOT } from '../../../model/languages/scratch-blocks.js';
import { objectOf, type KeptBrick } from '../kept.js';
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

/** A block's `mutation`, if it has one. Throws for a part of a custom block that Scratch could not load. */
export function writeMutation(brick: BrickNode, kept: KeptBrick): Json | undefined {
  const { type, parent } = brick;
  const saved = kept.rest?.mutation;
  if (type === STOP) return stopMutation(brick, kept);
  if (parent?.type === DEFINITION && brick.list.name === PROTOTYPE_SLOT && !brick.shadow && type !== PROTOTYPE)
    throw cannotHold(brick, 'it covers the name of a custom block');
  if (type !== CALL && type !== PROTOTYPE) return saved;
  const mutation = customMutation(brick);
  if (mutation === undefined) throw cannotHold(brick, 'it names no custom block');
  return mutation;
}
