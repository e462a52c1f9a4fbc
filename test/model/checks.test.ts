import { describe, expect, test } from 'vitest';
import { Program, type Definition, type MasonryDocument } from '../../src/core.js';
import { readProgram } from '../../src/formats/index.js';
import { computesNames, findProblems } from '../../src/model/analysis/checks.js';
import { documentOf } from '../programs.js';

function found(program: Program): string[] {
  return [...findProblems(program)].flatMap((each) => (each ? `${each.rule} ${each.name ?? each.brick}` : [])).sort();
}

async function read(file: unknown): Promise<Program> {
  const program = new Program();
  program.load((await readProgram(typeof file === 'string' ? file : JSON.stringify(file))).document);
  return program;
}

describe('Scratch', () => {
  type Block = { opcode: string; id?: string; inputs?: Record<string, Block | unknown[]>; [key: string]: unknown };

  function target(name: string, stacks: Block[][], rest = {}) {
    const blocks: Record<string, object> = {};
    const add = ({ id = `${name}${Object.keys(blocks).length}`, inputs = {}, ...keys }: Block, parent: unknown) => {
      const block: any = (blocks[id] = { parent, next: null, topLevel: !parent, fields: {}, inputs: {}, ...keys });
      for (const [key, input] of Object.entries(inputs))
        block.inputs[key] = Array.isArray(input) ? input : [input.shadow ? 1 : 2, add(input, id)];
      return id;
    };
    for (const stack of stacks)
      stack.reduce<string | null>((above, block) => {
        const id = add(block, above);
        if (above) Object.assign(blocks[above]!, { next: id });
        return id;
      }, null);
    return { name, isStage: name === 'Stage', variables: {}, lists: {}, broadcasts: {}, blocks, ...rest };
  }
  const check = async (targets: object[], monitors: object[] = []) =>
    found(await read({ targets, monitors, meta: { semver: '3.0.0' } }));
  const flag = { opcode: 'event_whenflagclicked' };
  const stage = target('Stage', []);
  const say = (MESSAGE: Block | unknown[]) => ({ opcode: 'looks_say', inputs: { MESSAGE } });
  const parameter = (name: string) => ({ opcode: 'argument_reporter_string_number', fields: { VALUE: [name, null] } });
  const call = (proccode: string) => ({ opcode: 'procedures_call', mutation: { proccode, argumentids: '[]' } });
  const define = (proccode: string, ...names: string[]) => {
    const mutation = { proccode, argumentids: JSON.stringify(names), argumentnames: JSON.stringify(names) };
    const custom_block = { opcode: 'procedures_prototype', shadow: true, mutation };
    return { opcode: 'procedures_definition', inputs: { custom_block } };
  };
  const send = (what: string | Block) => ({
    opcode: 'event_broadcast',
    inputs: { BROADCAST_INPUT: typeof what === 'string' ? [1, [11, what, what]] : what },
  });
  const receive = (name: string) => ({
    opcode: 'event_whenbroadcastreceived',
    fields: { BROADCAST_OPTION: [name, name] },
  });

  test('procedures and parameters are judged within their sprite and stack', async () => {
    const cat = target('Cat', [
      [define('hop %s %s', 'high', 'far'), say(parameter('high')), say(parameter('wide'))],
      [define('twice')],
      [define('twice')],
      [flag, call('twice'), call('bark'), say(parameter('is compiled?')), call('\u200b\u200blog\u200b\u200b %s')],
    ]);
    expect(await check([stage, cat, target('Dog', [[define('bark')]])])).toEqual([
      'duplicate-procedure twice',
      'duplicate-procedure twice',
      'parameter-out-of-scope wide',
      'undefined-procedure bark',
      'unused-parameter far',
      'unused-procedure bark',
      'unused-procedure hop %s %s',
    ]);
  });

  test('a message needs both ends, in any case, and a computed one may be any', async () => {
    const withSender = (last: Block) =>
      check([stage, target('Cat', [[flag, send('Go'), send('lost'), last], [receive('go')], [receive('wait')]])]);
    expect(await withSender(send('go'))).toEqual(['message-never-received lost', 'message-never-sent wait']);
    const costume = { opcode: 'looks_costumenumbername', fields: { NUMBER_NAME: ['name', null] } };
    for (const reporter of [{ opcode: 'sensing_answer' }, costume])
      expect(await withSender(send(reporter))).toEqual(['message-never-received lost']);
  });

  test('a variable is used by a brick, “of”, a monitor that shows, or the cloud', async () => {
    const table = (...names: string[]) => Object.fromEntries(names.map((name) => [name, [name, 0]]));
    const of = (name: string, OBJECT: Block) =>
      say({ opcode: 'sensing_of', fields: { PROPERTY: [name] }, inputs: { OBJECT } });
    const dog = { opcode: 'sensing_of_object_menu', shadow: true, fields: { OBJECT: ['Dog'] } };
    const variables = { ...table('named', 'shown', 'hidden'), cloud: ['☁ best', 0, true] };
    const uses = [
      flag,
      say([3, [12, 'named', 'named'], [10, '']]),
      of('age', dog),
      of('any', { opcode: 'sensing_answer' }),
    ];
    const targets = [
      target('Stage', [], { variables, lists: { items: ['items', []] } }),
      target('Cat', [uses], { variables: { own: ['age', 0] } }),
      target('Dog', [], { variables: table('age', 'any') }),
    ];
    const monitors = ['shown', 'hidden'].map((id) => ({ id, opcode: 'data_variable', visible: id === 'shown' }));
    expect(await check(targets, monitors)).toEqual(['age', 'hidden', 'items'].map((name) => `unused-variable ${name}`));
  });

  test('a variable that a block finds by its id is used, whatever name the block shows', async () => {
    const variables = { a: ['score', 0], b: ['lives', 0], c: ['spare', 0] };
    const uses = [flag, say([3, [12, 'old name', 'a'], [10, '']]), say([3, [12, 'lives', 'b'], [10, '']])];
    const own = say([3, [12, 'lives', 'own'], [10, '']]);
    const cat = target('Cat', [[...uses, own]], { variables: { own: ['lives', 0] } });
    expect(await check([target('Stage', [], { variables }), cat])).toEqual(['unused-variable spare']);
  });

  test('a stack is loose without a hat, and a copy within its sprite', async () => {
    const greet = (id: string, text: string) => [{ ...flag, id }, say([1, [10, text]])];
    const cat = [greet('a', 'hi'), greet('b', 'hi'), greet('c', 'hi'), greet('d', 'ho')];
    const others = [[{ opcode: 'looks_show', id: 'loose' }], [{ opcode: 'robot_bumped' }, { opcode: 'looks_hide' }]];
    expect(await check([stage, target('Cat', cat), target('Dog', [greet('e', 'hi'), ...others])])).toEqual([
      'duplicate-stack t1:b',
      'duplicate-stack t1:c',
      'loose-stack t2:loose',
    ]);
  });
});

describe('Blockly', () => {
  const define = (name: string, inside = '', keys = '') =>
    `<block type="procedures_defnoreturn" ${keys}><mutation><arg name="n"/></mutation><field name="NAME">${name}</field>${inside}</block>`;
  const print = (name: string) =>
    `<block type="text_print"><value name="TEXT"><block type="variables_get"><field name="VAR">${name}</field></block></value></block>`;
  const body = `<statement name="STACK">${print('n')}</statement>`;
  const check = async (...blocks: string[]) => found(await read(`<xml>${blocks.join('')}</xml>`));

  test('stacks need no hat, and a parameter is used only in its own procedure', async () => {
    const variables = '<variables><variable>n</variable><variable>spare</variable></variables>';
    expect(await check(variables, define('one', body), define('two'), print('n'))).toEqual([
      'unused-parameter n',
      'unused-procedure one',
      'unused-procedure two',
      'unused-variable spare',
    ]);
  });

  test('an app’s own block may call a procedure, and what is disabled is not judged', async () => {
    const own = '<block type="robot_every"><field name="TASK">one</field><mutation then="two"/></block>';
    expect(await check(define('one', body), define('two', body), define('off', '', 'disabled="true"'), own)).toEqual(
      [],
    );
  });
});

test('Music Blocks: a computed call may mean any action, and turtles and widgets stand alone', async () => {
  const project = (name: unknown) =>
    read([
      [0, 'start', 0, 0, [null, 1, null]],
      [1, 'do', 0, 0, [0, 2, null]],
      [2, name, 0, 0, [1]],
      [3, 'action', 200, 0, [null, 4, null, null]],
      [4, ['text', { value: 'verse' }], 0, 0, [3]],
      [5, 'start', 400, 0, [null, null, null]],
      [6, 'start', 600, 0, [null, null, null]],
      [7, 'status', 800, 0, [null, null, null]],
    ]);
  const literal = await project(['text', { value: 'chorus' }]);
  expect(found(literal)).toEqual(['undefined-procedure chorus', 'unused-procedure verse']);
  expect(computesNames(literal, 'procedure')).toBe(false);
  for (const name of ['turtlename', ['namedarg', { value: '1' }]]) {
    const computed = await project(name);
    expect(found(computed)).toEqual([]);
    expect(computesNames(computed, 'procedure')).toBe(true);
  }
});

describe('a host’s language', () => {
  const step: Definition = { type: 'step', kind: 'statement', parts: [{ nest: 'a' }, { nest: 'b' }] };
  const hat: Definition = { type: 'hat', kind: 'statement', top: false, parts: ['go'] };
  function load(document: MasonryDocument, ...definitions: Definition[]): Program {
    const program = new Program({ definitions });
    program.load({ ...document, definitions: undefined });
    return program;
  }

  test('needs hats only if it offers one', () => {
    const document = documentOf([0, 0, 's:step']);
    expect(found(load(document, step))).toEqual([]);
    expect(found(load(document, step, { ...hat, hidden: true }))).toEqual([]);
    expect(found(load(document, step, hat))).toEqual(['loose-stack s']);
  });

  test('the same bricks in another shape are no copy', () => {
    const document = documentOf(
      [0, 0, { is: 'p:step', nests: { a: ['p1:step'] } }],
      [0, 0, { is: 'q:step', nests: { b: ['q1:step'] } }],
      [0, 0, 'r:step', 'r1:step'],
      [0, 0, { is: 's:step', folded: true, nests: { b: ['s1:step'] } }],
    );
    expect(found(load(document, step))).toEqual(['duplicate-stack s']);
  });

  test('two stacks that are nested 20,000 deep are compared in steps', () => {
    const bricks = ['x', 'y'].flatMap((prefix) =>
      Array.from({ length: 20_000 }, (_, depth) => ({
        id: prefix + depth,
        type: 'step',
        ...(depth < 19_999 && { nests: { a: [prefix + (depth + 1)] } }),
      })),
    );
    const stacks = ['x0', 'y0'].map((id) => ({ x: 0, y: 0, bricks: [id] }));
    const steps = [...findProblems(load({ format: 'masonry', version: 1, stacks, bricks }, step))];
    expect(steps.filter(Boolean)).toEqual([{ rule: 'duplicate-stack', brick: 'y0' }]);
    expect(steps.length).toBeGreaterThan(200);
  });
});
