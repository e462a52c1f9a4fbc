import type { Brick, Editor, MasonryDocument, ParameterItem } from '../../editor/api.js';

/** A document of the brick that stands for a definition's parameter, lying over it. Undefined if there is none. */
export function parameterCopy(editor: Editor, brick: Brick, item: ParameterItem): MasonryDocument | undefined {
  const template = editor.program.names.templateFor(brick.id, item.name);
  const rect = editor.layout.rectOfItem(brick.id, item);
  if (!template || !rect) return undefined;
  const { group } = brick.stack;
  const stack = { x: Math.round(rect.x), y: Math.round(rect.y), bricks: ['copy'], ...(group && { group }) };
  return { format: 'masonry', version: 1, stacks: [stack], bricks: [{ id: 'copy', ...template }] };
}
