import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diffPrograms, MasonryError, Program } from '../../src/core.js';
import { expectSeen, number, open, workspace, write, writeXml, XML } from './blockly-files.js';
import { expectSound, printedByBlockly } from './blockly-judge.js';

const fixture = (name: string) => JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8'));
const STORED = fixture('version-1-blockly.masonry.json');
const json = (program: Program) => JSON.stringify(write(program));
const variable = (name: string) => ({ kind: 'variable', name });

function stored() {
  const program = new Program();
  program.load(STORED);
  return program;
}

describe.each([
  ['a document of the first release', stored],
  ['JSON', () => open(write(stored()))],
  ['XML', () => open(writeXml(stored()))],
])('in %s', (_, fresh) => {
  const expectPrinted = async (program: Program, output: unknown[]) => {
    for (const saved of [json(program), writeXml(program)]) expect(await printedByBlockly(saved)).toEqual(output);
  };

  test('a function, its parameters and a variable are renamed, and keep their ids', async () => {
    const program = fresh();
    const { names } = program;
    names.rename({ kind: 'procedure', name: 'less' }, 'minus');
    names.rename(variable('TOTAL'), 'rest');
    names.rename(variable('a'), 'x');
    const [x, b] = program.get('def')!.parameters;
    names.setSignature('def', { parts: [x, { ...b, name: 'y' }] });
    await expectPrinted(program, [7, true]);
    expect(write(program).variables).toEqual([
      { name: 'x', id: 'va' },
      { name: 'y', id: 'vb' },
      { name: 'rest', id: 'vt' },
      { name: 'spare', id: 'vs', type: 'Pet' },
    ]);
    expect(writeXml(program)).not.toMatch(/less|total|[>"][ab][<"]/);
  });

  test('reordered parameters keep their arguments, shadows included', async () => {
    const program = fresh();
    program.names.setSignature('def', { parts: [{ name: 'c' }, ...program.get('def')!.parameters.toReversed()] });
    expect(['ARG0', 'ARG1', 'ARG2'].map((slot) => program.get('call')!.arg(slot)?.id)).toEqual([
      undefined,
      'two',
      'nine',
    ]);
    await expectPrinted(program, [7, true]);
  });

  test('"divisible by" brings its socket', async () => {
    const program = fresh();
    program.setField('even', 'PROPERTY', 'DIVISIBLE_BY');
    program.connect(program.create('math_number', { fields: { NUM: 4 } }).id, { parent: 'even', slot: 'DIVISOR' });
    await expectPrinted(program, [7, false]);
  });

  test('a function takes its calls with it, unless it is locked, and a parameter cannot be deleted', () => {
    const program = fresh();
    expect(() => program.names.remove(variable('a'))).toThrow('"a" is a parameter of "less"');
    expect(() => program.transact(() => program.delete('def'), { user: true })).toThrow('cannot be deleted');
    expect(json(program)).toContain('"deletable":false');
    program.delete('def');
    program.names.remove(variable('spare'));
    expect(program.get('call')).toBeUndefined();
    expect(json(program) + writeXml(program)).not.toContain('spare');
  });
});

test('a renamed parameter leaves the variable of its old name to the rest of the program', async () => {
  const program = stored();
  program.setField('set', 'VAR', 'a');
  program.setField('gt', 'VAR', 'a');
  const [a, b] = program.get('def')!.parameters;
  expect(program.names.checkSignature('def', { parts: [{ ...a, name: 'B' }] })?.reason).toBe('taken');
  program.names.setSignature('def', { parts: [{ ...a, name: 'first' }, b] });
  expect(['ga', 'gt'].map((id) => program.get(id)!.field('VAR'))).toEqual(['first', 'a']);
  expect(await printedByBlockly(json(program))).toEqual([7, true]);
});

test('an autosave’s log and a snippet of the first release apply, and their names follow', async () => {
  const { log, snippet } = fixture('version-1-blockly-edits.json');
  const program = stored();
  for (const changes of log) program.apply(changes);
  expect(await printedByBlockly(json(program))).toEqual([7, false]);
  program.names.rename({ kind: 'procedure', name: 'less' }, 'minus');
  program.transact(() => program.insert(snippet), { user: true });
  program.names.rename({ kind: 'procedure', name: 'less' }, 'again');
  expect(await expectSound(json(program))).toContain('total = again(9, 2)');
});

test('where a file tells variables apart by case, or keeps other things among them, renaming does too', () => {
  const variables = [
    { name: 'score', id: 'a' },
    { name: 'Score', id: 'b' },
    { name: 'score', id: 'c', type: 'KIND_Sprite' },
  ];
  const get = (id: string) => ({ type: 'variables_get', id, fields: { VAR: { id } } });
  const program = open({ ...workspace(get('a'), get('b')), variables });
  program.names.rename(variable('score'), 'points');
  expect(['a', 'b'].map((id) => program.get(id)!.field('VAR'))).toEqual(['points', 'Score']);
  expect(write(program).variables).toEqual([{ name: 'points', id: 'a' }, ...variables.slice(1)]);
});

test('a name that goes to another variable takes that one’s id', () => {
  const program = open(writeXml(stored()));
  program.names.rename(variable('total'), 'old');
  program.names.declare(variable('total'));
  program.setField('gt', 'VAR', 'total');
  expect(writeXml(program)).toMatch(/id="gt"[^>]*><field name="VAR" id="variable1">total/);
});

test('a typed variable keeps its type in another project, and a lone call gets a definition', async () => {
  const from = stored();
  const pet = from.create('variables_get_dynamic', { fields: { VAR: 'spare' } });
  expect(from.checkConnection(pet.id, { parent: 'minus', slot: 'A' })?.reason).toBe('type');
  const program = open({});
  program.insert(from.extract([pet.id, 'call']));
  expect(write(program).variables).toContainEqual({ name: 'spare', id: 'variable1', type: 'Pet' });
  expect(await expectSound(json(program))).toContain('function less(a, b)');
});

test('the two sides of a comparison must have a type in common', () => {
  const program = open(workspace({ type: 'logic_compare', id: 'is', inputs: { A: { block: number(1) } } }));
  const text = program.create('text');
  expect(program.checkConnection(text.id, { parent: 'is', slot: 'B' })?.message).toBe('This takes Number, not String.');
  expect(program.checkConnection(text.id, { parent: 'is', slot: 'A' })).toBeUndefined();
});

test('a block that Blockly itself disabled is enabled again by its place', () => {
  const lost = { type: 'controls_flow_statements', id: 'break', disabledReasons: ['CONTROL_FLOW_NOT_IN_LOOP'] };
  const program = open(workspace(lost));
  expect(json(program)).toContain('"disabledReasons":["CONTROL_FLOW_NOT_IN_LOOP"]');
  program.connect('break', { parent: program.create('controls_whileUntil').id, slot: 'DO' });
  expect(json(program)).not.toContain('disabled');
});

test('the user cannot add a brick that the file could not hold', () => {
  const program = stored();
  const other = new Program({
    definitions: ['drum', 'text'].map((type) => ({ type, kind: 'statement', parts: [{ field: 'loud' }] })),
  });
  for (const type of ['drum', 'text']) {
    const copy = other.extract(other.create(type, { fields: { loud: 1 } }).id);
    expect(() => program.transact(() => program.insert(copy), { user: true })).toThrow('from another language');
  }
});

function edit(program: Program, [action, a, b]: [number, number, number]): unknown {
  const { names } = program;
  const pick = <T>(list: readonly T[], at: number): T | undefined => list[at % list.length];
  const real = [...program.walk()].filter(({ shadow }) => !shadow);
  const offered = program.definitions.filter(({ type }) => !/^colour_|^text_multiline|_call/.test(type));
  const favoured = offered.filter(({ type }) => /^(procedures|variables|controls|logic)_/.test(type));
  const place = ({ type, ...options }: { type: string; variant?: string }) => {
    const bench = new Program({ definitions: program.definitions });
    return program.insert(bench.extract(bench.create(type, options).id));
  };
  const brick = pick(real, a);
  const definition = pick(
    real.filter((each) => each.definition?.procedure),
    a,
  );
  const word = pick(['size', 'SIZE', 'total', 'grow', 'i', 'x', 'y'], b)!;
  if (!brick || action < 3) {
    const { type, variant } = pick(action === 0 ? offered : favoured, b)!;
    return place({ type, variant });
  }
  const { id, slots, items } = brick;
  const name = pick(names.of(id), b);
  if (action < 8) {
    const slot = pick(slots, b);
    const target = slot ? { parent: id, slot: slot.name } : { after: id };
    const other = [...real.slice(b % real.length), ...real].find((each) => !program.checkConnection(each.id, target));
    return other && program.connect(other.id, target);
  }
  if (action === 8) return b % 2 ? program.delete(id) : program.detach(id, { alone: true });
  if (action === 9) return program.insert(program.extract(id));
  if (action === 10) return program.update(id, { disabled: b % 2 === 0, folded: b % 3 === 0, comment: `c${b}` });
  if (action === 11) return name && (b % 5 ? names.rename(name, word) : names.remove(name));
  if (action === 12) return names.declare({ ...variable(word), type: a % 3 ? undefined : 'Pet' });
  if (action === 13) return definition && place(names.templateFor(definition.id)!);
  if (action === 14 && definition) {
    const old = definition.parameters;
    const parts = pick(
      [
        [...old, { name: word }],
        old.toReversed(),
        old.slice(1),
        old.map((each, at) => (at ? each : { ...each, name: word })),
      ],
      a + b,
    );
    return names.setSignature(
      definition.id,
      b % 3 ? { parts } : { returns: !names.signatureOf(definition.id).returns },
    );
  }
  const item = pick(
    items.filter(({ kind }) => kind === 'field' || kind === 'stepper'),
    b,
  );
  if (item?.kind === 'stepper') return program.setCount(id, item.name, Math.min(item.max, b % 4));
  if (item?.kind !== 'field' || names.inField(id, item.name)?.unique) return undefined;
  const option = item.symbol
    ? pick(names.visible(item.symbol.kind, id), a)?.name
    : item.options && pick(item.options, a);
  return program.setField(
    id,
    item.name,
    typeof option === 'object' ? option.value : (option ?? (item.input === 'number' ? b : `new${b % 3}`)),
  );
}

test.each([
  ['xml', 'json'],
  ['xml', 'xml'],
  ['json', 'xml'],
  ['json', 'json'],
] as const)(
  'after seeded edits from %s to %s, Blockly has nothing to repair',
  { timeout: 120_000 },
  async (from, to) => {
    const edits = fc.array(fc.tuple(fc.nat(17), fc.nat(999), fc.nat(999)), { minLength: 40, maxLength: 70 });
    for (const steps of fc.sample(edits, {
      seed: from.length + 10 * to.length,
      numRuns: Number(process.env.RUNS ?? 25),
    })) {
      const program = open(from === 'xml' ? XML : write(open(XML)));
      for (const step of steps) {
        try {
          program.transact(() => edit(program, step), { user: true });
        } catch (error) {
          if (!(error instanceof MasonryError && error.code === 'refused')) throw error;
        }
      }
      expectSeen(program, to);
      const saved = to === 'xml' ? writeXml(program) : json(program);
      await expectSound(saved);
      const { added, removed, changed, other } = diffPrograms(program, open(to === 'xml' ? saved : JSON.parse(saved)));
      expect([...added, ...removed, ...changed.map(({ details }) => details), ...other]).toEqual([]);
    }
  },
);
