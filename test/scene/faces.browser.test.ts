import { API_VERSION, type Definition, type ExtensionContext } from 'pixi-masonry';
import { expect, test } from 'vitest';
import { on, openEditor } from '../driver.js';
import { mouse } from '../input.js';
import { documentOf } from '../programs.js';

const definitions: Definition[] = [
  { type: 'note', kind: 'statement', parts: [{ button: 'listen', label: 'Listen' }, { field: 'pitch' }] },
];
const sample = () => documentOf([60, 60, 'a:note']);

test('a rule’s text widens previews and saved pictures', async () => {
  let context!: ExtensionContext;
  const load = () => ({ start: (given: ExtensionContext) => void (context = given) });
  const extensions = [{ id: 'probe', version: '1.0.0', apiVersion: API_VERSION, eager: true, load }];
  const editor = await openEditor(sample(), { definitions, extensions });
  const widths = async () => ({
    preview: context.picture(sample()).width,
    png: (await createImageBitmap(await editor.save('png'))).width,
  });
  const before = await widths();
  context.addFieldRule({ type: 'note', field: 'pitch', text: () => 'the C above middle C' });
  const after = await widths();
  expect(after.preview).toBeGreaterThan(before.preview + 100);
  expect(after.png).toBeGreaterThan(before.png + 100);
  expect(await (await editor.save('svg')).text()).toContain('the C above middle C');
});

test('the cursor offers a button, but not what a lock keeps', async () => {
  const editor = await openEditor(sample(), { definitions });
  const cursorAt = async (dx: number) => {
    await mouse.move(on(editor, 'a', dx).x, on(editor, 'a').y);
    return editor.host.firstElementChild!.shadowRoot!.querySelector('canvas')!.style.cursor;
  };
  const field = editor.rectOf('a').width - 14;
  const cursors = async () => ({ body: await cursorAt(2), button: await cursorAt(20), field: await cursorAt(field) });
  expect(await cursors()).toEqual({ body: 'grab', button: 'pointer', field: 'pointer' });
  editor.program.update('a', { movable: false, editable: false });
  expect(await cursors()).toEqual({ body: '', button: 'pointer', field: '' });
});
