// The diff against the real writers: it must report what they would write differently, and nothing else.
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { diffPrograms, Program, type Diff, type Json } from 'pixi-masonry/core';
import { describe, expect, test } from 'vitest';
import { readProgram, writeProgram } from '../../src/formats/index.js';
import type { OutputFormat } from '../../src/formats/outputs.js';
import { MasonryError } from '../../src/model/error.js';
import { XML } from '../formats/blockly-files.js';
import { entries, TUNE } from '../formats/projects.js';
import { game, project, sb3, top } from '../formats/scratch-projects.js';
import { documentOf } from '../programs.js';
import { edit } from '../random-edits.js';

type Keys = Record<string, unknown>;

async function open(file: unknown): Promise<Program> {
  const program = new Program();
  const source = typeof file === 'string' || file instanceof Uint8Array ? file : JSON.stringify(file);
  program.load((await readProgram(source)).document);
  return program;
}

/** The program's JSON in a format, or undefined if the format refuses it. */
async function written(program: Program, format: OutputFormat): Promise<unknown> {
  try {
    const bytes = await writeProgram(program.toJSON(), format);
    return JSON.parse(strFromU8(format === 'sb3' ? unzipSync(bytes)['project.json']! : bytes));
  } catch (error) {
    if (error instanceof MasonryError) return undefined;
    throw error;
  }
}

function lines({ added, removed, moved, changed, other }: Diff): string[] {
  const told = (details: Diff['changed'][number]['details']): string =>
    details.map(({ path, before, after }) => ` ${path}: ${before} → ${after}`).join(';');
  return [
    ...added.map(({ after }) => `added ${after.type}`),
    ...removed.map(({ before }) => `removed ${before.type}`),
    ...moved.map(({ after }) => `moved ${after.type}`),
    ...changed.map(({ after, details }) => `changed ${after.type}${told(details)}`),
    ...other.map(({ change, subject, name, details }) => `${change} ${subject} ${name}`.trim() + told(details)),
  ];
}

async function between(before: unknown, after: unknown): Promise<string[]> {
  return lines(diffPrograms(await open(before), await open(after)));
}

const native = {
  ...documentOf(
    [0, 0, 'h:start', { is: 'a:say', fields: { text: 'hi' }, data: { tags: ['x', 2] }, comment: 'why' }, 'b:if'],
    [300, 0, { is: 'm:move', args: { by: { is: 'n:number', fields: { value: 3 }, shadow: true } } }],
  ),
  title: 'Mine',
  notes: [{ id: 'note', x: 0, y: 500, text: 'later' }],
  source: undefined,
  host: { level: 3 },
};

const scratch = game();
Object.assign(scratch.targets[1]!, {
  lists: { l: ['queue', ['a', 'b']] },
  costumes: [{ name: 'claws', assetId: 'c1', dataFormat: 'svg', rotationCenterX: 4 }],
  sounds: [{ name: 'pop', assetId: 's1', dataFormat: 'wav', rate: 48000 }],
  direction: 90,
});

const blockly = {
  app: { level: 3 },
  variables: [{ name: 'size', id: 'v', type: 'Number' }],
  workspaceComments: [{ id: 'c', x: 0, y: 900, text: 'later' }],
  blocks: {
    blocks: [
      {
        type: 'robot_drive',
        id: 'a',
        extraState: { wheels: ['left', 'right'] },
        fields: { SPEED: 4, WHO: { id: 'v' }, MAP: `img\`${'. 1 '.repeat(40)}\`` },
        data: 'private',
        inputs: {
          FAR: {
            shadow: { type: 'math_number', id: 'b', fields: { NUM: 1 } },
            block: { type: 'text_join', id: 'j', extraState: { itemCount: 3 } },
          },
        },
        next: { block: { type: 'robot_call', id: 'd', extraState: '<mutation name="go"><arg kind="n"/></mutation>' } },
      },
    ],
  },
};

/** Stacks as trees, which is all that the order and ids of a file's blocks come to. */
const TREES: Record<string, (file: never) => unknown> = {
  masonry({ stacks, bricks }: ReturnType<Program['toJSON']>) {
    const tree = (id: string): unknown => {
      const { args, nests, covered, type, comment } = bricks.find((each) => each.id === id)!;
      const slots = [args, nests, covered].flatMap((each) => Object.entries(each ?? {}));
      return [type, comment, slots.map(([name, ids]) => [name, [ids].flat().map(tree)])];
    };
    return stacks.map((stack) => JSON.stringify(stack.bricks.map(tree))).sort();
  },
  tb(file: [number, string | [string, Keys], number, number, (number | null)[]][]) {
    const tree = (at: number | null): unknown => {
      if (at === null) return null;
      const [, head, , , [, ...links]] = file[at]!;
      const [name, { collapsed, ...payload }] = typeof head === 'string' ? [head, {} as Keys] : head;
      return /^(hidden|vspace)$/.test(name) ? tree(links[0]!) : [name, payload, links.map(tree)];
    };
    return file.flatMap((entry, at) => (entry[4][0] === null ? JSON.stringify(tree(at)) : [])).sort();
  },
  sb3({ targets }: ReturnType<typeof game>) {
    return targets.map(({ blocks, comments = {}, variables = {} }) => {
      const tree = (link: unknown): unknown => {
        const block = typeof link === 'string' ? blocks[link] : link;
        if (Array.isArray(block)) return block.slice(0, 2);
        if (typeof block !== 'object' || !block) return block;
        const { opcode, next, inputs = {}, fields = {}, mutation, comment } = block as (typeof blocks)[string];
        const held = Object.entries(inputs).map(([name, input]) => [name, input.map(tree)]);
        const values = Object.entries(fields).map(([name, [value]]) => [name, value]);
        return [opcode, values, held, mutation, comments[comment as string]?.text, tree(next)];
      };
      const tops = Object.keys(blocks).filter((id) => blocks[id]!.topLevel ?? Array.isArray(blocks[id]));
      return [tops.map((id) => JSON.stringify(tree(id))).sort(), Object.values(variables)];
    });
  },
  blockly({ blocks, variables }: { blocks?: { blocks: Keys[] }; variables: Keys[] }) {
    const names = new Map(variables.map(({ id, name }) => [id, name]));
    const plain = (key: string, value: unknown): unknown =>
      key === 'id'
        ? names.get(value)
        : /^(x|y|collapsed|extraState|pinned|width|height)$/.test(key)
          ? undefined
          : value;
    return (blocks?.blocks ?? []).map((block) => JSON.stringify(block, plain)).sort();
  },
};

/** Scratch refuses to let a definition leave its calls. */
function unlessInUse(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!(error instanceof MasonryError && error.message.includes('is in use'))) throw error;
  }
}

/** Like `edit`, for any language, and with values that its writer takes. */
function editAny(program: Program, [kind, a, b, c]: number[]): void {
  const all = [...program.walk()];
  const offered = program.definitions.filter(({ hidden }) => !hidden);
  const { type, variant } = offered[a! % offered.length]!;
  const brick = all[a! % all.length];
  if (!brick || kind! < 2) program.create(type, { variant, x: b!, y: c! });
  else if (kind! >= 5 && kind! < 18) unlessInUse(() => edit(program, [kind!, a!, b!, c!]));
  for (const item of brick && (kind! >= 18 || (kind! >= 2 && kind! < 5)) ? brick.items : []) {
    if (item.kind === 'stepper') program.setCount(brick!.id, item.name, Math.min(item.max, item.min + (b! % 3)));
    if (item.kind !== 'field') continue;
    const option = item.options?.[b! % item.options.length] ?? (item.input === 'number' ? b! : `t${b}`);
    program.setField(brick!.id, item.name, typeof option === 'object' ? option.value : option);
  }
}

/** The path of each text and number in a file. */
function leavesOf(value: unknown, path: string[] = []): string[][] {
  if (typeof value === 'string' || typeof value === 'number') return [path];
  return Object.entries(value ?? {}).flatMap(([key, inner]) => leavesOf(inner, [...path, key]));
}

const step = fc.tuple(fc.nat(19), fc.nat(9999), fc.nat(9999), fc.nat(9999));

describe.each<[string, OutputFormat, unknown, RegExp]>([
  ['Masonry', 'masonry', native, /^(format|version|stacks)|\.(id|type|x|y|args\.\w+)$/],
  ['Music Blocks', 'tb', TUNE, /^\d+\.([0234]|1$|1\.0$)/],
  [
    'Scratch',
    'sb3',
    scratch,
    /\.(id|x|y|width|height|opcode|next|parent|comment|blockId|argumentids)$|fields\.\w+\.1$|inputs\.\w+\.\d(\.[02])?$|loose\.[0234]/,
  ],
  ['Blockly', 'blockly', blockly, /\.(id|x|y|itemCount)$|(block|shadow|\.0)\.type$/],
  ["Blockly's XML", 'blockly', XML, /\.(id|x|y|width|height|type|elseIfCount)$|extraState|(MODE|WHERE)$/],
])('%s', (_, format, file, notValues) => {
  test('edits are reported if they are written differently, and a program is the same as its saved file', async () => {
    let [told, runs] = [0, 0];
    const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), step, async (steps, last) => {
      const [before, after] = [await open(file), new Program()];
      for (const each of steps) editAny(before, each);
      after.load(before.toJSON());
      editAny(after, last);
      const [old, now] = [await written(before, format), await written(after, format)];
      if (old === undefined || now === undefined) return;
      const found = lines(diffPrograms(before, after));
      const [oldTrees, newTrees] = [old, now].map((each) => JSON.stringify(TREES[format]!(each as never)));
      if (oldTrees !== newTrees) expect(found).not.toEqual([]);
      if (JSON.stringify(old) === JSON.stringify(now)) expect(found).toEqual([]);
      expect(lines(diffPrograms(after, await open(now)))).toEqual([]);
      runs++;
      if (found.length > 0) told++;
    });
    await fc.assert(property, { seed: 10, numRuns: 60 });
    expect(told).toBeGreaterThan(10);
    expect(runs).toBeGreaterThan(told);
  });

  test('any value of the file that is changed, and written back, is named', async () => {
    const before = await open(file);
    const json = typeof file === 'string' ? await written(before, format) : file;
    const paths = leavesOf(json).filter((path) => !notValues.test(path.join('.')));
    let named = 0;
    const property = fc.asyncProperty(
      fc.constantFrom(...paths),
      fc.integer({ min: 70_000, max: 79_999 }),
      async (path, mark) => {
        const copy = structuredClone(json);
        const holder = path.slice(0, -1).reduce((value, key) => (value as Keys)[key], copy) as Keys;
        const value = holder[path.at(-1)!];
        // Inside quotes if there are any, so that JSON and XML in a text stay sound.
        holder[path.at(-1)!] = typeof value === 'number' ? mark : String(value).replace(/"(?=[^"]*$)|`?$/, `${mark}$&`);
        const after = await open(copy).catch(() => undefined);
        if (!after || !JSON.stringify((await written(after, format)) ?? '').includes(String(mark))) return;
        expect(lines(diffPrograms(before, after)).join('\n')).toContain(String(mark));
        named++;
      },
    );
    await fc.assert(property, { seed: 10, numRuns: 100 });
    expect(named).toBeGreaterThan(40);
  });
});

test('an edited program is the same as its saved XML, and differs from the first if the XML does', async () => {
  const xmlOf = (program: Program) => writeProgram(program.toJSON(), 'xml').catch(() => undefined);
  let told = 0;
  const property = fc.asyncProperty(fc.array(step, { maxLength: 6 }), async (steps) => {
    const [before, after] = [await open(XML), await open(XML)];
    for (const each of steps) editAny(after, each);
    const saved = await xmlOf(after);
    if (!saved) return;
    expect(lines(diffPrograms(after, await open(saved)))).toEqual([]);
    const [old, now] = [before, await open(saved)].map(async (each) =>
      JSON.stringify(TREES.blockly!((await written(each, 'blockly')) as never)),
    );
    if ((await old) === (await now)) return;
    expect(lines(diffPrograms(before, after))).not.toEqual([]);
    told++;
  });
  await fc.assert(property, { seed: 10, numRuns: 50 });
  expect(told).toBeGreaterThan(10);
});

test('what an app keeps around its workspace is compared', async () => {
  const level = (lives: number) =>
    `<level lives="${lives}"><start><xml><block type="go" x="${lives}"/></xml></start></level>`;
  expect(await between(level(3), level(3).replace('x="3"', 'x="90"'))).toEqual([]);
  expect((await between(level(3), level(4))).join()).toContain('lives: 3 → 4');
});

test('a mutation is compared by its attributes, however they are spelled', async () => {
  const event = (attributes: string): string => `<xml><block type="on"><mutation ${attributes}/></block></xml>`;
  const click = event('who="Go" event_name="Click"');
  expect(await between(click, event("event_name='Click' who='Go'"))).toEqual([]);
  expect(await between(click, event('who="Go" event_name="LongClick"'))).toEqual([
    'changed on mutation.event_name: Click → LongClick',
  ]);
});

test("the ids of a Blockly app's variables, functions and arguments do not count", async () => {
  const call = (id: string, value: number): string => `<xml><variables><variable id="v${id}">n</variable></variables>
    <block type="function_call"><mutation name="f" functionid="f${id}"><arg name="a" id="a${id}"/></mutation>
    <field name="VAR" id="v${id}">n</field>
    <value name="a${id}"><shadow type="math_number"><field name="NUM">${value}</field></shadow></value></block></xml>`;
  expect(await between(call('1', 5), call('2', 5))).toEqual([]);
  expect(await between(call('1', 5), call('2', 6))).toEqual(['changed math_number NUM: 5 → 6']);
});

test("the ids of Scratch's blocks, variables, arguments and comments do not count", async () => {
  const renamed = JSON.stringify(game()).replace(/"(v|s|m|h|c|why|free|stale|hop|loop|orphan)(\\?)"/g, '"new-$1$2"');
  expect(renamed).toContain('[\\"new-h\\",\\"new-c\\"]');
  expect(await between(game(), renamed)).toEqual([]);
});

test('a Scratch field whose id leads to another variable of its name has changed', async () => {
  const using = (id: string): unknown =>
    project(
      { a: { opcode: 'data_showvariable', fields: { VARIABLE: ['score', id] }, ...top() } },
      { variables: { own: ['score', 1] } },
    );
  expect(await between(using('own'), using('v'))).toEqual([
    'changed data_showvariable VARIABLE.refers: undefined → score (stage)',
  ]);
});

test("a costume's bytes, a list's items and the order of costumes are compared", async () => {
  const costume = (name: string): Keys => ({ name, assetId: name, dataFormat: 'png' });
  const file = (names: string[], items: string[], byte: number): Uint8Array =>
    sb3(project({}, { costumes: names.map(costume), lists: { l: ['queue', items] } }), {
      'a.png': Uint8Array.of(byte),
    });
  expect(await between(file(['a', 'b'], ['x', 'z'], 1), file(['b', 'a'], ['x', 'y', 'z'], 2))).toEqual([
    expect.stringMatching(/^changed costume a bytes: 1 B #\w+ → 1 B #\w+$/),
    'changed list queue value[1…]: undefined → ["y"]',
    'reordered costume : a, b → b, a',
  ]);
});

test('the order in which scripts and turtles start counts', async () => {
  const script = (opcode: string): Keys => ({
    [`hat ${opcode}`]: { opcode: 'event_whenflagclicked', next: opcode, ...top() },
    [opcode]: { opcode },
  });
  const [show, hide] = [script('looks_show'), script('looks_hide')];
  expect(await between(project({ ...show, ...hide }), project({ ...hide, ...show }))).toEqual([
    expect.stringMatching(/^reordered stack : when.*show, when.*hide → when.*hide, when.*show$/),
  ]);
  const turtles = (...headings: number[]): unknown =>
    headings.map((heading, id) => [id, ['start', { id, heading }], 0, 0, [null, null, null]]);
  expect(await between(turtles(0, 90), turtles(90, 0))).toEqual([expect.stringMatching(/^reordered stack/)]);
});

test('a renamed sprite is one difference, and a lone sprite is the same as its saved project', async () => {
  const renamed = game();
  renamed.targets[1]!.name = 'Lobster';
  expect(await between(game(), renamed)).toEqual(['changed group Lobster name: Crab → Lobster']);
  const sprite = await open(game().targets[1]);
  expect(lines(diffPrograms(sprite, await open(await writeProgram(sprite.toJSON(), 'sb3'))))).toEqual([]);
});

test('a spacer counts where it is all that a clamp holds, and not where it only makes room', async () => {
  const empty = entries(['forever', null, null, null]);
  expect(await between(empty, entries(['forever', null, 1, null], ['vspace', 0, null]))).toEqual([
    'changed forever nest1: undefined → ["vspace"]',
  ]);
  const spaced = entries(['forever', null, 1, null], ['vspace', 0, 2], ['penup', 1, null]);
  expect(await between(entries(['forever', null, 1, null], ['penup', 0, null]), spaced)).toEqual([]);
});

test("a title that came from a file's name, and how a file was spelled or named, do not count", async () => {
  for (const file of [TUNE, game(), XML]) {
    const document = (await open(file)).toJSON();
    expect(await between(file, { ...document, title: 'copy', source: { ...document.source, ending: '.x' } })).toEqual(
      [],
    );
  }
  const document = (await open(XML)).toJSON();
  const bricks = document.bricks.map((brick) => ({ ...brick, data: { ...(brick.data as object), xml: { tag: 'B' } } }));
  expect(await between(document, { ...document, bricks })).toEqual([]);
});

test("a container's entries are compared by name and bytes, and not by time", async () => {
  const document = (await open(XML)).toJSON();
  const packed = (...held: Json[]): unknown => ({
    ...document,
    source: { ...document.source, container: { form: 'zip', entries: held } },
  });
  const before = packed({ name: 'main', time: 1 }, { name: 'a', time: 1, bytes: 'AA==' }, { name: 'b', bytes: '' });
  const after = packed({ name: 'main', time: 2 }, { name: 'a', time: 2, bytes: 'AAA=' });
  expect(await between(before, after)).toEqual([
    expect.stringMatching(/^changed file a bytes: 1 B #\w+ → 2 B/),
    expect.stringMatching(/^removed file b /),
  ]);
});

test('a long value is cut to the part that differs, and a number is not its text', async () => {
  const saying = (text: Json): unknown => documentOf([0, 0, { is: 'a:say', fields: { text } }]);
  const [pad, shown] = ['.'.repeat(5000), '.'.repeat(16)];
  expect(await between(saying(`${pad}cat${pad}`), saying(`${pad}dog${pad}`))).toEqual([
    `changed say text: …${shown}cat${shown}… → …${shown}dog${shown}…`,
  ]);
  expect(await between(saying(4), saying('4'))).toEqual(['changed say text: 4 → "4"']);
});

test('a covered shadow that comes or changes type is a change of its holder', async () => {
  const covering = (shadow?: Keys): unknown => ({
    blocks: { blocks: [{ type: 'text_print', inputs: { TEXT: { shadow, block: { type: 'logic_null' } } } }] },
  });
  const [text, number] = [
    { type: 'text', fields: { TEXT: '1' } },
    { type: 'math_number', fields: { NUM: 1 } },
  ];
  expect(await between(covering(), covering(number))).toEqual([
    'changed text_print TEXT.shadow: undefined → 1 (math_number)',
  ]);
  expect(await between(covering(text), covering(number))).toEqual([
    expect.stringMatching(/\(text\) → 1 \(math_number\)$/),
  ]);
});
