import fc from 'fast-check';
import { brickText, diffPrograms, Program } from 'pixi-masonry/core';
import { expect, test } from 'vitest';
import { chain, deep, documentOf } from '../programs.js';
import { edit, edits } from '../random-edits.js';

const say = (text: string) => ({ is: `${text}:say`, fields: { text } });
const number = (id: string, value: number, shadow = false) => ({ is: `${id}:number`, fields: { value }, shadow });
const base = () =>
  documentOf(
    [
      0,
      0,
      'h:start',
      say('a'),
      { is: 'r:repeat', args: { times: number('n', 4) }, nests: { do: [say('x'), say('y')] } },
      say('b'),
      say('c'),
    ],
    [300, 0, say('p'), { is: 'm:move', args: { by: number('s', 10, true) } }, say('q')],
    [600, 0, say('lone')],
  );

/** The difference that an edit makes, between two programs that share no id. */
function differences(change: (program: Program) => void, document = base()) {
  const [before, edited, after] = [new Program(), new Program(), new Program()];
  before.load(document);
  edited.load(document);
  change(edited);
  after.insert(edited.toJSON());
  const lists = Object.entries(diffPrograms(before, after));
  return lists
    .flatMap(([kind, list]) => list.map((entry: any) => `${kind} ${brickText(entry.after ?? entry.before)}`))
    .sort();
}

test.each<[string, (program: Program) => void, string[]]>([
  ['moving and folding stacks', (p) => [p.move('h', { x: 900, y: 9 }), p.update('r', { folded: true })], []],
  ['a field', (p) => p.setField('x', 'text', 'new'), ['changed say new']],
  [
    "a lone brick's field and place",
    (p) => [p.setField('lone', 'text', 'z'), p.move('lone', { x: 1, y: 999 })],
    ['changed say z'],
  ],
  ['a literal', (p) => p.setField('n', 'value', 5), ['changed 5']],
  ["a shadow's value", (p) => p.setField('s', 'value', 11), ['changed 11']],
  ['disabling', (p) => p.update('b', { disabled: true }), ['changed say b']],
  ['a new brick with its shadow', (p) => p.connect(p.create('move').id, { after: 'a' }), ['added move 10']],
  ['covering a shadow', (p) => p.connect(p.create('abs').id, { parent: 'm', slot: 'by' }), ['added abs empty']],
  ['deleting a compound', (p) => p.delete('r'), ['removed 4', 'removed repeat 4', 'removed say x', 'removed say y']],
  ['a move within a list', (p) => p.connect('a', { after: 'c' }, { alone: true }), ['moved say a']],
  ['a move to another stack', (p) => p.connect('r', { after: 'p' }, { alone: true }), ['moved repeat 4']],
  ['a move out of a nest', (p) => p.connect('y', { after: 'b' }), ['moved say y']],
  ['joining a loose brick', (p) => p.connect('lone', { after: 'q' }), ['moved say lone']],
  ['splitting a stack', (p) => p.detach('b'), ['moved say b', 'moved say c']],
  [
    'wrapping',
    (p) => p.connect(p.create('repeat').id, { around: 'b', slot: 'do' }),
    ['added repeat empty', 'moved say b', 'moved say c'],
  ],
  [
    'a move with a change inside',
    (p) => [p.setField('x', 'text', 'new'), p.connect('r', { after: 'p' }, { alone: true })],
    ['changed say new', 'moved repeat 4'],
  ],
  [
    'a brick that both moved and changed',
    (p) => [p.setField('b', 'text', 'new'), p.connect('b', { after: 'p' }, { alone: true })],
    ['changed say new', 'moved say new'],
  ],
  [
    'a compound that both moved and changed',
    (p) => [p.update('r', { comment: 'why' }), p.connect('r', { after: 'p' }, { alone: true })],
    ['changed repeat 4', 'moved repeat 4'],
  ],
  [
    'a move with a changed shadow',
    (p) => [p.setField('s', 'value', 11), p.connect('m', { after: 'b' }, { alone: true })],
    ['changed 11', 'moved move 11'],
  ],
])('%s', (_, change, expected) => {
  expect(differences(change)).toEqual(expected);
});

test('ids that have lasted tell a brick that moved and changed from one that gave way to another', () => {
  const [before, after] = [new Program(), new Program()];
  before.load(base());
  after.load(base());
  after.setField('a', 'text', 'new');
  after.connect('a', { after: 'q' }, { alone: true });
  after.delete('c');
  after.connect(after.create('say', { id: 'fresh' }).id, { after: 'x' });
  const { added, removed, moved, changed } = diffPrograms(before, after);
  expect({ added, removed, moved, changed }).toMatchObject({
    added: [{ after: { id: 'fresh' } }],
    removed: [{ before: { id: 'c' } }],
    moved: [{ after: { id: 'a' } }],
    changed: [{ after: { id: 'a' }, details: [{ path: 'text', before: 'a', after: 'new' }] }],
  });
});

test('the diff is empty exactly when the stacks are the same, and accounts for every brick', () => {
  const canonical = (program: Program) => {
    const records = new Map(program.toJSON().bricks.map((record) => [record.id, record]));
    const show = (id: string): unknown => {
      const { type, comment, args, nests, covered } = records.get(id)!;
      const brick = program.get(id)!;
      const slots = [args, nests, covered].map((each) =>
        Object.entries(each ?? {}).map(([name, ids]) => [name, [ids].flat().map(show)]),
      );
      return [
        type,
        comment,
        brick.slots.length,
        brick.items.map((item) => item.kind === 'field' && String(brick.field(item.name))),
        slots,
      ];
    };
    return program.stacks
      .map(({ bricks }) => JSON.stringify(bricks.map(({ id }) => show(id))))
      .sort()
      .join();
  };
  const real = (program: Program) => program.toJSON().bricks.filter(({ shadow }) => !shadow).length;
  const property = fc.property(edits, fc.nat(4), (list, count) => {
    const [before, after] = [new Program(), new Program()];
    before.load(base());
    for (const numbers of list.slice(count)) edit(before, numbers);
    after.load(before.toJSON());
    for (const numbers of list.slice(0, count)) edit(after, numbers);
    const diff = diffPrograms(before, after);
    expect(Object.values(diff).flat().length === 0).toBe(canonical(before) === canonical(after));
    expect(diff.added.length - diff.removed.length).toBe(real(after) - real(before));
  });
  fc.assert(property, { seed: 6, numRuns: 400 });
});

test('one edit is found in a chain of 100,000 equal bricks, and 10,000 levels down', () => {
  expect(differences((p) => p.connect(p.create('say').id, { after: 's50000' }), chain(100_000))).toEqual([
    'added say hello',
  ]);
  expect(differences((p) => p.update('d9999', { disabled: true }), deep(10_000, 'repeat'))).toEqual([
    'changed repeat empty',
  ]);
});
