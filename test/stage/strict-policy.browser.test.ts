// A policy cannot be lifted again, so these tests have a page of their own.
import { ColorMatrixFilter } from 'pixi.js';
import { beforeAll, expect, test } from 'vitest';
import { BACK_ENDS, colorsAt, on, openEditor } from '../driver.js';
import { documentOf } from '../programs.js';

beforeAll(() => {
  const policy = { httpEquiv: 'Content-Security-Policy', content: "script-src 'self'; style-src 'self'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));
  expect(() => new Function('')).toThrow(EvalError);
});

test.each(BACK_ENDS)('without eval, %s draws bricks and filters', async (renderer) => {
  const editor = await openEditor(documentOf([30, 30, 'a:step'], [30, 200, 'b:step']), { renderer });
  const filter = Object.assign(new ColorMatrixFilter(), { getCanvasFilterString: () => 'invert(1)' });
  filter.negative(false);
  editor.viewOf('b').container.filters = filter;
  expect(editor.renderer).toBe(renderer);
  expect(await colorsAt(editor, on(editor, 'a'), on(editor, 'b'))).toEqual(['#3060c0', '#cf9f3f']);
});
