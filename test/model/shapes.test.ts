import { brickText, Program, type ChangeEvent, type Definition } from 'pixi-masonry/core';
import { describe, expect, test } from 'vitest';
import { add, language, summing } from '../language.js';

const more: Definition[] = [
  {
    type: 'item',
    kind: 'expression',
    yields: 'number',
    parts: [
      { field: 'which', options: ['nth', 'first', 'all'] },
      { when: 'which', is: ['nth'], parts: [{ arg: 'at', shadow: { type: 'number' } }, { field: 'from' }] },
      { when: 'which', is: ['all'], parts: [], yields: 'list' },
    ],
  },
  { type: 'menu', kind: 'statement', parts: [{ nest: 'dishes', accepts: ['dish', 'wine'] }] },
  { type: 'soup', kind: 'statement', topTypes: ['dish'], bottomTypes: ['wine'], parts: ['soup'] },
  { type: 'wine', kind: 'statement', topTypes: ['wine'], bottomTypes: ['dish'], parts: ['wine'] },
  { type: 'bill', kind: 'statement', topTypes: ['money'], parts: ['bill'] },
];
const fresh = () => new Program({ definitions: [...language, ...more] });
const slotsOf = (program: Program, id: string) => program.get(id)!.slots.map(({ name }) => name);

describe('reshape', () => {
  const narrow: Definition = {
    type: 'plus',
    kind: 'expression',
    parts: ['minus', { arg: 'b' }, { arg: 'c', shadow: { type: 'text' } }],
  };

  test('changes one brick, keeps its bricks by slot, pops out the rest, and is undone whole', () => {
    const program = summing();
    add(program, 'second', 'plus');
    const before = program.toJSON();
    program.reshape('plus', narrow);
    expect(program.get('plus')!.children.map(({ id, type }) => (type === 'text' ? type : id))).toEqual(['b', 'text']);
    expect(program.get('a')!.parent).toBeUndefined();
    expect(slotsOf(program, 'second')).toEqual(['a', 'b']);
    program.undo();
    expect(program.toJSON()).toEqual(before);
  });

  test('survives saving, copying and a change of definitions, and ends when the brick gets its type’s shape again', () => {
    const program = summing();
    program.reshape('plus', narrow);
    const other = fresh();
    other.load(JSON.parse(JSON.stringify(program)));
    other.define([{ ...language[2], color: '#123' }]);
    expect(slotsOf(other, other.insert(other.extract('plus'))[0].bricks[0].id)).toEqual(['b', 'c']);
    program.reshape('plus', language[2]);
    expect(JSON.stringify(program)).not.toContain('minus');
  });

  test('makes a brick leave a place that no longer takes it, and refuses a faulty definition', () => {
    const program = summing();
    program.reshape('set', { type: 'set', kind: 'expression', parts: [{ arg: 'value' }] });
    expect(
      program
        .get('loop')!
        .nest('body')
        .map(({ id }) => id),
    ).toEqual(['print']);
    expect(program.get('call')!.parent?.id).toBe('set');
    expect(() => program.reshape('set', { type: 'set', parts: [] } as never)).toThrow('Definition "set", at kind');
  });
});

describe('parts that depend on a menu', () => {
  test('come and go with their shadows and fields, and a real brick pops out', () => {
    const program = fresh();
    add(program, 'item', 'item', { from: 'end' });
    add(program, 'at', 'number', {}, 'item.at');
    program.setField('item', 'which', 'first');
    expect(program.toJSON().bricks).toEqual(
      [
        { id: 'item', type: 'item', fields: { which: 'first' } },
        { id: 'at', type: 'number', fields: {} },
      ].map(({ id, type }) => expect.objectContaining({ id, type })),
    );
    expect(brickText(program.get('item')!)).toBe('first');
    program.setField('item', 'which', 'nth');
    expect(program.get('item')!.arg('at')?.shadow).toBe(true);
    program.undo();
    program.undo();
    expect(brickText(program.get('item')!)).toBe('nth 0 end');
  });

  test('can change the type of the value, which then leaves a place that does not take it', () => {
    const program = fresh();
    add(program, 'plus', 'plus');
    add(program, 'item', 'item', {}, 'plus.a');
    program.setField('item', 'which', 'all');
    expect(program.get('item')!.parent).toBeUndefined();
  });

  test('must name a field', () => {
    const parts = [{ when: 'mode', is: [1], parts: [] }];
    expect(() => fresh().define([{ type: 'x', kind: 'statement', parts }])).toThrow('depend on "mode"');
  });
});

test('statements join only by a type in common, also when a gap closes', () => {
  const program = fresh();
  add(program, 'menu', 'menu');
  add(program, 'first', 'soup', {}, 'menu.dishes');
  add(program, 'wine', 'wine', {}, 'first');
  add(program, 'second', 'soup', {}, 'wine');
  add(program, 'bill', 'bill');
  add(program, 'more', 'wine');
  add(program, 'print', 'print');
  expect(program.checkConnection('bill', { parent: 'menu', slot: 'dishes' })?.message).toBe(
    'This takes dish or wine, not money.',
  );
  expect(program.checkConnection('more', { after: 'first' })?.reason).toBe('type');
  expect(program.checkConnection('print', { after: 'first' })).toBeUndefined();
  program.delete('wine');
  expect(program.get('second')!.parent).toBeUndefined();
});

test('a brick is suspended while it is outside what it needs', () => {
  const program = summing();
  const stop = add(program, 'stop', 'stop');
  const states = [stop.suspended];
  program.connect('stop', { after: 'print' });
  states.push(stop.suspended);
  program.detach('set');
  expect([...states, stop.suspended, stop.disabled]).toEqual(['outside', undefined, 'outside', true]);
});

test('a field rule gives each brick its own options and text', () => {
  const program = summing();
  const remove = program.addFieldRule({
    type: 'number',
    field: 'value',
    text: (value, brick) => `${value} in ${brick.parent?.type}`,
  });
  expect(brickText(program.get('five')!)).toBe('5 in result');
  remove();
  expect(brickText(program.get('five')!)).toBe('5');
});

test('a transaction tells its tag, and can join the previous undo step', () => {
  const program = summing();
  const events: ChangeEvent[] = [];
  program.onChange((event) => events.push(event));
  program.setField('five', 'value', 6);
  program.transact(() => program.setField('five', 'value', 7), { tag: 'mine', join: true });
  program.undo();
  expect(events.map(({ tag }) => tag)).toEqual([undefined, 'mine', undefined]);
  expect(program.get('five')!.field('value')).toBe(5);
});

describe('locks and limits', () => {
  const asUser = (program: Program, edit: () => unknown) => () => program.transact(edit, { user: true });

  test('hold for the user, and not for the host', () => {
    const program = summing();
    program.update('print', { movable: false, editable: false, deletable: false });
    program.update('loop', { editable: false });
    add(program, 'other', 'print');
    const before = program.toJSON();
    const times = program.get('loop')!.arg('times')!.id;
    expect(asUser(program, () => program.detach('print'))).toThrow('cannot be moved');
    expect(asUser(program, () => program.connect('other', { after: 'set' }))).toThrow('cannot be moved');
    expect(asUser(program, () => program.setField(times, 'value', 9))).toThrow('cannot be changed');
    expect(asUser(program, () => program.update('print', { editable: true }))).toThrow('cannot be changed');
    expect(asUser(program, () => program.delete('loop'))).toThrow('cannot be deleted');
    expect(program.toJSON()).toEqual(before);
    program.delete('print');
    expect(program.get('print')).toBeUndefined();
  });

  test('let a use follow its name, but not go with it, and are not copied', () => {
    const program = summing();
    program.update('new', { editable: false, deletable: false });
    asUser(program, () => program.names.rename({ kind: 'variable', name: 'total' }, 'sum'))();
    expect(program.get('new')!.field('name')).toBe('sum');
    expect(asUser(program, () => program.names.remove({ kind: 'variable', name: 'sum' }))).toThrow('cannot be deleted');
    const [copy] = program.transact(() => program.insert(program.extract('new')), { user: true })[0].bricks;
    expect(program.checkAction('delete', copy.id)).toBeUndefined();
  });

  test('count real bricks, in all and by type, and spare a program that does not grow', () => {
    const program = summing();
    program.limits = { bricks: 13, types: { print: 2, plus: 0 } };
    expect([undefined, 'print', 'plus'].map((type) => program.remaining(type))).toEqual([2, 1, 0]);
    asUser(program, () => program.create('print'))();
    expect(asUser(program, () => program.create('print'))).toThrow('No more bricks of this kind');
    expect(asUser(program, () => program.insert(program.extract('call')))).toThrow('No more bricks can');
    asUser(program, () => program.detach('plus'))();
    program.undo();
    program.undo();
    expect(program.remaining()).toBe(2);
  });
});
