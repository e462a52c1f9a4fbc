import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { drag, on } from '../driver.js';
import { documentOf, outline } from '../programs.js';
import { click, middle, openPage, press, withKey } from './page.js';

const WHOLE = 'a b c | r(do=[x])';
const sample = () =>
  documentOf([60, 60, 'a:step', 'b:step', 'c:step'], [300, 60, { is: 'r:repeat', nests: { do: ['x:step'] } }]);

async function openWithTwoSelected(css?: string) {
  const page = await openPage(sample(), {}, css);
  await click(on(page.editor, 'b'));
  await withKey('Shift', () => click(on(page.editor, 'r')));
  return page;
}

test('A click, Shift+click, Shift+drag and select all choose bricks', async () => {
  const { editor } = await openWithTwoSelected();
  const chosen = () => [...editor.selection].sort().join(' ');
  expect(chosen()).toBe('b r');
  await withKey('Shift', () => click(on(editor, 'b')));
  expect(chosen()).toBe('r');
  await click({ x: 700, y: 450 });
  expect(chosen()).toBe('');
  await withKey('Shift', () => drag(on(editor, 'a', -20, -20), on(editor, 'b')));
  expect(chosen()).toBe('a b');
  await press('Control+a');
  expect(chosen()).toBe('a b c r');
});

test('A selection moves as one undo step', async () => {
  const { editor } = await openWithTwoSelected();
  const { y } = editor.rectOf('r');
  await drag(on(editor, 'b'), on(editor, 'b', 18, 216));
  expect(outline(editor.program)).toBe('a c | b | r(do=[x])');
  expect(editor.rectOf('r').y).toBe(y + 200);
  await press('Control+z');
  expect(outline(editor.program)).toEqual(WHOLE);
  expect(editor.rectOf('r').y).toEqual(y);
});

test.each([
  ['Delete', ['step step']],
  ['Control+x', ['step step']],
  ['Control+d', ['step step step', 'repeat', 'step', 'repeat']],
  ['Control+c Control+v', ['step step step', 'repeat', 'step', 'repeat']],
])('%s acts on the whole selection as one undo step', async (keys, expected) => {
  const { editor, types } = await openWithTwoSelected();
  await press(...keys.split(' '));
  await expect.poll(() => types().sort()).toEqual(expected.toSorted());
  await press('Control+z');
  expect(outline(editor.program)).toBe(WHOLE);
});

test('Bricks that were cut come back as themselves, and a second paste makes copies', async () => {
  const { editor, types } = await openWithTwoSelected();
  await press('Control+x', 'Control+v');
  await expect.poll(() => [...editor.selection].sort()).toEqual(['b', 'r']);
  await press('Control+v');
  await expect.poll(() => types().sort()).toEqual(['repeat', 'repeat', 'step', 'step', 'step step']);
  await press('Control+z', 'Control+z', 'Control+z');
  expect(outline(editor.program)).toBe(WHOLE);
});

test('A hat that is selected alone is copied and cut with its script', async () => {
  const { editor, types } = await openPage(documentOf([60, 60, 'h:start', 'a:step', 'b:say']));
  await click(on(editor, 'h'));
  await press('Control+x');
  expect(types()).toEqual([]);
  await press('Control+v');
  await expect.poll(() => outline(editor.program)).toBe('h a b');
  editor.selection.set(['h']);
  await press('Control+c', 'Control+v');
  await expect.poll(types).toEqual(['start step say', 'start step say']);
});

test('The notice of a refusal closes when another program opens', async () => {
  const { editor, find, all } = await openPage(sample());
  editor.program.update('b', { deletable: false });
  await click(on(editor, 'b'));
  await press('Delete');
  await find('.toasts > .warning', 'This brick cannot be deleted.');
  await editor.open(sample());
  expect(all('.toasts > .warning')).toEqual([]);
});

test('Bricks are cut in one editor and pasted in another, with their definitions', async () => {
  const first = await openWithTwoSelected('position: fixed; left: 0; top: 0; width: 600px; height: 500px');
  const css = 'position: fixed; left: 620px; top: 0; width: 600px; height: 500px';
  const second = await openPage({ ...documentOf(), definitions: [] }, {}, css);
  await press('Control+x');
  await click({ x: 1000, y: 300 });
  await press('Control+v');
  expect(second.types().sort()).toEqual(['repeat', 'step']);
  expect(outline(first.editor.program)).toBe('a c');
});

test('Bricks cut from the menu can be pasted though the system clipboard refused them', async () => {
  vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValue(new DOMException('', 'NotAllowedError'));
  vi.spyOn(navigator.clipboard, 'readText').mockResolvedValue('older text');
  onTestFinished(() => void vi.restoreAllMocks());
  const { editor, find, types } = await openPage(sample());
  await click(on(editor, 'r'), { button: 'right' });
  await click(middle(await find('[role=menuitem]', 'Cut')));
  await click({ x: 600, y: 250 }, { button: 'right' });
  await click(middle(await find('[role=menuitem]', 'Paste')));
  await expect.poll(types).toEqual(['step step step', 'repeat']);
  await press('Control+v');
  expect(types()).toEqual(['step step step', 'repeat', 'repeat']);
});

test('Bricks fold, unfold, are disabled and enabled', async () => {
  const { editor } = await openWithTwoSelected();
  const [b, r] = [editor.program.get('b')!, editor.program.get('r')!];
  await press('f', 'd');
  expect(b.folded).toBe(false);
  expect(r.folded).toBe(true);
  expect(b.disabled).toBe(true);
  expect(r.disabled).toBe(true);
  await press('u', 'd');
  expect(r.folded).toBe(false);
  expect(b.disabled).toBe(false);
  expect(r.disabled).toBe(false);
  await press('Shift+F');
  expect(r.folded).toBe(true);
  await press('Shift+U');
  expect(r.folded).toBe(false);
  await click(on(editor, 'r'), { count: 2 });
  expect(r.folded).toBe(true);
});

test('Tidying parts stacks that overlap, as one undo step', async () => {
  const { editor, find } = await openPage(documentOf([60, 60, 'a:step', 'b:step'], [70, 70, 'c:say']));
  await click(middle(await find('.tools button', 'Tidy up')));
  const [b, c] = [editor.layout.rectOf('b'), editor.layout.rectOf('c')];
  expect(c.x).toEqual(b.x);
  expect(c.y > b.y + b.height).toBe(true);
  await press('Control+z');
  expect(editor.layout.rectOf('c')).toMatchObject({ x: 70, y: 70 });
});

test('The view follows the selection that tidying takes away', async () => {
  const { editor } = await openPage(documentOf([60, 60, 'a:step'], [5000, 70, 'far:say']));
  editor.camera.set({ x: 4900, y: 0 });
  await click(on(editor, 'far'));
  await press('t');
  await editor.settled();
  expect(editor.layout.bricksIn(editor.camera.view).map(({ id }) => id)).toContain('far');
});

test('No key changes a read-only program', async () => {
  const { editor } = await openPage(sample(), { readOnly: true });
  const before = JSON.stringify(editor.program);
  await click(on(editor, 'r'), { count: 2 });
  await press('Control+c', 'Control+v', 'Control+x', 'Control+d', 'Delete', 'f', 'd', 't', 'Shift+F');
  expect(JSON.stringify(editor.program)).toBe(before);
});

test('The digit keys work on AZERTY, and a character that has a command of its own keeps it', async () => {
  const { editor } = await openPage(sample());
  const [CONTROL, SHIFT] = [2, 8];
  const zoomAfter = async (key: string, code: string, modifiers = 0) => {
    editor.camera.set({ zoom: 0.5 });
    editor.focus();
    const session: any = cdp();
    for (const type of ['rawKeyDown', 'keyUp'])
      await session.send('Input.dispatchKeyEvent', { type, key, code, modifiers });
    await editor.settled();
    return editor.camera.zoom;
  };
  editor.camera.fit();
  const fitted = editor.camera.zoom;
  expect(await zoomAfter('&', 'Digit1')).toBeCloseTo(1);
  expect(await zoomAfter('1', 'Digit1', SHIFT)).toBeCloseTo(1);
  expect(await zoomAfter('à', 'Digit0', CONTROL)).toBeCloseTo(1);
  expect(await zoomAfter('à', 'Digit0')).toBeCloseTo(fitted);
  // Czech has + where the 1 is, and English has ! over it.
  expect(await zoomAfter('+', 'Digit1')).toBeCloseTo(0.7);
  expect(await zoomAfter('!', 'Digit1', SHIFT)).toBe(0.5);
});
