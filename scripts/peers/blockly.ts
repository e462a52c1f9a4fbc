import * as Blockly from 'blockly';
import type { Brick } from '../../src/model/brick-types.js';
import type { Program } from '../../src/model/program.js';
import { childrenOf, type Description, expectSame, fieldsLine, fieldsOf, outline } from './outline.js';

/** Whether Blockly itself defines the type. */
export function isStandard(type: string): boolean {
  return Object.hasOwn(Blockly.Blocks, type);
}

/** Deletes the blocks of an app, which Blockly alone cannot load. The standard blocks inside them become stacks. */
export function keepStandard(program: Program): void {
  // A shadow goes only with the brick that it is in, and may be covered until that brick is emptied.
  const records = new Map(program.toJSON().bricks.map((record) => [record.id, record]));
  const isForeign = (id: string): boolean => {
    const ids = [id];
    for (const each of ids) {
      const { type, args, nests, covered } = records.get(each)!;
      if (!isStandard(type)) return true;
      const inside = [args, nests, covered].flatMap((slots) => Object.values(slots ?? {}).flat());
      ids.push(...inside.filter((child) => records.get(child)?.shadow === true));
    }
    return false;
  };
  for (const brick of [...program.walk()].filter(({ id, shadow }) => !shadow && isForeign(id)).reverse()) {
    for (const child of brick.children) if (!child.shadow && child.index === 0) program.detach(child.id);
    program.delete(brick.id);
  }
}

function runFrom(first: Blockly.Block | null | undefined): Blockly.Block[] {
  const run: Blockly.Block[] = [];
  for (let block = first; block; block = block.getNextBlock()) run.push(block);
  return run;
}

function describeBlock(block: Blockly.Block): Description<Blockly.Block> {
  const fields = [...block.getFields()]
    .filter((field) => field.name === 'NAME' || (field.name !== undefined && field.isSerializable()))
    .map((field): [string, unknown] => [
      field.name ?? '',
      field instanceof Blockly.FieldVariable ? field.getText() : field.getValue(),
    ]);
  return [
    `${block.type} ${block.isShadow()} ${block.isCollapsed()} ${fieldsLine(fields)}`,
    block.inputList.map(({ name, connection }) => [name, runFrom(connection?.targetBlock())]),
  ];
}

function describeBrick(brick: Brick): Description<Brick> {
  const isLabel = (name: string): boolean =>
    brick.items.some((item) => item.kind === 'field' && item.name === name && item.input === 'label');
  const fields = fieldsOf(brick).filter(([name]) => !isLabel(name));
  return [`${brick.type} ${brick.shadow} ${brick.folded} ${fieldsLine(fields)}`, childrenOf(brick)];
}

/** Throws unless headless Blockly loads the file, and finds the program's stacks in it. */
export function checkBlockly(program: Program, written: Uint8Array): void {
  const workspace = new Blockly.Workspace();
  // Its listeners would go on to change the blocks, and would do so later.
  Blockly.Events.disable();
  try {
    const text = new TextDecoder().decode(written);
    if (text.trimStart().startsWith('<')) Blockly.Xml.domToWorkspace(Blockly.utils.xml.textToDom(text), workspace);
    else Blockly.serialization.workspaces.load(JSON.parse(text) as object, workspace);
    expectSame(
      'in Blockly',
      program.stacks.map(({ bricks }) => outline('stack', bricks, describeBrick)),
      workspace.getTopBlocks(false).map((top) => outline('stack', runFrom(top), describeBlock)),
    );
  } finally {
    workspace.dispose();
    Blockly.Events.enable();
  }
}
