import * as Blockly from 'blockly';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addHost, on } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { expectAgreement, openApp } from './app.js';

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

const categories = { contents: [{ kind: 'category', name: 'Text', contents: [{ kind: 'block', type: 'text' }] }] };
const shadowOf = (editor: any) => editor.host.querySelector('*').shadowRoot ?? editor.host.shadowRoot;
const textsOf = (editor: any, selector: string) =>
  [...shadowOf(editor).querySelectorAll(selector)].map((each: any) => each.firstChild.textContent);

test('limits and read-only follow the options, also when the app changes them later', async () => {
  const { editor, workspace } = await openApp(Blockly, { maxBlocks: 5, maxInstances: { text: 1 } });
  expect(editor.program.limits).toEqual({ bricks: 5, types: { text: 1 } });
  workspace.options.maxInstances = { text: 2 };
  expect(editor.program.limits).toEqual({ bricks: 5, types: { text: 2 } });
  // Blockly 11 has no way to change it.
  if (Blockly.VERSION.startsWith('11.')) return;
  workspace.setIsReadOnly(true);
  expect(editor.readOnly).toBe(true);
});

test("a drop lands on Blockly's grid, in one undo step, and the zoom keeps within the stated range", async () => {
  const zoom = { startScale: 0.5, minScale: 0.4, maxScale: 2, wheel: true };
  const { editor, workspace, load } = await openApp(Blockly, { grid: { spacing: 20, snap: true }, zoom });
  await load(prints('a', 'b', 'c'));
  const from = on(editor, 'a');
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(from.x + 52, from.y + 33, 4);
  await mouse.up();
  await editor.settled();
  const place = () => ({ ...workspace.getBlockById('a').getRelativeToSurfaceXY() });
  expect(place()).toEqual({ x: 150, y: 110 });
  workspace.undo(false);
  expect(place()).toEqual({ x: 40, y: 40 });
  await mouse.wheel(0, -100);
  await expect.poll(() => workspace.scale).toBeCloseTo(0.6);
  workspace.zoomToFit();
  expect(workspace.scale).toBe(0.4);
  workspace.setScale(3);
  expect(workspace.scale).toBe(2);
});

test('scrolling and measuring are in the units of a rendered workspace', async () => {
  const { editor, workspace, load } = await openApp(Blockly, { zoom: { startScale: 2 } });
  await load(prints('a', 'b'));
  workspace.scroll(-100, -60);
  expect(editor.camera.view).toMatchObject({ x: 50, y: 30 });
  expect(workspace.getMetrics()).toMatchObject({ viewLeft: 100, viewTop: 60, contentLeft: 80, contentTop: 80 });
  const { width, height } = editor.layout.rectOf('b');
  expect(workspace.getBlockById('b').getHeightWidth()).toEqual({ width, height });
  expect(workspace.getBlocksBoundingBox().right).toBe(3040 + width);
});

test.each([false, true])('Blockly converts between the workspace and the screen, with rtl %s', async (rtl) => {
  const { workspace, editor, load } = await openApp(Blockly, { rtl, toolbox: categories });
  await load(prints('a'));
  editor.camera.set({ x: -30, y: -50, zoom: 1.5 });
  const { wsToScreenCoordinates, screenToWsCoordinates } = Blockly.utils.svgMath;
  const place = workspace.getBlockById('a').getRelativeToSurfaceXY();
  const corner = wsToScreenCoordinates(workspace, place.clone());
  const { left, right, top } = editor.rectOf('a');
  expect([corner.x, corner.y]).toEqual([expect.closeTo(rtl ? right : left), expect.closeTo(top)]);
  expect(screenToWsCoordinates(workspace, corner).x).toBeCloseTo(place.x);
});

test('it is the main workspace and knows the selected block, and a rendered one beside it still does', async () => {
  const rendered = Blockly.inject(addHost(), { sounds: false, trashcan: false, media: '/' });
  onTestFinished(() => rendered.dispose());
  const { editor, workspace, load } = await openApp(Blockly);
  await load(prints('a', 'b'));
  editor.selection.set(['a']);
  expect(Blockly.getMainWorkspace()).toBe(workspace);
  expect(Blockly.getSelected()?.id).toBe('a');
  Blockly.common.setSelected(workspace.getBlockById('b'));
  expect([...editor.selection]).toEqual(['b']);
  const other = Blockly.serialization.blocks.append({ type: 'text', id: 'c' }, rendered) as Blockly.BlockSvg;
  Blockly.common.setSelected(other);
  expect(Blockly.getSelected()?.id).toBe('c');
});

test("the menu has the app's items and a block's own, and lacks what the app took out", async () => {
  const { registry, ScopeType } = Blockly.ContextMenuRegistry;
  const duplicate = registry.getItem('blockDuplicate')!;
  registry.unregister('blockDuplicate');
  registry.register({
    id: 'shout',
    scopeType: ScopeType.BLOCK,
    weight: 1,
    displayText: ({ block }) => `Shout ${block!.id}`,
    preconditionFn: () => 'enabled',
    callback: ({ block }) => {
      block!.setCommentText('loud');
      block!.setCollapsed(true);
    },
  });
  onTestFinished(() => {
    registry.unregister('shout');
    registry.register(duplicate);
  });
  const app = await openApp(Blockly, { toolbox: categories, disable: false });
  const { editor, workspace } = app;
  await app.load({ blocks: { blocks: [{ type: 'variables_get', id: 'a', x: 40, y: 40 }] } });
  const block = workspace.getBlockById('a');
  const addOwnItems = block.customContextMenu.bind(block);
  block.customContextMenu = (options: object[]) => {
    addOwnItems(options);
    options.push({ text: 'Copy', enabled: true, callback() {} });
  };
  const pick = async (label: string) => {
    editor.selection.set(['a']);
    editor.focus();
    await keyboard.press('Shift+F10');
    await expect.poll(() => textsOf(editor, '[role=menuitem]')).toContain(label);
    const shown = textsOf(editor, '[role=menuitem]');
    for (let steps = shown.indexOf(label); steps > 0; steps--) await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    await editor.settled();
    return shown;
  };
  const shown = await pick("Create 'set item'");
  expect(shown).toContain('Delete');
  expect(shown.filter((label) => label === 'Copy')).toHaveLength(1);
  expect(shown).not.toContain('Duplicate');
  expect(shown).not.toContain('Disable');
  expect(workspace.getBlocksByType('variables_set')).toHaveLength(1);
  await pick('Shout a');
  expect(editor.program.get('a')).toMatchObject({ comment: 'loud', folded: true });
  editor.program.undo();
  await editor.settled();
  expect(editor.program.get('a')).toMatchObject({ comment: undefined, folded: false });
  expectAgreement(app);
});

test('workspace comments show as notes, and edits of those are saved and undone', async () => {
  const { editor, workspace, save } = await openApp(Blockly, { toolbox: categories });
  const xml = '<xml><comment id="n" x="30" y="50" w="150" h="70" deletable="false">why</comment></xml>';
  Blockly.Xml.domToWorkspace(Blockly.utils.xml.textToDom(xml), workspace);
  await editor.settled();
  const note = { id: 'n', x: 30, y: 50, width: 150, height: 70, text: 'why' };
  expect(editor.program.notes).toEqual([note]);
  editor.program.setNote('n', { ...note, x: 60, text: 'because' });
  await editor.settled();
  expect(save().workspaceComments).toEqual([{ ...note, x: 60, text: 'because', deletable: false }]);
  editor.program.undo();
  await editor.settled();
  editor.program.setNote('n', undefined);
  await editor.settled();
  expect(editor.program.notes).toEqual([note]);
});

test('setTheme colours the bricks and the background', async () => {
  const { editor, workspace, load } = await openApp(Blockly);
  await load(prints('a'));
  const blockStyles = { text_blocks: { colourPrimary: '#aa0000' } };
  const componentStyles = { workspaceBackgroundColour: '#101010' };
  workspace.setTheme(Blockly.Theme.defineTheme('night', { name: 'night', blockStyles, componentStyles }));
  expect(editor.colorOf(editor.program.get('a')!.definition)).toBe('#aa0000');
  expect(editor.resolvedTheme).toMatchObject({ background: '#101010', dark: true });
});

test('the trash offers what was deleted until it is emptied', async () => {
  const { editor, workspace, load } = await openApp(Blockly, { toolbox: categories });
  const offered = async () => shadowOf(editor).textContent.includes('Deleted blocks');
  await load(prints('a'));
  await load(prints('b'));
  expect(workspace.trashcan.items).toEqual([]);
  editor.program.delete(['b']);
  await expect.poll(offered).toBe(true);
  expect(workspace.trashcan.items).toEqual([{ kind: 'block', type: 'text_print' }]);
  workspace.trashcan.emptyContents();
  await expect.poll(offered).toBe(false);
});

test('code that reaches into the SVG runs on, with one warning that names it', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { workspace, load } = await openApp(Blockly, { renderer: 'mine' });
  await load(prints('a', 'b'));
  for (const block of workspace.getAllBlocks()) block.getSvgRoot().classList.add('lit');
  Blockly.svgResize(workspace);
  workspace.getCanvas().append('a label');
  await Promise.resolve();
  expect(warn.mock.calls.map(([text]) => /Masonry: (.*) does not carry/.exec(text)?.[1])).toEqual([
    'the custom renderer "mine"',
    'block.getSvgRoot',
    'workspace.getCanvas',
  ]);
});

test('disposing of the workspace takes the editor off the page', async () => {
  const { editor, workspace } = await openApp(Blockly);
  const before = editor.host.childElementCount;
  workspace.dispose();
  expect([before, editor.host.childElementCount]).toEqual([2, 0]);
});

test('from right to left, a drag to the left is saved as a step along the line, in the language of the page', async () => {
  const toolbox = { contents: [{ kind: 'block', type: 'text' }] };
  const { editor, load, save } = await openApp(Blockly, { rtl: true, toolbox }, { locale: 'de' });
  await load(prints('a'));
  const { right, top } = editor.rectOf('a');
  await mouse.move(right - 12, top + 12);
  await mouse.down();
  await mouse.move(right - 112, top + 12, 4);
  await mouse.up();
  await editor.settled();
  expect(save().blocks.blocks).toEqual([{ type: 'text_print', id: 'a', x: 140, y: 40 }]);
  await expect.poll(() => shadowOf(editor).textContent).toContain('Blöcke');
});

test('no method of a rendered workspace or block is missing, and the screen converts to the workspace', async () => {
  const { editor, workspace, load } = await openApp(Blockly, { toolbox: categories, grid: { spacing: 20 } });
  await load(prints('a'));
  const lacking = (object: object, rendered: any) =>
    Object.getOwnPropertyNames(rendered.prototype).filter((name) => !(name in object));
  expect(lacking(workspace, Blockly.WorkspaceSvg)).toEqual([]);
  expect(lacking(workspace.getBlockById('a'), Blockly.BlockSvg)).toEqual([]);
  expect(workspace.getGrid().getSpacing()).toBe(20);
  workspace.setScale(2);
  const { x, y } = editor.rectOf('a');
  const found = Blockly.utils.svgMath.screenToWsCoordinates(workspace, new Blockly.utils.Coordinate(x, y));
  expect({ ...found }).toEqual({ x: 40, y: 40 });
});
