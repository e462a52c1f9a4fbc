import type { Brick, Stack } from '../../src/model/brick-types.js';
import type { Group } from '../../src/model/document.js';
import type { Program } from '../../src/model/program.js';
import { installPeers } from './install.js';
import { childrenOf, type Description, expectSame, fieldsLine, fieldsOf, outline } from './outline.js';

interface Block {
  opcode: string;
  shadow?: boolean;
  topLevel?: boolean;
  next?: string | null;
  inputs: Record<string, { block: string | null }>;
  fields: Record<string, { value: unknown; id?: string | null }>;
}

interface Target {
  isStage: boolean;
  getName(): string;
  blocks: { _blocks: Record<string, Block> };
  lookupVariableById(id: string): { name: string } | null | undefined;
}

interface Machine {
  runtime: { targets: Target[] };
  extensionManager: { loadExtensionURL(url: string): Promise<void> };
  loadProject(bytes: Buffer): Promise<void>;
  quit(): void;
}

type Parse = (bytes: Buffer, isSprite: boolean, done: (error: unknown) => void) => void;

const NAMING_FIELDS = ['VARIABLE', 'LIST', 'BROADCAST_OPTION'];

/** The sprites that `scratch-vm` makes of a project which `scratch-parser` has passed. */
async function load(bytes: Uint8Array): Promise<Target[]> {
  const require = installPeers();
  const parse = require('scratch-parser') as Parse;
  await new Promise<void>((resolve, reject) =>
    parse(Buffer.from(bytes), false, (error) => (error ? reject(error) : resolve())),
  );
  const machine = new (require('scratch-vm') as new () => Machine)();
  // It would warn of each costume and sound that it has no way to play here.
  (require('minilog') as { disable(): void }).disable();
  // Blocks load without their extensions, whose code would come from the network or look for devices.
  machine.extensionManager.loadExtensionURL = async () => {};
  await machine.loadProject(Buffer.from(bytes));
  machine.quit();
  return machine.runtime.targets;
}

function outlineTarget(target: Target): string[] {
  const blocks = target.blocks._blocks;
  const runFrom = (first: Block | undefined): Block[] => {
    const run: Block[] = [];
    for (let block = first; block; block = blocks[block.next ?? '']) run.push(block);
    return run;
  };
  const describe = ({ opcode, fields, inputs }: Block): Description<Block> => {
    if (opcode === 'procedures_definition') return [opcode, []];
    return [
      `${opcode} ${fieldsLine(Object.entries(fields).map(([name, { value }]) => [name, value]))}`,
      Object.entries(inputs).map(([name, { block }]) => [name, runFrom(blocks[block ?? ''])]),
    ];
  };
  const tops = Object.values(blocks).filter(({ topLevel, shadow }) => topLevel && !shadow);
  return tops.map((top) => outline(target.getName(), runFrom(top), describe));
}

function describeBrick(brick: Brick): Description<Brick> {
  if (brick.type === 'procedures_definition') return [brick.type, []];
  return [`${brick.type} ${fieldsLine(fieldsOf(brick))}`, childrenOf(brick)];
}

/** The title of a stack's group or, for a new stack that has none, of the nearest frame. */
function spriteOf({ x, y, group }: Stack, groups: readonly Group[]): string {
  const distance = (frame: Group): number =>
    Math.hypot(
      Math.max(frame.x - x, 0, x - frame.x - frame.width),
      Math.max(frame.y - y, 0, y - frame.y - frame.height),
    );
  const frame = groups.find(({ id }) => id === group) ?? groups.toSorted((a, b) => distance(a) - distance(b))[0];
  return frame?.title ?? '';
}

/** The variables, lists and messages whose id leads to something of another name, or to nothing. */
function danglingNames(targets: readonly Target[]): string[] {
  return targets.flatMap((target) =>
    Object.values(target.blocks._blocks).flatMap(({ fields }) =>
      NAMING_FIELDS.flatMap((name) => {
        const field = fields[name];
        return field?.id && target.lookupVariableById(field.id)?.name !== String(field.value)
          ? [String(field.value)]
          : [];
      }),
    ),
  );
}

/** Throws unless Scratch loads the file, and finds the program's scripts in the right sprites. */
export async function checkScratch(program: Program, written: Uint8Array, unedited: Uint8Array): Promise<void> {
  const targets = await load(written);
  const expected = program.stacks.map((stack) => outline(spriteOf(stack, program.groups), stack.bricks, describeBrick));
  expectSame('in scratch-vm', expected, targets.flatMap(outlineTarget));

  const dangling = danglingNames(targets);
  const excused = dangling.length > 0 ? danglingNames(await load(unedited)) : [];
  const fresh = dangling.find((name) => !excused.includes(name));
  if (fresh !== undefined) throw new Error(`in scratch-vm, the id of ${JSON.stringify(fresh)} does not lead to it`);
}
