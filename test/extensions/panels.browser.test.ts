import { expect, test, vi } from 'vitest';
import { drag, on, openEditor, tally } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { chain, documentOf, outline } from '../programs.js';

async function open(document: any, options = {}) {
  const editor = await openEditor(document, { extensions: undefined, ...options });
  const root = editor.host.firstElementChild!.shadowRoot!;
  const all = (selector: string) => [...root.querySelectorAll<any>(selector)];
  const click = ({ x, y, width, height }: DOMRect) => mouse.click(x + width / 2, y + height / 2);
  return { editor, root, all, press: (element: Element) => click(element.getBoundingClientRect()) };
}

test('the problems panel lists an unknown type, a mismatch and an empty argument, and jumps to each', async () => {
  const far = { is: 'box:repeat', folded: true, args: { times: 'n:number' }, nests: { do: ['empty:repeat'] } };
  const { editor, all, press } = await open(
    documentOf([40, 40, 'u:mystery', { is: 'r:repeat', args: { times: 'f:abs' } }], [40, 5000, far]),
  );
  editor.program.define([{ type: 'abs', kind: 'expression', yields: 'text', parts: ['abs'] }]);
  await editor.commands.run('problems');
  await vi.waitFor(() =>
    expect(
      all('.problem span')
        .slice(0, 3)
        .map((span) => span.firstChild.data),
    ).toEqual([
      'The type mystery is unknown.',
      'This gives text, but its place takes number.',
      'An argument is empty.',
    ]),
  );
  expect(
    (await tally(editor, { x: on(editor, 'u').x - 16, y: on(editor, 'u').y - 18, width: 16, height: 16 }))('#c92a2a'),
  ).toBeGreaterThan(40);
  await press(all('.problem')[2]);
  await editor.settled();
  expect([...editor.selection]).toEqual(['empty']);
  expect(editor.program.get('box')!.folded).toBe(false);
  expect(editor.rectOf('empty').y).toBeLessThan(600);
  editor.program.delete(['u', 'r', 'box']);
  await vi.waitFor(() => expect(all('[data-panel=problems] .hint')[0]?.textContent).toBe('No problems'));
});

test("a reader's warnings are listed too", async () => {
  const { editor, all } = await open(undefined);
  await editor.open('[[0,"neverheardofit",0,0,[null,null]]]');
  await editor.panels.open('problems');
  await vi.waitFor(() => expect(all('.problem')[0]?.textContent).toContain('neverheardofit'));
});

test('checks do not run while edits keep coming', async () => {
  let asked = 0;
  const counter = {
    id: 'counter',
    version: '1',
    apiVersion: 1,
    contributes: { checks: [{ id: 'c' }] },
    load: () => ({ checks: { c: { brick: () => void asked++ } } }),
  };
  const { editor } = await open(chain(2000));
  await editor.extensions.add(counter);
  for (let i = 0; i < 50; i++) editor.program.update('s1', { comment: `${i}` });
  expect(asked).toBe(0);
  await vi.waitFor(() => expect(asked).toBe(2000), 5000);
});

test('a valid edit of the source is one undo step, and an invalid one shows its line and changes nothing', async () => {
  const first = documentOf([40, 40, { is: 'a:say', fields: { text: 'old' } }, 'b:step']);
  const { editor, all } = await open(first);
  await editor.commands.run('source');
  const [text] = all('.source textarea');
  const original: string = text.value;
  const apply = async (from: string, to: string) => {
    text.value = original.replace(from, to);
    await keyboard.press('Control+Enter');
    return all('.source .error')[0].textContent;
  };
  const line = (part: string) => original.split('\n').findIndex((each) => each.includes(part)) + 1;
  expect(await apply('"old"', 'old')).toMatch(new RegExp(`^Line ${line('"old"')}:`));
  expect(await apply('["a","b"]', '["a"]')).toMatch(new RegExp(`^Line ${line('"id":"b"')}:.*in no stack`));
  expect(editor.program.canUndo).toBe(false);
  await apply('"old"', '"new"');
  expect(editor.program.get('a')!.field('text')).toBe('new');
  editor.program.undo();
  expect({ toJSON: editor.program.toJSON(), canUndo: editor.program.canUndo }).toEqual({
    toJSON: first,
    canUndo: false,
  });
});

test("the selected stack's source replaces that stack alone, and cannot take another's ids", async () => {
  const { editor, all, press } = await open(documentOf([40, 40, 'a:step', 'b:step'], [200, 40, 'c:step']));
  editor.selection.set(['b']);
  await editor.commands.run('source');
  await press(all('.source button')[1]);
  const [text] = all('.source textarea');
  const original = text.value;
  text.value = original.replaceAll('"b"', '"c"');
  await press(all('.source button')[2]);
  expect(all('.source .error')[0].textContent).toEqual(expect.stringContaining('"c" is in use'));
  expect(outline(editor.program)).toBe('a b | c');
  text.value = original.replace('["a","b"]', '["b","a"]');
  await press(all('.source button')[2]);
  expect(outline(editor.program)).toBe('b a | c');
});

test('a comment on a brick is typed, kept as text, shown on hover, and removed when emptied', async () => {
  const { editor, all } = await open(documentOf([40, 80, 'a:step']));
  await mouse.click(on(editor, 'a').x, on(editor, 'a').y);
  await keyboard.press('c');
  await keyboard.type('<b>hi</b>');
  await mouse.click(700, 400);
  expect(editor.program.get('a')!.comment).toBe('<b>hi</b>');
  await mouse.move(on(editor, 'a', 18).x, on(editor, 'a').y);
  expect(all('[role=tooltip]')[0].textContent).toBe('<b>hi</b>');
  await mouse.click(on(editor, 'a', 18).x, on(editor, 'a').y);
  for (const key of ['Control+a', 'Delete', 'Escape']) await keyboard.press(key);
  expect(editor.program.get('a')!.comment).toBeUndefined();
});

test('a loose comment is added, typed, dragged, saved and deleted', async () => {
  const { editor, all, press } = await open(documentOf([40, 40, 'a:step']));
  await mouse.click(600, 300, { button: 'right' });
  await press(all('[role=menuitem]').find((item) => item.textContent.startsWith('Add a comment')));
  await keyboard.type('note');
  await keyboard.press('Escape');
  const { x, y } = editor.toWorld({ x: 600, y: 300 });
  await drag({ x: 620, y: 310 }, { x: 570, y: 380 });
  expect(editor.program.toJSON().notes).toEqual([{ id: 'note-1', x: x - 50, y: y + 70, text: 'note' }]);
  await editor.settled();
  await press(all('.note button')[0]);
  await editor.settled();
  expect(editor.program.notes).toEqual([]);
  expect(all('.note')).toEqual([]);
  editor.program.undo();
  await editor.settled();
  expect(all('.note textarea')[0].value).toBe('note');
});
