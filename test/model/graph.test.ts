import { describe, expect, test } from 'vitest';
import { graphDot, renderGraph } from '../../src/cli/graph.js';
import { Program, type MasonryDocument } from '../../src/core.js';
import { readProgram } from '../../src/formats/read-program.js';
import { graphAround, type Neighbourhood } from '../../src/model/analysis/graph-around.js';
import { graphOf, idOf } from '../../src/model/analysis/graph.js';
import { accessOf, linksTo } from '../../src/model/analysis/links.js';
import { game, linked } from '../linked-program.js';

function open(document: MasonryDocument) {
  const program = new Program();
  program.load(document);
  return program;
}

const edgesOf = (program: Program) => graphOf(program).edges.map(({ from, to, kind }) => `${from} ${to} ${kind}`);
const columnsOf = ({ vertices }: Neighbourhood) =>
  vertices.map(({ stack, rest, column }) => `${column} ${stack ? idOf(stack) : (rest?.count ?? 'name')}`);

test('an edge goes from a use to the definition or receiver, once, and follows edits', () => {
  const program = open(game());
  expect(graphOf(program).nodes[0]).toEqual({ id: 'main', title: 'on begin', bricks: 6 });
  expect(edgesOf(program)).toEqual([
    ...['main ping procedure', 'main over message', 'main spin procedure', 'ping pong procedure'],
    ...['pong ping procedure', 'spin spin procedure', 'over main message'],
  ]);
  const callers = () =>
    linksTo(program, program.get('ping')!.stack).map((link) => [idOf(link.from), link.bricks.length]);
  expect(Object.fromEntries(callers())).toEqual({ main: 2, pong: 1 });
  program.setField('m1', 'name', 'spin');
  program.detach('q1');
  expect(Object.fromEntries(callers())).toEqual({ main: 1, q1: 1 });
});

test('in Scratch, a procedure belongs to its sprite, case does not count in a message, and changing is setting', async () => {
  const top = { topLevel: true, x: 0, y: 0 };
  const mutation = { proccode: 'jump', argumentids: '[]', argumentnames: '[]' };
  const sprite = (name: string, message: string) => ({
    name,
    blocks: {
      [`${name}0`]: {
        ...top,
        opcode: 'procedures_definition',
        inputs: { custom_block: [1, `${name}1`] },
        next: `${name}2`,
      },
      [`${name}1`]: { opcode: 'procedures_prototype', shadow: true, mutation },
      [`${name}2`]: { opcode: 'event_broadcast', inputs: { BROADCAST_INPUT: [1, [11, message, 'm']] } },
      [`${name}3`]: {
        ...top,
        opcode: 'event_whenbroadcastreceived',
        fields: { BROADCAST_OPTION: [name] },
        next: `${name}4`,
      },
      [`${name}4`]: { opcode: 'procedures_call', mutation, next: `${name}5` },
      [`${name}5`]: { opcode: name === 'a' ? 'data_addtolist' : 'data_showlist', fields: { LIST: ['items', 'l'] } },
    },
  });
  const stage = { isStage: true, name: 'Stage', lists: { l: ['items', []] }, blocks: {} };
  const project = { targets: [stage, sprite('a', 'B'), sprite('b', 'nobody')], meta: { semver: '3.0.0' } };
  const program = open((await readProgram(JSON.stringify(project))).document);
  expect(edgesOf(program).sort()).toEqual(['t1:a0 t2:b3 message', 't1:a3 t1:a0 procedure', 't2:b3 t2:b0 procedure']);
  const { setters, readers } = accessOf(program, { kind: 'list', name: 'items' });
  expect({ set: [...setters.keys()].map(idOf), read: [...readers.keys()].map(idOf) }).toEqual({
    set: ['t1:a3'],
    read: ['t2:b3'],
  });
});

test('a reporter that happens to show a name makes no edge', async () => {
  const blocks = {
    send: { opcode: 'event_broadcast', topLevel: true, inputs: { BROADCAST_INPUT: [2, 'costume'] } },
    costume: { opcode: 'looks_costumenumbername', fields: { NUMBER_NAME: ['name', null] } },
    hat: { opcode: 'event_whenbroadcastreceived', topLevel: true, fields: { BROADCAST_OPTION: ['name'] } },
  };
  const scratch = { targets: [{ isStage: true, name: 'Stage', blocks }], meta: { semver: '3.0.0' } };
  const music = (type: string) => [
    [0, 'do', 0, 0, [null, 1, null]],
    [1, [type, { value: '1' }], 0, 0, [0]],
    [2, 'action', 200, 0, [null, 3, null, null]],
    [3, ['text', { value: '1' }], 0, 0, [2]],
  ];
  const edgesIn = async (file: unknown) => edgesOf(open((await readProgram(JSON.stringify(file))).document));
  expect(await edgesIn(scratch)).toEqual([]);
  expect(await edgesIn(music('namedarg'))).toEqual([]);
  expect(await edgesIn(music('text'))).toHaveLength(1);
});

describe('the part that is shown', () => {
  test('marks recursion before it is expanded, but not a circle of messages', () => {
    const shown = graphAround(open(game()), { stack: 'm3' }, 10)!;
    expect(columnsOf(shown)).toEqual(['0 main', '1 ping', '1 over', '1 spin']);
    expect(shown.vertices.filter(({ recursive }) => recursive).map(({ stack }) => idOf(stack!))).toEqual([
      'ping',
      'spin',
    ]);
  });

  test('has a variable between its setters and its readers', () => {
    const shown = graphAround(open(game()), { name: { kind: 'variable', name: 'score' } }, 10)!;
    expect(columnsOf(shown).sort()).toEqual(['-1 main', '-1 pong', '0 name', '1 ping']);
  });

  test('folds a long list, and keeps the heaviest', () => {
    const callers = Array.from({ length: 30 }, (_, index) => [
      `c${index}:do it`,
      ...(index === 20 ? ['again:do it'] : []),
    ]);
    const shown = graphAround(open(linked(['it:to it'], ...callers)), { stack: 'it' }, 3)!;
    expect(columnsOf(shown)).toEqual(['0 it', '-1 c20', '-1 c0', '-1 28']);
  });
});

test("a user's text stays text in DOT and in SVG", () => {
  const name = '"\\N<b>&lt;\u001b';
  const program = open(linked([`a":to ${name}`, `b:do ${name}`]));
  expect(graphDot(program)).toContain('"a\\"" [label="to \\"\\\\N<b>&amp;lt;\ufffd"];\n  "a\\"" -> "a\\"";');
  expect(renderGraph(program)).toContain('>to &#34;\\N&#60;b&#62;&#38;lt;\ufffd</text>');
});

test('a picture is centred on the busiest stack, or on a name', () => {
  const program = open(game());
  expect(renderGraph(program)).toContain('<title>on begin</title>');
  expect(renderGraph(program, 'pong')).toContain('<title>to pong</title>');
  expect(renderGraph(program, 'score')).toContain('>Setters: 2<');
  expect(() => renderGraph(program, 'nothing')).toThrow('No brick has the id "nothing"');
});
