import { expect, test } from 'vitest';
import { definitions } from '../../examples/gallery/definitions.js';
import { show } from '../../examples/gallery/show.js';
import { addHost, BACK_ENDS, colorsAt, on, openEditor } from '../driver.js';
import { screenshot } from '../input.js';

test.each(['light', 'dark', 'high-contrast', 'color-blind'])(
  'the gallery is the same picture on both back ends, in %s',
  async (theme) => {
    const pictures = [];
    for (const renderer of BACK_ENDS) {
      const editor = await openEditor(
        undefined,
        { definitions, renderer, theme },
        addHost('position: fixed; inset: 0 200px 0 0'),
      );
      show(editor);
      const plain = [...editor.program.walk()].filter(
        ({ id, kind, shadow }) => kind === 'statement' && !shadow && editor.statesOf(id).length === 0,
      );
      const shown = plain.filter(({ parent }) => !parent?.folded);
      expect(await colorsAt(editor, ...shown.map(({ id }) => on(editor, id, 4, 22)))).toEqual(
        shown.map(({ definition }) => editor.colorOf(definition)),
      );
      pictures.push(await screenshot());
      editor.destroy();
    }
    const [canvas, webgl] = pictures;
    expect(canvas.data.filter((value, index) => Math.abs(value - webgl.data[index]) > 3).length).toBe(0);
  },
);

test('categories that state no colour each get their own', async () => {
  const editor = await openEditor(undefined, { definitions });
  const colors = new Set(definitions.map((definition) => editor.colorOf(definition)));
  expect(colors.size).toBe(new Set(definitions.map(({ category }) => category)).size);
});
