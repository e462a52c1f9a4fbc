import * as Blockly from 'blockly';
import { expect, test } from 'vitest';
import { on } from '../driver.js';
import { mouse } from '../input.js';
import { openApp } from './app.js';

const prints = (...ids: string[]) => ({
  blocks: { blocks: ids.map((id, i) => ({ type: 'text_print', id, x: 40 + 3000 * i, y: 40 })) },
});

test('blocks are highlighted alone or together, and brought to the middle', async () => {
  const { workspace, editor, load } = await openApp(Blockly);
  await load(prints('a', 'b'));
  const lit = () => ['a', 'b'].filter((id) => editor.statesOf(id).includes('executing'));
  workspace.highlightBlock('a');
  workspace.highlightBlock('b', true);
  expect(lit()).toEqual(['a', 'b']);
  workspace.highlightBlock('b');
  expect(lit()).toEqual(['b']);
  workspace.highlightBlock(null);
  expect(lit()).toEqual([]);
  workspace.centerOnBlock('b');
  const { x, width } = editor.layout.rectOf('b');
  expect(editor.camera.x + editor.camera.view.width / 2).toBeCloseTo(x + width / 2);
});

test("selecting by pointer or by code fires Blockly's event", async () => {
  const { workspace, editor, load } = await openApp(Blockly);
  await load(prints('a', 'b'));
  const heard: string[] = [];
  workspace.addChangeListener(({ type, oldElementId, newElementId }: any) => {
    if (type === 'selected') heard.push(`${oldElementId} to ${newElementId}`);
  });
  await mouse.click(on(editor, 'a').x, on(editor, 'a').y);
  workspace.getBlockById('b').select();
  await expect.poll(() => heard).toEqual(['undefined to a', 'a to b']);
});

test('the options set limits, the grid and the zoom', async () => {
  const options = {
    maxBlocks: 5,
    maxInstances: { text: 1 },
    grid: { spacing: 25, snap: true },
    zoom: { startScale: 0.5 },
  };
  const { editor } = await openApp(Blockly, options);
  expect({ limits: editor.program.limits, grid: editor.grid, zoom: editor.camera.zoom }).toEqual({
    limits: { bricks: 5, types: { text: 1 } },
    grid: 25,
    zoom: 0.5,
  });
});
