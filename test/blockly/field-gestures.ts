// Blocks made of fields, and what a user does to those.
import { expect } from 'vitest';
import { keyboard, mouse } from '../input.js';
import { openApp } from './app.js';

let count = 0;

/** An app with one block, `it`, that has these fields by name. */
export async function openFields(Blockly: any, make: () => Record<string, any>, editorOptions: object = {}) {
  const type = `fields_${count++}`;
  Blockly.Blocks[type] = {
    init() {
      const input = this.appendDummyInput().appendField('set');
      for (const [name, field] of Object.entries(make())) input.appendField(field, name);
      this.setColour(200);
    },
  };
  const app = await openApp(Blockly, { toolbox: { contents: [{ kind: 'block', type }] } }, editorOptions);
  await app.load({ blocks: { blocks: [{ type, id: 'it', x: 40, y: 40 }] } });
  app.workspace.clearUndo();
  return { ...app, ...gestures(app.editor), type, block: app.workspace.getBlockById('it') };
}

export function gestures(editor: any) {
  const root: ShadowRoot = editor.host.firstElementChild.shadowRoot;
  const item = (name: string, id = 'it') => editor.program.get(id).items.find((each: any) => each.name === name);
  const rectOf = (name: string, id = 'it') => {
    const [brick, onScreen] = [editor.layout.rectOf(id), editor.rectOf(id)];
    const rect = editor.layout.rectOfItem(id, item(name, id));
    return { ...rect, x: rect.x - brick.x + onScreen.x, y: rect.y - brick.y + onScreen.y };
  };
  const clickIn = async ({ x, y, width, height }: DOMRect, across = 0.5, down = 0.5) => {
    await mouse.click(x + width * across, y + height * down);
    await editor.settled();
  };
  const find = async (selector: string) => {
    await expect.poll(() => root.querySelector(selector), { timeout: 10_000 }).toBeTruthy();
    return [...root.querySelectorAll<HTMLElement>(selector)];
  };
  const open = (name: string, id = 'it') => clickIn(rectOf(name, id));
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key);
    await editor.settled();
  };
  const enter = async (name: string, text: string) => {
    await open(name);
    await find('.field :is(input, textarea)');
    await keyboard.type(text);
    await press('Enter');
  };
  const click = async (selector: string, index = 0, across = 0.5, down = 0.5) =>
    clickIn((await find(selector))[index].getBoundingClientRect(), across, down);
  return { item, rectOf, find, open, press, enter, click };
}
