import type { ExtensionContext, Gesture, Point, Pointer, Press } from '../../editor/api.js';
import { parameterCopy } from '../shared/parameter-copy.js';

function isOver(element: Element | null, { x, y }: Point): boolean {
  const box = element?.getBoundingClientRect();
  return box !== undefined && x >= box.left && x < box.right && y >= box.top && y < box.bottom;
}

/** Takes a drag that starts on a parameter of a definition, and carries a copy. */
export function dragParameter(context: ExtensionContext, { hit, world }: Press): Gesture | undefined {
  const { editor, view } = context;
  const item = hit?.item;
  if (editor.readOnly || typeof item !== 'object' || item.kind !== 'parameter') return undefined;
  const copy = editor.program.get(hit!.brick.id) && parameterCopy(editor, hit!.brick, item);
  if (!copy) return undefined;
  const move = context.startMove(copy);
  const grip = { x: world.x - move.position.x, y: world.y - move.position.y };
  const follow = ({ world: pointer }: Pointer): void =>
    move.moveTo({ x: pointer.x - grip.x, y: pointer.y - grip.y }, { pointer });
  return {
    scrolls: true,
    move: follow,
    cancel: () => move.cancel(),
    end(pointer) {
      follow(pointer);
      const isDiscarded = !isOver(view, pointer.client) || isOver(view.querySelector('.bin'), pointer.client);
      if (isDiscarded) return move.cancel();
      const dropped = move.drop();
      if (dropped.length > 0) editor.selection.set(dropped);
    },
  };
}
