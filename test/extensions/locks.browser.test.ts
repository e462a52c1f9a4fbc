import type { Editor, MasonryDocument } from 'pixi-masonry';
import { expect, onTestFinished, test, vi } from 'vitest';
import { drag, hold, on } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { add, language, summing } from '../language.js';
import { documentOf, outline } from '../programs.js';
import { click, middle, openPage, press, withKey } from './page.js';

const LOCKED = { movable: false, editable: false, deletable: false };
const sample = () => documentOf([60, 60, 'a:step', 'b:step', 'c:step'], [300, 60, 'd:step']);

function noticesOf(editor: Editor): string[] {
  const notices: string[] = [];
  editor.on('notice', ({ text }) => notices.push(text));
  return notices;
}

async function openLocked(locks: Record<string, object>, program = sample(), options = {}) {
  const page = await openPage(program, options);
  for (const [id, values] of Object.entries(locks)) page.editor.program.update(id, values);
  page.editor.program.clearHistory();
  return { ...page, notices: noticesOf(page.editor) };
}

async function openBlockly(...blocks: object[]) {
  const page = await openPage(sample());
  await page.editor.open(JSON.stringify({ blocks: { languageVersion: 0, blocks } }));
  await page.editor.settled();
  return { ...page, notices: noticesOf(page.editor) };
}

test('A locked Blockly file survives every editing command and drag', async () => {
  const text = { type: 'text', id: 'text', fields: { TEXT: 'hi' }, ...LOCKED };
  const second = { type: 'text_print', id: 'second', ...LOCKED };
  const { editor } = await openBlockly(
    {
      type: 'text_print',
      id: 'first',
      x: 90,
      y: 70,
      ...LOCKED,
      inputs: { TEXT: { block: text } },
      next: { block: second },
    },
    { type: 'controls_if', id: 'if', x: 320, y: 130, ...LOCKED },
  );
  const saved = async () => (await editor.save('blockly')).text();
  const before = await saved();
  for (const id of ['first', 'second', 'text', 'if', undefined]) {
    const at = () => on(editor, id ?? 'first', 9, 26);
    await click(at());
    if (!id) await press('Control+a');
    const commands = ['delete', 'cut', 'disable', 'enable', 'comment', 'tidy'];
    expect(commands.filter((command) => editor.commands.isEnabled(command))).toEqual([]);
    await press('Delete', 'Backspace', 'Control+x', 'd', 'c', 't');
    const { x } = editor.camera;
    await drag(at(), { x: at().x + 20, y: at().y });
    expect(editor.camera.x).toBe(x - 20);
    await withKey('Alt', () => drag(at(), { x: at().x - 20, y: at().y }));
  }
  expect(editor.program.canUndo).toBe(false);
  await press('Shift+f', 'Shift+u');
  expect(await saved()).toBe(before);
});

test('Of a selection only the movable bricks move, and none joins where it would displace another', async () => {
  const { editor } = await openLocked({ b: { movable: false } });
  await drag(on(editor, 'd'), on(editor, 'b'));
  expect(outline(editor.program)).toBe('a b c | d');
  await press('Control+z');
  editor.selection.set(['b', 'd']);
  const [b, d] = [editor.rectOf('b'), editor.rectOf('d')];
  await drag(on(editor, 'd'), on(editor, 'd', 8, 116));
  expect({ b: editor.rectOf('b').y, d: editor.rectOf('d').y }).toEqual({ b: b.y, d: d.y + 100 });
});

test('Delete, the bin and the palette take what they may, and say what they kept', async () => {
  const { editor, find, notices } = await openLocked({ b: { deletable: false } });
  await hold(on(editor, 'b'), { x: 600, y: 400 });
  const bin = middle(await find('.bin'));
  await mouse.move(bin.x, bin.y, 2);
  await mouse.up();
  expect(outline(editor.program)).toBe('a b | d');
  await drag(on(editor, 'b'), { x: 100, y: 400 });
  await press('Control+a', 'Delete');
  expect(outline(editor.program)).toBe('b');
  expect(notices.filter((text) => text.includes('delete'))).toEqual([
    '1 brick deleted. 1 brick cannot be deleted',
    'This brick cannot be deleted.',
    '2 bricks deleted. 1 brick cannot be deleted',
  ]);
});

test('A cut that cannot take everything changes neither the program nor the clipboard', async () => {
  const { editor, notices } = await openLocked({ b: { deletable: false } });
  await click(on(editor, 'd'));
  await press('Control+c', 'Control+a', 'Control+x');
  expect(notices.at(-1)).toBe('This brick cannot be deleted.');
  await press('Control+v');
  expect(editor.program.size).toBe(5);
});

const procedure = { type: 'procedures_defnoreturn', id: 'def', x: 60, y: 60, fields: { NAME: 'go' } };
const call = { type: 'procedures_callnoreturn', id: 'call', x: 300, y: 60, extraState: { name: 'go' } };

test('Deleting a definition counts its calls, and cutting it does not lose them', async () => {
  const { editor, notices } = await openBlockly(procedure, call);
  await click(on(editor, 'def', 6, 40));
  await press('Control+x');
  expect(notices.at(-1)).toContain('Cutting go would delete its calls.');
  await press('Delete');
  expect(notices.at(-1)).toBe('1 brick deleted. 1 call went too');
});

test('A call that cannot be deleted keeps its definition, and no other brick', async () => {
  const { editor } = await openBlockly(procedure, { ...call, deletable: false }, { type: 'text_print', x: 60, y: 200 });
  editor.focus();
  await press('Control+a', 'Delete');
  expect([...editor.program.walk()].map(({ id }) => id)).toEqual(['def', 'call']);
});

test('A limit stops a drop, a paste and a duplicate, which leave no trace', async () => {
  const { editor, notices, offer } = await openLocked({}, sample(), { limits: { bricks: 5 } });
  await click(on(editor, 'a'));
  await withKey('Shift', () => click(on(editor, 'b')));
  await press('Control+c', 'Control+v', 'Control+d');
  expect(notices.slice(-2)).toEqual(Array(2).fill('No more bricks can be added.'));
  await hold(await offer('step'), { x: 600, y: 400 });
  editor.program.limits = { bricks: 4 };
  await mouse.up();
  expect(notices.filter((text) => text.startsWith('No more'))).toHaveLength(3);
  expect({ size: editor.program.size, undo: editor.program.canUndo, selection: [...editor.selection] }).toEqual({
    size: 4,
    undo: false,
    selection: ['a', 'b'],
  });
  expect(['paste', 'duplicate'].filter((id) => editor.commands.isEnabled(id))).toEqual([]);
});

test('Tidying leaves an immovable stack, and goes around it', async () => {
  const program = documentOf([60, 60, 'a:step'], [70, 110, 'fixed:step'], [90, 300, 'b:step'], [80, 400, 'c:step']);
  const { editor } = await openLocked({ fixed: { movable: false } }, program);
  editor.focus();
  await press('t');
  const places = ['a', 'fixed', 'b', 'c'].map((id) => editor.layout.rectOf(id)).map(({ x, y }) => [x, y]);
  expect(places).toEqual([
    [60, 60],
    [70, 110],
    [60, 170],
    [60, 230],
  ]);
});

test('The keys that delete and duplicate say why a lock or a limit stops them', async () => {
  const { editor, notices } = await openLocked({ d: { deletable: false } }, sample(), { limits: { bricks: 4 } });
  await click(on(editor, 'd'));
  await press('Delete', 'Control+d');
  expect(notices.slice(-2)).toEqual(['This brick cannot be deleted.', 'No more bricks can be added.']);
  expect(editor.program.canUndo).toBe(false);
});

test('The Source panel edits around locks, but not through them or past a limit', async () => {
  const locks = { a: { movable: false }, b: { editable: false }, c: { deletable: false } };
  const { editor, find } = await openLocked(locks, sample(), { limits: { bricks: 4 } });
  editor.focus();
  await press('Control+e');
  const box = await find<HTMLTextAreaElement>('.source > textarea');
  const { value } = box;
  const apply = async (change: (document: MasonryDocument) => unknown) => {
    const document = JSON.parse(value);
    change(document);
    box.value = JSON.stringify(document);
    box.focus();
    await keyboard.press('Control+Enter');
    const alert = box.nextElementSibling as HTMLElement;
    return alert.hidden ? 'applied' : alert.textContent;
  };
  const without = (document: MasonryDocument) => {
    Object.assign(document.stacks[0], { bricks: ['a', 'b'] });
    Object.assign(document, { bricks: document.bricks.filter(({ id }) => id !== 'c') });
  };
  const setting = (id: string, values: object) => (document: MasonryDocument) =>
    Object.assign(
      document.bricks.find((brick) => brick.id === id)!,
      values,
    );
  expect(await apply(({ stacks }) => Object.assign(stacks[0], { x: 0 }))).toContain('cannot be moved');
  expect(await apply(setting('a', { movable: undefined }))).toContain('cannot be moved');
  expect(await apply(setting('b', { comment: 'new' }))).toContain('cannot be changed');
  expect(await apply(setting('c', { deletable: undefined }))).toContain('cannot be deleted');
  expect(await apply(without)).toContain('cannot be deleted');
  const grow = (document: MasonryDocument) => {
    Object.assign(document.stacks[1], { bricks: ['d', 'e'] });
    Object.assign(document, { bricks: [...document.bricks, { id: 'e', type: 'step' }] });
  };
  expect(await apply(grow)).toBe('No more bricks can be added.');
  expect(editor.program.canUndo).toBe(false);
  expect(await apply(setting('c', { comment: 'new' }))).toBe('applied');
});

test('Enabling a suspended brick says why it stays off', async () => {
  const program = summing();
  add(program, 'stop', 'stop');
  program.move('stop', { x: 60, y: 300 });
  const { editor, notices } = await openLocked({}, program.toJSON(), { definitions: language });
  await click(on(editor, 'stop'));
  await press('d');
  expect(notices.at(-1)).toContain('until it is inside');
  expect(editor.program.canUndo).toBe(false);
});

test('F1 opens the web page of a brick, and no other kind of link', async () => {
  const open = vi.spyOn(window, 'open').mockReturnValue(null);
  onTestFinished(() => open.mockRestore());
  const helpUrl = 'https://example.org/step';
  const definitions = [
    { type: 'step', kind: 'statement', parts: ['step'], helpUrl },
    { type: 'trap', kind: 'statement', parts: ['trap'], helpUrl: 'javascript:void 0' },
  ];
  const { editor, find } = await openPage(documentOf([60, 60, 'a:step', 'b:trap']), { definitions });
  await click(on(editor, 'a'));
  await press('F1');
  await click(on(editor, 'a'), { button: 'right' });
  await click(middle(await find('[role=menuitem]', 'Help')));
  expect(open.mock.calls).toEqual(Array(2).fill([helpUrl, '_blank', 'noopener,noreferrer']));
  await click(on(editor, 'b'));
  expect(editor.commands.isEnabled('help')).toBe(false);
});

test('A host’s warning is shown, listed and spoken, is no edit, and goes with its program', async () => {
  const { editor, find, all } = await openPage(sample());
  const before = editor.program.toJSON();
  editor.warn('b', 'Too fast');
  await find('.tally', '1 problem');
  await mouse.move(on(editor, 'b').x, on(editor, 'b').y);
  await find('.warning-tip', 'Too fast');
  await mouse.move(700, 400);
  await expect.poll(() => all('.warning-tip')).toEqual([]);
  await click(on(editor, 'b'));
  await mouse.move(700, 400);
  await find('.warning-tip', 'Too fast');
  await find('[aria-live]', 'Warning: Too fast');
  await press('Control+Shift+m');
  await find('.problem', 'Too fast');
  expect(editor.program.toJSON()).toEqual(before);
  expect(editor.program.canUndo).toBe(false);
  expect(() => editor.warn('nobody', 'Lost')).toThrow('nobody');
  await editor.open(sample());
  await find('.hint', 'No problems');
  expect(editor.warnings.size).toBe(0);
});
