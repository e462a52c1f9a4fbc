import { MasonryError, type BrickRecord, type Program, type Stack } from '../../editor/api.js';

/** What a brick's record says beside the bricks in it, and its folding, which no lock holds. */
function contentOf({ args, nests, covered, folded, ...content }: BrickRecord, program: Program): string {
  return JSON.stringify([content, program.get(content.id)!.definition]);
}

function placeOf({ id, movable }: BrickRecord, program: Program): string {
  const { parent, slot, previous, stack } = program.get(id)!;
  return JSON.stringify([movable, previous?.id ?? (parent ? [parent.id, slot] : [stack.x, stack.y, stack.group])]);
}

function recordsOf(program: Program, stacks: readonly Stack[]): readonly BrickRecord[] {
  return program.extract(stacks.flatMap(({ bricks }) => bricks.map(({ id }) => id))).bricks;
}

/**
 * Replacing deletes every brick and adds it again, so the locks cannot judge it change by change. This notes what they
 * hold in some stacks, and returns a function that throws, with the brick's id as the cause, if the new stacks differ.
 */
export function noteLocks(program: Program, stacks: readonly Stack[]): (replacements: readonly Stack[]) => void {
  const held = recordsOf(program, stacks).flatMap((record) => {
    const { id, type, deletable, shadow } = record;
    const owner = shadow ? program.get(id)!.parent?.id : undefined;
    const aspects = [
      { action: 'move', read: placeOf },
      { action: 'edit', read: contentOf },
      ...(deletable === false && !shadow
        ? [{ action: 'delete', read: (now: BrickRecord) => `${now.deletable} ${now.type === type}` } as const]
        : []),
    ] as const;
    return aspects.flatMap(({ action, read }) => {
      const refusal = program.checkAction(action, id);
      return refusal ? [{ id, owner, action, read, refusal, before: read(record, program) }] : [];
    });
  });
  return (replacements) => {
    if (held.length === 0) return;
    const records = new Map(recordsOf(program, replacements).map((record) => [record.id, record]));
    for (const { id, owner, action, read, refusal, before } of held) {
      const record = records.get(id);
      const mayGo = action !== 'delete' && (owner === undefined || !records.has(owner));
      if (record ? read(record, program) !== before : !mayGo)
        throw new MasonryError('refused', refusal.message, { cause: id });
    }
  };
}
