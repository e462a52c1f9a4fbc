import { Program, type Target } from 'pixi-masonry/core';
import { describe, expect, test } from 'vitest';
import { definitions, documentOf, outline } from '../programs.js';

function open() {
  const program = new Program();
  const repeat = { is: 'r:repeat', args: { times: 'n:number' }, nests: { do: ['x:step', 'y:step'] } };
  program.load(
    documentOf(
      [0, 0, 'h:start', 'a:step', repeat, 'z:stop'],
      [100, 0, 'p:step', 'q:step'],
      [200, 0, 'w:repeat'],
      [300, 0, 'm:number'],
      [400, 0, 'f:not'],
    ),
  );
  return program;
}

describe('connecting', () => {
  test.each<[string, string, Target, boolean, string]>([
    ['below a statement', 'w', { after: 'q' }, false, 'h a r(times=n do=[x y]) z | p q w | m | f'],
    ['between two', 'p', { after: 'h' }, false, 'h p q a r(times=n do=[x y]) z | w | m | f'],
    ['above a stack', 'w', { before: 'p' }, false, 'h a r(times=n do=[x y]) z | w p q | m | f'],
    ['into a full nest', 'p', { parent: 'r', slot: 'do' }, false, 'h a r(times=n do=[p q x y]) z | w | m | f'],
    ['around a stack', 'w', { around: 'p', slot: 'do' }, false, 'h a r(times=n do=[x y]) z | w(do=[p q]) | m | f'],
    ['with all below', 'r', { after: 'q' }, false, 'h a | p q r(times=n do=[x y]) z | w | m | f'],
    ['alone, closing the gap', 'r', { after: 'q' }, true, 'h a z | p q r(times=n do=[x y]) | w | m | f'],
    ['alone, further down its own list', 'x', { after: 'y' }, true, 'h a r(times=n do=[y x]) z | p q | w | m | f'],
    ['into a full argument', 'm', { parent: 'r', slot: 'times' }, false, 'h a r(times=m do=[x y]) z | n | p q | w | f'],
  ])('a brick joins %s', (_, id, target, alone, expected) => {
    const program = open();
    program.connect(id, target, { alone });
    expect(outline(program)).toBe(expected);
  });

  test.each<[string, Target, string]>([
    ['p', { after: 'z' }, 'shape'],
    ['p', { before: 'h' }, 'shape'],
    ['h', { after: 'q' }, 'shape'],
    ['m', { after: 'q' }, 'shape'],
    ['p', { after: 'n' }, 'shape'],
    ['p', { parent: 'w', slot: 'times' }, 'shape'],
    ['z', { after: 'p' }, 'occupied'],
    ['z', { parent: 'r', slot: 'do' }, 'occupied'],
    ['r', { around: 'p', slot: 'do' }, 'occupied'],
    ['a', { after: 'x' }, 'cycle'],
    ['f', { parent: 'f', slot: 'a' }, 'cycle'],
    ['f', { parent: 'w', slot: 'times' }, 'type'],
  ])('%s is refused at %o for its %s, and nothing changes', (id, target, reason) => {
    const program = open();
    const before = program.toJSON();
    const refusal = program.checkConnection(id, target)!;
    expect(refusal.reason).toBe(reason);
    expect(() => program.connect(id, target)).toThrow(refusal.message);
    expect(program.toJSON()).toEqual(before);
  });

  test("a host's rule has the last word until it is removed", () => {
    const program = open();
    const remove = program.addRule(({ other }) => (other.id === 'q' ? 'Not there.' : undefined));
    expect(program.checkConnection('w', { after: 'q' })).toEqual({ reason: 'rule', message: 'Not there.' });
    remove();
    expect(program.checkConnection('w', { after: 'q' })).toBeUndefined();
  });
});

test('the program answers questions about the tree', () => {
  const program = open();
  const ids = (bricks: Iterable<{ id: string }>) => Array.from(bricks, ({ id }) => id).join(' ');
  const y = program.get('y')!;
  expect(y.parent?.id).toBe('r');
  expect(y.slot).toBe('do');
  expect(y.previous?.id).toBe('x');
  expect(y.next).toBe(undefined);
  expect(y.index).toBe(1);
  expect(ids(program.get('r')!.children)).toBe('n x y');
  expect(ids(program.pathTo('y'))).toBe('r y');
  expect(ids(program.walk(y.stack))).toBe('h a r n x y z');
  expect([program.inSameStack('y', 'h'), program.inSameStack('y', 'p')]).toEqual([true, false]);
  expect(program.connectionsOf('r').map(({ point, brick }) => `${point}:${brick?.id}`)).toEqual([
    'top:a',
    'arg:n',
    'nest:x',
    'bottom:z',
  ]);
});

test('detaching, moving and deleting take what hangs from the brick', () => {
  const program = open();
  program.detach('r', { position: { x: 50, y: 7 } });
  expect(outline(program)).toBe('h a | r(times=n do=[x y]) z | p q | w | m | f');
  program.move('x', { x: 900, y: 1 });
  expect(program.stacks.at(-1)).toMatchObject({ x: 900, y: 1 });
  program.delete(['r', 'x']);
  program.delete('p', { below: true });
  expect(outline(program)).toBe('h a | w | m | f | z');
  expect(program.size).toBe(6);
});

test('a covered shadow returns with its value, also in a duplicate whose original is gone', () => {
  const program = new Program({ definitions });
  const move = program.create('move');
  program.setField(move.arg('by')!.id, 'value', 77);
  program.connect(program.create('number').id, { parent: move.id, slot: 'by' });
  const [copy] = program.insert(program.extract(move.id))[0].bricks;
  expect(program.size).toBe(6);
  program.delete(move.id);
  program.load(JSON.parse(JSON.stringify(program)));
  program.detach(program.get(copy.id)!.arg('by')!.id);
  const shadow = program.get(copy.id)!.arg('by')!;
  expect(shadow.shadow).toBe(true);
  expect(shadow.field('value')).toBe(77);
  expect(() => program.detach(shadow.id)).toThrow(/shadow/);
});

test('a variadic argument grows with shadows, and pops out what it holds when it shrinks', () => {
  const program = new Program({ definitions });
  const list = program.create('list', { id: 'l' });
  program.setCount('l', 'item', 3);
  expect(list.slots.map(({ name }) => `${name}=${list.arg(name)!.field('value')}`)).toEqual([
    'item0=1',
    'item1=1',
    'item2=1',
  ]);
  program.connect(program.create('number', { id: 'n' }).id, { parent: 'l', slot: 'item2' });
  program.setCount('l', 'item', 1);
  expect(outline(program)).toBe('l | n');
  expect(program.size).toBe(3);
  expect(() => program.setCount('l', 'item', -1)).toThrow(/occurs 0 to/);
});

test('edits name what they could not find, and refuse what could not be saved', () => {
  const program = open();
  expect(() => program.setField('nope', 'value', 1)).toThrow('"nope"');
  expect(() => program.setField('n', 'size', 1)).toThrow('no field named "size"');
  expect(() => program.setField('n', 'value', NaN)).toThrow(/"n".*not a finite number/);
  expect(() => program.move('n', { x: Infinity, y: 0 })).toThrow(/finite/);
  expect(() => program.create('step', { id: 'a' })).toThrow(/in use/);
  expect(program.canUndo).toBe(false);
});

test('a stack keeps its group when bricks leave it, and malformed notes are refused', () => {
  const program = new Program();
  const document = {
    ...documentOf([0, 0, 'a:step', 'b:step']),
    groups: [{ id: 'g', title: 'G', x: 0, y: 0, width: 9, height: 9 }],
  };
  document.stacks[0].group = 'g';
  program.load(document);
  program.detach('b');
  expect(program.stacks.map(({ group }) => group)).toEqual(['g', 'g']);
  expect(() => program.load({ ...document, notes: [{ id: 'n', x: 0, y: NaN, text: '' }] })).toThrow(
    /"notes".*"y" in entry 1/,
  );
});

test('replacing the document changes its definitions and title too, and is undone in one step', () => {
  const program = open();
  const before = program.toJSON();
  const other = {
    ...documentOf([5, 5, 'a:mine']),
    title: 'T',
    definitions: [{ type: 'mine', kind: 'statement' as const, parts: [] }],
  };
  program.replace(other);
  expect(program.toJSON()).toEqual(other);
  program.undo();
  expect(program.toJSON()).toEqual(before);
});
