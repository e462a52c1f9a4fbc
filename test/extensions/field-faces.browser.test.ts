import {
  API_VERSION,
  standardExtensions,
  type Definition,
  type Extension,
  type ExtensionCode,
  type Json,
} from 'pixi-masonry';
import { expect, test } from 'vitest';
import { frames } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { documentOf } from '../programs.js';
import { click, middle, openPage, press } from './page.js';

/** One brick with one field, and perhaps an extension that has the face or the editor `mine`. */
async function openField(part: object, code?: ExtensionCode) {
  const definitions = [{ type: 'one', kind: 'statement', parts: ['set', { field: 'v', ...part }] }] as Definition[];
  const named = (table: object | undefined) => (table ? [{ id: 'mine' }] : []);
  const mine: Extension = {
    id: 'mine',
    version: '1.0.0',
    apiVersion: API_VERSION,
    contributes: { fieldFaces: named(code?.fieldFaces), fieldEditors: named(code?.fieldEditors) },
    load: () => code ?? {},
  };
  const page = await openPage(
    { ...documentOf([60, 40, 'it:one']), definitions },
    { extensions: [standardExtensions, mine] },
  );
  const { editor } = page;
  return {
    ...page,
    /** Takes the errors that were reported, and gives the extensions that they blame. */
    blamed: () => editor.errors.splice(0).map(({ extension }) => extension),
    value: () => editor.program.get('it')!.field('v'),
    svg: async () => (await editor.save('svg')).text(),
    loaded: () =>
      editor.extensions.list().flatMap(({ id, loaded }) => (loaded && /angle|matrix|piano|mine/.test(id) ? [id] : [])),
    async edit(selector: string) {
      await click(middle(page.item('it', 'v')));
      return page.find(selector);
    },
    async clickAway() {
      const { x, y } = editor.rectOf('it');
      await click({ x: x + 300, y: y + 300 });
    },
  };
}

/** How many pixels of a picture are pure magenta. */
function magentaIn(picture: ImageBitmap | HTMLCanvasElement) {
  const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d')!;
  context.drawImage(picture, 0, 0);
  const pixels = new Uint32Array(context.getImageData(0, 0, picture.width, picture.height).data.buffer);
  return pixels.filter((pixel) => pixel === 0xffff00ff).length;
}

test('a face loads when its field shows, and draws in the palette and in pictures until it is switched off', async () => {
  const { editor, item, root, svg, loaded } = await openField(
    { input: 'mine', default: 'plain' },
    {
      fieldFaces: {
        mine: {
          size: () => ({ width: 30, height: 300 }),
          draw: (surface, _, place) => surface.box(place, 0, 0xff00ff),
        },
      },
    },
  );
  expect(loaded()).toEqual(['mine']);
  expect(item('it', 'v')).toMatchObject({ width: 30, height: 300 });
  expect(await svg()).toContain('width="30" height="300" rx="0" fill="#ff00ff"');
  expect(magentaIn(await createImageBitmap(await editor.save('png')))).toBe(60 * 600);
  const inPalette = () => [...root.querySelectorAll<HTMLCanvasElement>('.take canvas')].map(magentaIn);
  await expect.poll(inPalette).toContain(30 * 300 * devicePixelRatio ** 2);
  editor.extensions.disable('mine');
  expect(item('it', 'v').height).toBe(20);
  expect(await svg()).toContain('>plain<');
});

test.each(['suits', 'size', 'draw'])('a face that throws in %s is switched off, and the value shows', async (name) => {
  const fault = () => {
    throw new Error('broken');
  };
  const face = { size: () => ({ width: 90, height: 90 }), draw() {}, [name]: fault };
  const { editor, blamed, item, svg } = await openField(
    { input: 'mine', default: 'kept' },
    { fieldFaces: { mine: face } },
  );
  expect(blamed()).toEqual(['mine']);
  expect(editor.extensions.list().find(({ id }) => id === 'mine')!.state).toBe('failed');
  expect(item('it', 'v').height).toBe(20);
  expect(await svg()).toContain('>kept<');
});

test('a rule gives one field a face and an editor', async () => {
  const { editor, loaded, svg, edit } = await openField({ input: 'number', default: 30 });
  expect(loaded()).toEqual([]);
  const remove = editor.program.addFieldRule({ type: 'one', field: 'v', widget: 'angle', settings: { symbol: 'g' } });
  expect(await svg()).toContain('>30g<');
  expect((await edit('.dial')).ariaValueText).toBe('30g');
  expect(loaded()).toEqual(['masonry.angle']);
  remove();
  expect(await svg()).toContain('>30<');
});

test('a widget holds any value', async () => {
  const values: Record<string, Json[]> = {
    angle: [37.5, '-720', 'north', null],
    matrix: ['0110', '010', '`\n # .\n . #\n`', 7],
    piano: ['E♯', 'sol𝄫', 'rest', 440],
  };
  const { editor, edit, value, all } = await openField({});
  for (const [widget, held] of Object.entries(values)) {
    editor.program.addFieldRule({ type: 'one', field: 'v', widget });
    for (const each of held) {
      editor.program.setField('it', 'v', each);
      editor.program.clearHistory();
      await editor.settled();
      await edit('.popup, .field .box');
      await press('Enter');
      expect({ value: value(), edited: editor.program.canUndo, open: all('.popup, .field') }).toEqual({
        value: each,
        edited: false,
        open: [],
      });
    }
  }
});

test("the dial turns by pointer and by key, and Scratch's direction stays text", async () => {
  const settings = { clockwise: true, offset: 270, displayMin: -180, displayMax: 180 };
  const { edit, value } = await openField({ input: 'number', widget: 'angle', default: '90', settings });
  for (const [x, y, expected] of [
    [-40, 0, '-90'],
    [0, 40, '180'],
    [30, -31, '45'],
  ] as const) {
    const centre = middle(await edit('.dial'));
    await click({ x: centre.x + x, y: centre.y + y });
    expect(value()).toBe(expected);
  }
  await edit('.dial');
  await press('Tab', 'PageUp', 'PageUp', 'ArrowRight', 'Enter');
  expect(value()).toBe('-120');
});

test("the dial keeps to a field's range and step", async () => {
  const { edit, value } = await openField({
    input: 'number',
    widget: 'angle',
    default: 20,
    min: 0,
    max: 175,
    step: 10,
  });
  for (const [x, y, expected] of [
    [0, -40, 90],
    [-40, 20, 170],
    [40, 20, 0],
  ] as const) {
    const centre = middle(await edit('.dial'));
    await click({ x: centre.x + x, y: centre.y + y });
    expect(value()).toBe(expected);
  }
});

test('lights are painted and pressed, as one edit that keeps the spelling', async () => {
  const before = '`\n  . . . \n  . . # \n  `';
  const { editor, edit, value, find, clickAway } = await openField({
    widget: 'matrix',
    multiline: true,
    default: before,
  });
  await edit('.lights');
  await press('Space', 'Escape');
  expect(value()).toBe(before);
  await edit('.lights');
  const [from, to] = [
    middle(await find('[role=checkbox]', 'Row 1, column 1')),
    middle(await find('[role=checkbox]', 'Row 1, column 2')),
  ];
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(to.x, to.y);
  await mouse.up();
  await press('ArrowDown', 'ArrowRight', 'ArrowRight', 'Space');
  await clickAway();
  expect(value()).toBe('`\n  # # . \n  . . . \n  `');
  editor.program.undo();
  expect(value()).toBe(before);
  await edit('.lights');
  await press('Tab', 'Tab', 'Enter', 'Tab', 'Enter');
  expect(value()).toBe('`\n  # # # \n  # # # \n  `');
});

test('a quick stroke lights all that lies between its ends', async () => {
  const { edit, value, find, clickAway } = await openField({ widget: 'matrix', default: '0'.repeat(25) });
  await edit('.lights');
  const moveTo = async (name: string) => {
    const { x, y } = middle(await find('[role=checkbox]', name));
    await mouse.move(x, y);
  };
  await moveTo('Row 1, column 1');
  await mouse.down();
  await moveTo('Row 1, column 5');
  await moveTo('Row 5, column 1');
  await mouse.up();
  await clickAway();
  expect(value()).toBe(['11111', '00010', '00100', '01000', '10000'].join(''));
});

test('the piano has a key for each note, spelled like the present one, and a list for the rest', async () => {
  const options = ['do', 'do♯', 're♭', 're', 're♯', 'mi♭', 'mi', 'do𝄪'];
  const { edit, value, all, find } = await openField({ widget: 'piano', options, default: 'mi♭' });
  await edit('.piano');
  expect(all('.piano button').map((key) => key.textContent)).toEqual(['do', 're♭', 're', 'mi♭', 'mi']);
  await press('ArrowLeft', 'ArrowLeft', 'Enter');
  expect(value()).toBe('re♭');
  await edit('.piano');
  await press('Tab', 'Enter');
  await click(middle(await find('.choices > *', 'do𝄪')));
  expect(value()).toBe('do𝄪');
  expect(all('.popup, .field')).toEqual([]);
});

test("a third party's editor closes at Escape or a click elsewhere, which keeps its draft", async () => {
  const { edit, value, all, clickAway } = await openField(
    { input: 'mine', default: 'old' },
    {
      fieldEditors: {
        mine(context, { element, draft }) {
          element.append(document.createElement('button'));
          const far = context.addElement(Object.assign(document.createElement('button'), { className: 'far' }));
          Object.assign(far.style, { position: 'absolute', top: '200px', left: '20px' });
          draft!('new');
        },
      },
    },
  );
  await edit('.far');
  await press('Escape');
  expect({ value: value(), open: all('.field') }).toEqual({ value: 'old', open: [] });
  await click(middle(await edit('.far')));
  expect(all('.field')).toHaveLength(1);
  await clickAway();
  expect({ value: value(), open: all('.field') }).toEqual({ value: 'new', open: [] });
});

test("a third party's editor has the list and the dialog", async () => {
  const { edit, value, all, find } = await openField(
    { input: 'mine', default: 'first' },
    {
      fieldEditors: {
        mine(context, { value: held, commit }) {
          if (held === 'first') return context.list([{ label: 'Second', pick: () => commit('second') }]);
          const box = document.createElement('input');
          context.dialog('Name it', box, () => (box.value ? { value: box.value } : { problem: 'Too short' }));
        },
      },
    },
  );
  await edit('.choices');
  await press('Enter');
  expect(value()).toBe('second');
  await edit('dialog');
  await press('Escape');
  await frames(2);
  expect(all('dialog, .field')).toEqual([]);
  await click(middle(await edit('dialog input')));
  await press('Enter');
  await find('dialog .error', 'Too short');
  await keyboard.type('third');
  await press('Enter');
  expect({ value: value(), open: all('dialog, .field') }).toEqual({ value: 'third', open: [] });
});
