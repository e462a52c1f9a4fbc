import fc from 'fast-check';
import { diffPrograms, Layout, Program, type Change, type Definition } from 'pixi-masonry/core';
import { describe, expect, test } from 'vitest';
import { add, language, printed, summing } from '../language.js';

const total = { kind: 'variable', name: 'total' };
const procedure = { kind: 'procedure', name: 'add' };
const ids = (bricks: readonly { id: string }[]) => bricks.map(({ id }) => id).sort();
const spellings = (names: readonly { name: string }[]) => names.map(({ name }) => name).sort();
const problems = (program: Program) =>
  [...program.walk()].flatMap(({ id }) => program.names.problemsOf(id).map(({ rule, name }) => `${rule} ${name.name}`));
const argumentsOf = (program: Program) =>
  program.get('call')!.parameters.map(({ id, name }) => `${name}=${program.get('call')!.arg(id)?.id}`);

function copyOf(program: Program, definitions = language) {
  const copy = new Program({ definitions });
  copy.load(JSON.parse(JSON.stringify(program)));
  return copy;
}

function withRules(kind: string, rules: object): Definition[] {
  return [...language, { type: 'rules', kind: 'statement', parts: [], symbols: [{ kind, rules }] }];
}

test('a function is made, called and renamed with its parameters and a variable, and undo empties the program', () => {
  const program = summing();
  const { names } = program;
  expect(printed(program)).toEqual([5, 10, 15]);
  names.rename(procedure, 'sum');
  names.rename(total, 'сумма');
  names.rename(names.of('a')[0], 'left');
  names.rename({ kind: 'parameter', name: 'b' }, '右');
  expect(printed(copyOf(program))).toEqual([5, 10, 15]);
  expect(argumentsOf(program)).toEqual(['left=old', '右=five']);
  expect(spellings(names.of('def'))).toEqual(['left', 'sum', '右']);
  expect(problems(program)).toEqual([]);
  while (program.undo());
  expect(program.toJSON()).toEqual(new Program().toJSON());
});

describe('a name', () => {
  test('lists its uses and definitions, and is renamed in one undo step', () => {
    const program = summing();
    const before = program.toJSON();
    expect(ids(program.names.usesOf(total))).toEqual(['new', 'old', 'set']);
    expect(ids(program.names.usesOf(procedure))).toEqual(['call']);
    expect(ids(program.names.definitionsOf(procedure))).toEqual(['def']);
    program.names.rename(total, '__proto__');
    expect(program.names.usesOf(total)).toEqual([]);
    expect(program.names.of('set')).toEqual([{ kind: 'variable', name: '__proto__' }]);
    program.undo();
    expect(program.toJSON()).toEqual(before);
  });

  test('that is empty or taken is refused with its reason, and nothing changes', () => {
    const program = summing();
    const { names } = program;
    names.declare({ kind: 'variable', name: 'other' });
    const before = program.toJSON();
    expect(names.checkRename(total, ' ')?.reason).toBe('empty');
    expect(() => names.rename(total, 'other')).toThrow('The variable "other" already exists.');
    expect(() => names.declare(total)).toThrow('already exists');
    expect(() => names.rename(names.of('a')[0], 'b')).toThrow('already exists');
    expect(() => names.rename({ kind: 'list', name: 'total' }, 'x')).toThrow('There is no list "total".');
    expect(program.toJSON()).toEqual(before);
  });

  test('is removed with its uses, and their gaps close', () => {
    const program = summing();
    program.names.remove(total);
    expect(ids(program.get('loop')!.nest('body'))).toEqual(['print']);
    expect(program.names.visible('variable')).toEqual([]);
  });

  test('ignores case only where its language says so', () => {
    const upper = { kind: 'variable', name: 'TOTAL' };
    expect(summing().names.checkDeclare(upper)).toBeUndefined();
    const { names } = copyOf(summing(), withRules('variable', { ignoreCase: true }));
    expect(names.checkDeclare(upper)?.reason).toBe('taken');
    names.rename(total, 'Total');
    expect(names.of('new')).toEqual([{ kind: 'variable', name: 'Total' }]);
  });

  test('of a group or a stack is seen only there, and is renamed only there', () => {
    const program = new Program({ definitions: language });
    const frame = { title: '', x: 0, y: 0, width: 9, height: 9 };
    program.load({
      format: 'masonry',
      version: 1,
      groups: ['cat', 'dog'].map((id) => ({ id, ...frame })),
      stacks: [
        ['a', 'cat'],
        ['b', 'cat'],
        ['c', 'dog'],
      ].map(([id, group]) => ({ x: 0, y: 0, bricks: [id], group })),
      bricks: ['a', 'b', 'c'].map((id) => ({ id, type: 'get', fields: { name: 'speed' } })),
    });
    const { names } = program;
    names.declare({ kind: 'variable', name: 'speed', group: 'cat' });
    names.declare({ kind: 'variable', name: 'step', stack: 'a' });
    expect(['a', 'b', 'c'].map((id) => spellings(names.visible('variable', id)))).toEqual([
      ['speed', 'step'],
      ['speed'],
      [],
    ]);
    expect(problems(program)).toEqual(['out-of-scope speed']);
    expect(names.checkDeclare({ kind: 'variable', name: 'speed' })?.reason).toBe('taken');
    names.declare({ kind: 'variable', name: 'speed', group: 'dog' });
    names.rename(names.of('c')[0], 'pace');
    expect(['a', 'b', 'c'].map((id) => program.get(id)!.field('name'))).toEqual(['speed', 'speed', 'pace']);
    program.delete('a');
    expect(spellings(program.toJSON().declaredNames!)).toEqual(['pace', 'speed']);
  });

  test('with a type fits only where that type does', () => {
    const program = summing();
    program.names.declare({ kind: 'variable', name: 'word', type: 'text' });
    add(program, 'word', 'get', { name: 'word' });
    expect(program.checkConnection('word', { parent: 'plus', slot: 'a' })?.message).toBe(
      'This takes number, not text.',
    );
    program.connect('new', { parent: 'plus', slot: 'a' });
    program.setField('new', 'name', 'word');
    expect(program.get('new')!.parent).toBeUndefined();
  });

  test('that is undefined, defined twice or out of scope is a problem', () => {
    const program = summing();
    program.detach('a');
    program.setField('new', 'name', 'nothing');
    add(program, 'twin', 'to', { name: 'add' });
    expect(problems(program).sort()).toEqual(['duplicate add', 'duplicate add', 'out-of-scope a', 'undefined nothing']);
  });
});

describe('a signature', () => {
  test('keeps the other arguments through adding, reordering and removing, and pops out one whose parameter goes', () => {
    const program = summing();
    const [a, b] = program.get('def')!.parameters;
    program.names.setSignature('def', { parts: [b, 'and', { name: 'c' }, a] });
    expect(argumentsOf(program)).toEqual(['b=five', expect.stringMatching(/^c=/), 'a=old']);
    expect(program.get('call')!.children.map(({ shadow }) => shadow)).toEqual([false, true, false]);
    expect(program.get('call')!.items).toContainEqual({ kind: 'text', text: 'and' });
    program.names.setSignature('def', { parts: [a] });
    expect(argumentsOf(program)).toEqual(['a=old']);
    expect(program.get('five')!.parent).toBeUndefined();
    expect(problems(program)).toEqual(['undefined b']);
  });

  test('can swap the names of two parameters, whose bricks follow', () => {
    const program = summing();
    const [a, b] = program.get('def')!.parameters;
    program.names.setSignature('def', {
      parts: [
        { ...a, name: 'b' },
        { ...b, name: 'a' },
      ],
    });
    expect(['a', 'b'].map((id) => program.get(id)!.field('name'))).toEqual(['b', 'a']);
    program.undo();
    expect(program.names.checkSignature('def', { parts: [b, { name: 'b' }] })).toMatchObject({
      reason: 'taken',
      part: 1,
    });
  });

  test('loses and regains its result, and no brick is dropped', () => {
    const program = summing();
    const before = program.toJSON();
    program.names.setSignature('def', { returns: false });
    const [def, call] = [program.get('def')!, program.get('call')!];
    expect({ def: def.type, call: call.type, holder: call.parent, size: program.size }).toEqual({
      def: 'to',
      call: 'do',
      holder: undefined,
      size: before.bricks.length,
    });
    expect(argumentsOf(program)).toEqual(['a=old', 'b=five']);
    program.connect('call', { after: 'set' });
    program.names.setSignature('def', { returns: true });
    expect(ids(program.get('loop')!.nest('body'))).toEqual(['print', 'set']);
    for (let step = 0; step < 3; step++) program.undo();
    expect(program.toJSON()).toEqual(before);
  });

  test('is taken up by a call that is pointed at another procedure', () => {
    const program = summing();
    add(program, 'other', 'function', { name: 'twice' });
    program.names.setSignature('other', { parts: [{ name: 'b' }] });
    program.setField('call', 'name', 'twice');
    expect(argumentsOf(program)).toEqual(['b=five']);
  });
});

describe('bricks from elsewhere', () => {
  test('give a copied definition a fresh name, which the calls that came with it take', () => {
    const program = summing();
    const names = () =>
      program.stacks
        .flatMap((stack) => [...program.walk(stack)].filter(({ type }) => /function|result/.test(type)))
        .map((brick) => brick.field('name'));
    program.insert(program.extract('def'));
    program.insert(program.extract(['def', 'loop']));
    expect(names()).toEqual(['add', 'add', 'add2', 'add3', 'add3']);
    expect(problems(program)).toEqual([]);
  });

  test('bring their declarations, and a name of another type is not taken over', () => {
    const from = new Program({ definitions: language });
    from.names.declare({ ...total, type: 'text', data: { start: 'a' } });
    const copy = from.extract(add(from, 'get', 'get', { name: 'total' }).id);
    const empty = new Program({ definitions: language });
    empty.insert(copy);
    empty.insert(copy);
    expect(empty.toJSON().declaredNames).toEqual([{ ...total, type: 'text', data: { start: 'a' } }]);
    const program = summing();
    const [{ bricks }] = program.insert(copy);
    expect(program.names.of(bricks[0].id)).toEqual([{ kind: 'variable', name: 'total2', type: 'text' }]);
  });

  test('give a call that was copied before its procedure changed the new shape', () => {
    const program = summing();
    const copy = program.extract('call');
    program.names.setSignature('def', { parts: program.get('def')!.parameters.toReversed() });
    const [call] = program.insert(copy)[0].bricks;
    expect(call.children.map(({ type }) => type)).toEqual(['number', 'get']);
  });
});

test('deleting a definition leaves its calls, takes them or is refused, as its language says', () => {
  const after = (deleting?: string) => {
    const program = copyOf(summing(), withRules('procedure', { deleting }));
    program.delete('def');
    return program.get('call') !== undefined;
  };
  expect({ left: after(), taken: !after('takes-uses') }).toEqual({ left: true, taken: true });
  expect(() => after('refused')).toThrow('"add" is in use');
});

test('the index that follows seeded edits agrees with a fresh one, and another program can follow the changes', () => {
  const WORDS = ['a', 'b', 'add', 'total'];
  const survey = (program: Program) =>
    [...program.walk()].map(({ id }) => {
      const { names } = program;
      const seen = ['variable', 'procedure', 'parameter'].map((kind) => spellings(names.visible(kind, id)));
      return [names.of(id).map((name) => [name, ids(names.usesOf(name))]), names.problemsOf(id), seen];
    });
  const steps = fc.array(fc.tuple(fc.nat(9), fc.nat(99), fc.nat(99)), { minLength: 15, maxLength: 30 });
  let done = 0;
  const property = fc.property(steps, (list) => {
    const program = copyOf(summing());
    const [first, follower] = [program.toJSON(), copyOf(program)];
    program.onChange(({ changes }) => follower.apply(JSON.parse(JSON.stringify(changes)) as Change[]));
    for (const [action, a, b] of list) {
      const bricks = [...program.walk()].filter(({ shadow }) => !shadow);
      const [brick, other, word] = [bricks[a % bricks.length], bricks[b % bricks.length], WORDS[b % 4]];
      if (!brick) break;
      const name = program.names.of(brick.id)[b % 2];
      const edits = [
        () => program.insert(program.extract(brick.id)),
        () => program.delete(brick.id),
        () =>
          program.connect(
            brick.id,
            other.slots[0] ? { parent: other.id, slot: other.slots.at(-1)!.name } : { after: other.id },
          ),
        () => program.setField(brick.id, 'name', word),
        () => name && program.names.rename(name, word),
        () => name && program.names.remove(name),
        () => program.names.declare({ kind: 'variable', name: word, stack: a % 2 ? brick.id : undefined }),
        () =>
          program.names.setSignature(brick.stack.bricks[0].id, {
            parts: [...brick.stack.bricks[0].parameters.toReversed(), { name: word }],
          }),
        () => program.names.setSignature(brick.stack.bricks[0].id, { returns: b % 2 === 0 }),
        () => program.undo(),
      ];
      try {
        edits[action]();
        done++;
      } catch (error) {
        if ((error as Error).name !== 'MasonryError') throw error;
      }
    }
    expect(survey(program)).toEqual(survey(copyOf(program)));
    expect({ ...follower.toJSON(), definitions: [] }).toEqual({ ...program.toJSON(), definitions: [] });
    while (program.undo());
    expect(program.toJSON()).toEqual(first);
  });
  fc.assert(property, { seed: 11, numRuns: 150 });
  expect(done).toBeGreaterThan(1500);
});

test('renaming lays out only the uses and their ancestors, and its changes hold nothing of the other names', async () => {
  const program = new Program({ definitions: language });
  const numbers = Array.from({ length: 5000 }, (_, index) => index);
  program.load({
    format: 'masonry',
    version: 1,
    declaredNames: numbers.slice(0, 1000).map((index) => ({ kind: 'variable', name: `v${index}` })),
    stacks: [{ x: 0, y: 0, bricks: numbers.map((index) => `p${index}`) }],
    bricks: numbers.flatMap((index) => [
      { id: `p${index}`, type: 'print', args: { value: `g${index}` } },
      { id: `g${index}`, type: 'get', fields: { name: `v${index % 1000}` } },
    ]),
  });
  const layout = new Layout(program);
  layout.bounds();
  await program.names.ready();
  const before = layout.bricksLaidOut;
  let changes: readonly Change[] = [];
  program.onChange((event) => ({ changes } = event));
  program.names.rename({ kind: 'variable', name: 'v7' }, 'a much longer name');
  layout.bounds();
  expect({ laidOut: layout.bricksLaidOut - before, changes: changes.length }).toEqual({ laidOut: 10, changes: 6 });
  expect(JSON.stringify(changes).length).toBeLessThan(1000);
});

test('a diff tells of a declared name, and not of the ids of parameters', () => {
  const [before, after] = [summing(), summing()];
  expect(Object.values(diffPrograms(before, after)).flat()).toEqual([]);
  after.names.declare({ kind: 'list', name: 'seen' });
  expect(diffPrograms(before, after).other).toMatchObject([{ change: 'added', subject: 'list', name: 'seen' }]);
});

test('a faulty declaration is refused by its place', () => {
  const document = { ...summing().toJSON(), declaredNames: [total, { kind: 'list' }] };
  expect(() => new Program().load(document as never)).toThrow('Entry 2 of "declaredNames" needs a "name"');
});
