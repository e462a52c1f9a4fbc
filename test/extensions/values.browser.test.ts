import fc from 'fast-check';
import type { Definition, Json, MasonryDocument } from 'pixi-masonry';
import { expect, test } from 'vitest';
import { on } from '../driver.js';
import { keyboard } from '../input.js';
import { documentOf } from '../programs.js';
import { click, middle, openPage, press } from './page.js';

type Box = HTMLInputElement | HTMLTextAreaElement;

const NAMED_KEY = /^(Arrow|Home|End|Delete|Backspace|Shift)/;
const RUNS = { seed: 10, numRuns: 40 };

const INPUTS = {
  text: {},
  lines: { multiline: true },
  labelled: { input: 'text', options: [{ label: 'One', value: 'a' }] },
  number: { input: 'number' },
  stepped: { input: 'number', min: 0, max: 10, step: 2 },
  slider: { input: 'slider' },
  color: { input: 'color' },
  options: { options: ['up', { label: 'Down', value: 2 }] },
  unknown: { input: 'no-such-editor' },
  boolean: { input: 'boolean' },
};

const OWN: MasonryDocument = {
  ...documentOf([60, 40, ...Object.keys(INPUTS).map((name) => `${name}:a-${name}`)]),
  definitions: Object.entries(INPUTS).map(
    ([name, part]) => ({ type: `a-${name}`, kind: 'statement', parts: [name, { field: 'v', ...part }] }) as Definition,
  ),
};

const scratchBlock = (opcode: string, inputs: object, fields = {}) => ({ opcode, inputs, fields, topLevel: true });
const SCRATCH = JSON.stringify({
  targets: [
    {
      isStage: true,
      name: 'Stage',
      blocks: {
        say: scratchBlock('looks_sayforsecs', { MESSAGE: [1, [10, 'one\ntwo']], SECS: [1, [4, '2']] }),
        pen: scratchBlock('pen_setPenColorToColor', { COLOR: [1, [9, '#FF0000']] }),
        turn: scratchBlock('motion_setrotationstyle', {}, { STYLE: ['sideways', null] }),
      },
    },
  ],
});
const BLOCKLY = `<xml><block type="math_number" id="n"><field name="NUM">1</field></block>
  <block type="text" y="60"><field name="TEXT">a</field></block>
  <block type="logic_boolean" y="120"><field name="BOOL">TRUE</field></block>
  <block type="colour_picker" y="180"><field name="COLOUR">#ff0000</field></block></xml>`;
const MUSIC_BLOCKS = JSON.stringify(
  Object.entries({ number: 1, text: 'a', solfege: 'sol' }).map(([name, value], id) => [
    id,
    [name, { value }],
    0,
    60 * id,
    [null],
  ]),
);
const FORMATS = { masonry: OWN, scratch: SCRATCH, blockly: BLOCKLY, musicblocks: MUSIC_BLOCKS };

const awkwardText = fc
  .array(fc.constantFrom('a', 'Z', ' ', '\t', '\n', '\r', '\r\n', '\0', '\u2028', 'ש', '😀', '7'), { maxLength: 8 })
  .map((pieces) => pieces.join(''));
const anyValue = fc.oneof(
  awkwardText,
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom('007', '1.50', '9007199254740993', 'Infinity', 'TRUE', '#F80', 'red', 1700000000123, '\ud800'),
  fc.jsonValue({ maxDepth: 2 }),
) as fc.Arbitrary<Json>;

async function openValues(source: MasonryDocument | string) {
  const page = await openPage(documentOf());
  const { editor, root } = page;
  await editor.open(source);
  const fields = [...editor.program.walk()].flatMap(({ id, items }) =>
    items.flatMap((item) => (item.kind === 'field' && item.input !== 'label' ? [{ id, ...item }] : [])),
  );
  /** Gives a field a value and opens its editor. */
  const edit = async (id: string, name: string, value: Json) => {
    editor.program.setField(id, name, value);
    await editor.commands.run('edit-field', { brick: id, name });
    return root.activeElement as Box;
  };
  /** Presses real keys in the editor of a value, and returns what the field then holds. */
  const after = async (id: string, name: string, value: Json, ...keys: string[]) => {
    await edit(id, name, value);
    for (const key of keys) await (NAMED_KEY.test(key) ? press(key) : keyboard.type(key));
    await press('Enter');
    return editor.program.get(id)!.field(name);
  };
  return { ...page, fields, edit, after };
}

// The properties edit through the browser's own commands, as a real key costs a round trip.
const enter = (box: Box) => box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
function insert(box: Box, at: number, text: string) {
  box.setSelectionRange(at, at);
  document.execCommand('insertText', false, text);
}

test.each(Object.entries(FORMATS))('in %s, opening any value and committing changes nothing', async (_, source) => {
  const { editor, fields, edit, all } = await openValues(source);
  expect(fields.length).toBeGreaterThan(2);
  // A boolean has no editor to open: it toggles.
  for (const { id, name } of fields.filter(({ input }) => input !== 'boolean')) {
    const property = fc.asyncProperty(anyValue, async (value) => {
      const box = await edit(id, name, value);
      expect(box.closest('.field, .popup')).not.toBeNull();
      enter(box);
      expect(JSON.stringify(editor.program.get(id)!.field(name))).toBe(JSON.stringify(value));
      expect(all('.field, .popup')).toEqual([]);
    });
    await fc.assert(property, { ...RUNS, numRuns: 20 });
  }
});

test.each(Object.entries(FORMATS))('in %s, typing changes only what was typed', async (_, source) => {
  const { editor, fields, edit } = await openValues(source);
  for (const { id, name } of fields.filter(({ input }) => input === 'text')) {
    const property = fc.asyncProperty(awkwardText, awkwardText, awkwardText, async (head, body, tail) => {
      const shown = (text: string) => text.replaceAll('\r\n', '\n').length;
      const box = await edit(id, name, `${head}|${body}|${tail}`);
      insert(box, shown(`${head}|${body}|`), '?');
      insert(box, shown(head), '!');
      enter(box);
      expect(editor.program.get(id)!.field(name)).toBe(`${head}!|${body}|?${tail}`);
    });
    await fc.assert(property, RUNS);
  }
  for (const { id, name } of fields.filter(({ input, max }) => input === 'number' && max === undefined)) {
    const property = fc.asyncProperty(fc.bigInt({ min: 1n, max: 10n ** 30n }), async (digits) => {
      const box = await edit(id, name, `0${digits}`);
      insert(box, box.value.length, '.50');
      enter(box);
      expect(editor.program.get(id)!.field(name)).toBe(`0${digits}.50`);
    });
    await fc.assert(property, RUNS);
  }
});

test('a typed number is kept digit for digit, or refused', async () => {
  const { editor, edit, all } = await openValues(OWN);
  const outcomes = new Set<string>();
  const numbers = fc.integer({ min: 1, max: 20 }).chain((length) => fc.bigInt({ min: 1n, max: 10n ** BigInt(length) }));
  const property = fc.asyncProperty(numbers, async (typed) => {
    const box = await edit('number', 'v', 0);
    document.execCommand('insertText', false, String(typed));
    enter(box);
    const refused = all('.field [role=alert]').length > 0;
    outcomes.add(refused ? 'refused' : 'kept');
    expect(JSON.stringify(editor.program.get('number')!.field('v'))).toBe(refused ? '0' : String(typed));
  });
  await fc.assert(property, RUNS);
  expect(outcomes).toEqual(new Set(['kept', 'refused']));
});

test('the arrows step exactly, and any script has digits', async () => {
  const { after } = await openValues(OWN);
  expect(await after('number', 'v', 1700000000123, 'ArrowUp')).toBe(1700000000124);
  expect(await after('number', 'v', 1.1, 'ArrowDown')).toBe(0.1);
  expect(await after('number', 'v', '9007199254740993', 'ArrowUp')).toBe('9007199254740994');
  expect(await after('number', 'v', 0, '－１２．５')).toBe(-12.5);
  expect(await after('number', 'v', 0, '١٢٫٥')).toBe(12.5);
  expect(await after('number', 'v', 0, '۴۲')).toBe(42);
  expect(await after('number', 'v', 3, 'Infinity')).toBe(3);
});

test('a value keeps its type and its spelling through an edit', async () => {
  const { editor, after, edit } = await openValues(OWN);
  expect(await after('text', 'v', 5, 'End', '6')).toBe(56);
  expect(await after('text', 'v', 5, 'End', 'x')).toBe('5x');
  expect(await after('text', 'v', [1], 'End', 'ArrowLeft', ',2')).toEqual([1, 2]);
  expect(await after('text', 'v', 'a\rb\r\nc', 'ArrowLeft', 'End', 'Delete')).toBe('ab\r\nc');
  expect(await after('text', 'v', 'a\rb', 'ArrowRight', 'Home', 'Shift+Enter')).toBe('a\r\r\nb');
  expect(await after('color', 'v', '#FF8800', 'End', 'Backspace', '1')).toBe('#FF8801');
  for (const [from, to] of [
    ['TRUE', 'FALSE'],
    ['false', 'true'],
    [1, 0],
  ] as const) {
    await edit('boolean', 'v', from);
    expect(editor.program.get('boolean')!.field('v')).toBe(to);
  }
});

test('Scratch keeps numbers as typed, line breaks and unlisted choices, also through a Masonry document', async () => {
  const { editor, after } = await openValues(SCRATCH);
  await editor.open(editor.program.toJSON());
  const ofType = (type: string) => [...editor.program.walk()].find((brick) => brick.type === type)!;
  const [message, seconds] = ['MESSAGE', 'SECS'].map((name) => ofType('looks_sayforsecs').arg(name)!.id);
  expect(await after(seconds!, 'NUM', 2, '9007199254740993')).toBe('9007199254740993');
  expect(await after(seconds!, 'NUM', '2', 'Backspace')).toBe('');
  expect(await after(seconds!, 'NUM', '', '1.50')).toBe('1.50');
  expect(await after(message!, 'TEXT', 'one\ntwo', 'ArrowRight', '!')).toBe('one\ntwo!');
  expect(await after(ofType('motion_setrotationstyle').id, 'STYLE', 'sideways')).toBe('sideways');
});

test('a Blockly number takes Infinity, and is saved with it', async () => {
  const { editor, after } = await openValues(BLOCKLY);
  expect(await after('n', 'NUM', 1, 'Infinity')).toBe('Infinity');
  expect(await (await editor.save('blockly')).text()).toMatch(/"NUM":\s*"Infinity"/);
  expect(await after('n', 'NUM', 'Infinity', '5')).toBe(5);
});

test('a comment changes only where it is typed into, on a brick and loose', async () => {
  const { editor, root } = await openValues(OWN);
  const { program, commands } = editor;
  editor.selection.set(['text']);
  const property = fc.asyncProperty(awkwardText, fc.constantFrom('', '!'), async (text, typed) => {
    program.update('text', { comment: text });
    program.setNote('n', { x: 300, y: 40, text });
    for (const command of ['comment', 'next-note']) {
      await commands.run(command);
      const box = root.activeElement as Box;
      expect(box.localName).toBe('textarea');
      if (typed) insert(box, 0, typed);
      editor.focus();
    }
    expect({ comment: program.get('text')!.comment, note: program.notes[0]!.text }).toEqual({
      comment: typed + text,
      note: typed + text,
    });
  });
  await fc.assert(property, RUNS);
});

test('Ctrl+S keeps what is typed in a field or a comment and saves, unless it is invalid', async () => {
  const { editor, find, item, all } = await openValues(OWN);
  await click(middle(item('text', 'v')));
  await keyboard.type('kept');
  await press('Control+s');
  await find('[role=dialog]', 'Save');
  expect(editor.program.get('text')!.field('v')).toBe('kept');
  await press('Escape');
  await click(on(editor, 'text'));
  await press('c', 'x', 'Control+s');
  await find('[role=dialog]', 'Save');
  expect(editor.program.get('text')!.comment).toBe('x');
  await press('Escape');
  await click(middle(item('number', 'v')));
  await press('x', 'Control+s');
  await find('.field [role=alert]', 'Type a number.');
  expect(all('[role=dialog]')).toEqual([]);
});
