import 'pixi-masonry/element';
import { expect, test, vi } from 'vitest';
import { addHost, colorsAt, drag, frames, on } from '../driver.js';
import { mouse } from '../input.js';
import { documentOf } from '../programs.js';

const urlOf = (id: string) => URL.createObjectURL(new Blob([JSON.stringify(documentOf([30, 30, `${id}:step`]))]));

function add(attributes: string, host = addHost()) {
  host.insertAdjacentHTML('beforeend', `<masonry-editor ${attributes}></masonry-editor>`);
  return host.lastElementChild as HTMLElementTagNameMap['masonry-editor'];
}

test('the element opens its src, follows its attributes, and sends DOM events', async () => {
  const element = add(`src="${urlOf('a')}" theme="dark"`);
  const heard: string[] = [];
  element.parentElement!.addEventListener('masonry-change', ({ detail }) => heard.push(detail.origin));
  const editor = await element.ready;
  expect(await colorsAt(editor, on(editor, 'a'), on(editor, 'a', -15))).toEqual(['#3060c0', '#1b1d22']);
  await drag(on(editor, 'a'), on(editor, 'a', 80));
  Object.assign(element, { readOnly: true, theme: 'light', src: urlOf('b') });
  await vi.waitFor(() => expect(heard).toEqual(['load', 'edit', 'load']));
  expect({ readOnly: editor.readOnly, theme: editor.theme, type: editor.program.get('b')?.type }).toEqual({
    readOnly: true,
    theme: 'light',
    type: 'step',
  });
});

test('a src that cannot be read gives an event, and a message in place of the program', async () => {
  const element = add(`readonly src="${URL.createObjectURL(new Blob(['{"format": <b>']))}"`);
  const { detail } = await new Promise<any>((resolve) => element.addEventListener('masonry-error', resolve));
  expect(detail.error.message).toMatch(/line 1/);
  expect(element.shadowRoot!.querySelector('[role=alert]')!.textContent).toBe(detail.error.message);
});

test('edits survive moving the element, and taking it out of the page for a while', async () => {
  const element = add(`src="${urlOf('a')}"`);
  const editor = await element.ready;
  editor.program.create('step');
  addHost().append(element);
  await frames(1);
  expect(element.editor).toBe(editor);
  element.remove();
  await frames(1);
  addHost().append(element);
  expect({ editor: element.editor, program: (await element.ready).program.size }).toEqual({
    editor: undefined,
    program: 2,
  });
});

test('the wheel scrolls the page past a read-only element, until that is clicked', async () => {
  const page = addHost('position: fixed; left: 0; top: 0; width: 600px; height: 500px; overflow: auto');
  const editor = await add(`readonly src="${urlOf('a')}"`, page).ready;
  addHost('height: 2000px', page);
  await mouse.move(300, 200);
  await mouse.wheel(0, 60);
  await vi.waitFor(() => expect(page.scrollTop).toBe(60));
  await mouse.click(310, 210);
  await mouse.wheel(0, 60);
  expect({ scrollTop: page.scrollTop, y: editor.camera.y }).toEqual({ scrollTop: 60, y: 60 });
});
