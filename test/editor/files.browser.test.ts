import { expect, onTestFinished, test, vi } from 'vitest';
import { hex, openEditor } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { chain, documentOf } from '../programs.js';

async function pixelsOf(file: Blob) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  context.drawImage(image, 0, 0);
  return {
    width: image.width,
    height: image.height,
    at: (x: number, y: number) => hex(context.getImageData(x, y, 1, 1)),
  };
}

test.each([
  ['svg', 1],
  ['png', 2],
] as const)('a %s shows what is off screen, or only the chosen bricks', async (format, scale) => {
  const editor = await openEditor(documentOf([40, 40, 'a:step'], [40, 2040, 'r:repeat']));
  const whole = await pixelsOf(await editor.save(format));
  expect([whole.at(22 * scale, 32 * scale), whole.at(22 * scale, 2032 * scale), whole.at(2, 2)]).toEqual([
    '#3060c0',
    '#b5463f',
    '#f7f7f4',
  ]);
  const part = await pixelsOf(await editor.save(format, { bricks: ['r'] }));
  expect(part.height).toEqual((editor.rectOf('r').height + 32) * scale);
  expect(part.at(22 * scale, 32 * scale)).toBe('#b5463f');
});

test('a PNG is refused where the canvas is read back as stripes, but not where it has faint noise', async () => {
  const editor = await openEditor(documentOf([40, 40, 'a:step']));
  const { getImageData } = CanvasRenderingContext2D.prototype;
  const spy = vi.spyOn(CanvasRenderingContext2D.prototype, 'getImageData');
  onTestFinished(() => spy.mockRestore());
  const distort = (change: (value: number, index: number) => number) =>
    spy.mockImplementation(function (this: CanvasRenderingContext2D, ...area) {
      const image = getImageData.apply(this, area);
      image.data.set(image.data.map(change));
      return image;
    });
  distort((_, index) => (index % 32) * 8);
  await expect(editor.save('png')).rejects.toMatchObject({
    code: 'unsupported',
    message: expect.stringMatching(/privacy settings.*SVG/),
  });
  expect((await editor.save('svg')).type).toBe('image/svg+xml');
  distort((value) => value ^ 1);
  expect((await editor.save('png')).type).toBe('image/png');
});

test('a picture larger than any canvas is scaled down, and is not black', async () => {
  const editor = await openEditor(chain(3000));
  const { width, height, at } = await pixelsOf(await editor.save('png'));
  expect(height).toBeLessThanOrEqual(16_384);
  expect(at(width / 2, height / 2)).toMatch(/^#[3-9]..[0-9a-f][b-e].$/);
});

test('a long open shows progress, and its Cancel button keeps the old program', async () => {
  const editor = await openEditor(documentOf([40, 40, 'old:step']), { extensions: undefined });
  const card = editor.host.firstElementChild!.shadowRoot!.querySelector<HTMLElement>('.progress')!;
  const shown: boolean[] = [];
  editor.on('progress', () => [shown.push(!card.hidden), card.querySelector('button')!.click()]);
  await expect(editor.open(chain(400_000))).rejects.toMatchObject({ name: 'AbortError' });
  expect({ shown, program: editor.program.size }).toEqual({ shown: [true, false], program: 1 });
});

test('Save offers first the form that the program came in, and writes the edit', async () => {
  const editor = await openEditor(undefined, { extensions: undefined });
  await editor.open('[[0,"forward",10,20,[null,1,null]],[1,["number",{"value":4}],0,0,[0]]]');
  editor.program.setField('1', 'value', 77);
  const shadow = editor.host.firstElementChild!.shadowRoot!;
  const links = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  await mouse.click(800, 500);
  for (const key of ['Control+s', 'Enter']) {
    await keyboard.press(key);
    if (key !== 'Enter') await vi.waitFor(() => expect(shadow.querySelector('[role=option]')).not.toBeNull(), 5000);
  }
  await vi.waitFor(() => expect(links).toHaveBeenCalled(), 5000);
  const { href, download } = links.mock.contexts[0] as HTMLAnchorElement;
  links.mockRestore();
  expect(download).toBe('program.tb');
  expect((await (await fetch(href)).json())[1][1]).toEqual(['number', { value: 77 }]);
});

test.each([
  ['Boat 1.2.json', '{"targets":[{"isStage":true,"name":"Stage","blocks":{}}]}', 'sb3', 'Boat 1.2.sb3'],
  ['tune.tb', '[[0,"forward",10,20,[null,null,null]]]', 'tb', 'tune.tb'],
  ['maze.blockly.json', '{"blocks":{"languageVersion":0,"blocks":[{"type":"go"}]}}', 'blockly', 'maze.blockly.json'],
] as const)('%s, from another editor, is saved under its own name', async (name, text, format, saved) => {
  const editor = await openEditor();
  await editor.open(new File([text], name));
  expect((await editor.save(format)).name).toBe(saved);
});

test('a Scratch project, whose measuring the editor takes over, opens as its document does, and is laid out once', async () => {
  const block = (x: number) => ({
    opcode: 'motion_movesteps',
    inputs: { STEPS: [1, [4, '10']] },
    topLevel: true,
    x,
    y: 0,
  });
  const file = JSON.stringify({
    targets: ['Stage', 'Cat'].map((name) => ({ name, blocks: { a: block(0), b: block(5) } })),
  });
  const [editor, other] = [await openEditor(), await openEditor()];
  await editor.open(file);
  const { bricksLaidOut } = editor.stats;
  await other.open(editor.program.toJSON());
  const summary = ({ program, layout }: typeof editor) => [
    program.toJSON(),
    program.stacks.map(({ bricks }) => layout.stackRect(bricks[0].id)),
  ];
  expect(summary(editor)).toEqual(summary(other));
  expect(bricksLaidOut).toBe(8);
  expect(editor.program.groups.length).toBe(2);
});
