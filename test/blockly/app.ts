// A bridged workspace for tests, and the check that its editor shows what it holds.
import { inject } from 'pixi-masonry/blockly';
import { expect, onTestFinished } from 'vitest';
import { addHost } from '../driver.js';

/** An error that the editor reports fails the test, unless it is taken. */
export async function openApp(Blockly: any, options: object = {}, editorOptions: object = {}, host = addHost()) {
  const errors: any[] = [];
  const onError = (event: unknown) => errors.push(event);
  const { workspace, editor } = await inject<object, any>(Blockly, host, options, {
    motion: false,
    onError,
    ...editorOptions,
  });
  onTestFinished(() => {
    editor.destroy();
    workspace.dispose();
    if (errors.length > 0) throw errors[0].error;
  });
  const save = () => JSON.parse(JSON.stringify(Blockly.serialization.workspaces.save(workspace)));
  const load = async (state: object) => {
    Blockly.serialization.workspaces.load(state, workspace);
    await editor.settled();
  };
  return { workspace, editor: Object.assign(editor, { errors, host }), save, load };
}

function viewOfBlock(block: any): object {
  const inputs = block.inputList.filter((input: any) => input.isVisible());
  const fields = inputs.flatMap((input: any) => input.fieldRow).filter((field: any) => field.name && field.EDITABLE);
  return {
    type: block.type,
    shadow: block.isShadow(),
    disabled: !block.isEnabled(),
    folded: block.isCollapsed(),
    next: block.getNextBlock()?.id,
    inputs: inputs.flatMap(({ name, connection }: any) => (connection ? [[name, connection.targetBlock()?.id]] : [])),
    fields: fields.map((field: any) => [field.name, String(field.getValue()).toLowerCase()]),
    place: block.getParent() ? undefined : { x: block.getRelativeToSurfaceXY().x, y: block.getRelativeToSurfaceXY().y },
  };
}

function viewOfBrick(brick: any, block: any): object {
  const fields = brick.items.filter(({ kind, name }: any) => kind === 'field' && block?.getField(name)?.EDITABLE);
  return {
    type: brick.type,
    shadow: brick.shadow,
    disabled: brick.disabled,
    folded: brick.folded,
    next: brick.next?.id,
    inputs: brick.slots.map(({ name }: any) => [name, brick.nest(name)[0]?.id]),
    fields: fields.map(({ name }: any) => [name, String(brick.field(name)).toLowerCase()]),
    place: brick.parent || brick.previous ? undefined : { x: brick.stack.x, y: brick.stack.y },
  };
}

export function expectAgreement({ workspace, editor }: { workspace: any; editor: any }) {
  const blocks = workspace.getAllBlocks(false).map((block: any) => [block.id, viewOfBlock(block)]);
  const bricks = [...editor.program.walk()].map((brick) => [
    brick.id,
    viewOfBrick(brick, workspace.getBlockById(brick.id)),
  ]);
  expect(Object.fromEntries(bricks)).toEqual(Object.fromEntries(blocks));
  expect(editor.program.size).toBe(blocks.length);
}
