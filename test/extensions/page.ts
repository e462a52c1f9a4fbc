// An editor with the standard extensions, and ways to reach its panels as a user would.
import type { MasonryDocument } from 'pixi-masonry';
import { expect } from 'vitest';
import { addHost, frames, openEditor, type At } from '../driver.js';
import { keyboard, mouse, touch } from '../input.js';

export function middle(of: Element | { x: number; y: number; width: number; height: number }): At {
  const { x, y, width, height } = of instanceof Element ? of.getBoundingClientRect() : of;
  return { x: x + width / 2, y: y + height / 2 };
}

export async function click({ x, y }: At, options?: Parameters<typeof mouse.click>[2]) {
  await mouse.click(x, y, options);
  await frames(2);
}

export async function press(...keys: string[]) {
  for (const key of keys) await keyboard.press(key);
  await frames(2);
}

export async function withKey(key: string, act: () => Promise<unknown>) {
  await keyboard.down(key);
  await act();
  await keyboard.up(key);
}

export async function tap(at: At) {
  await touch.start([{ ...at, id: 0 }]);
  await touch.end();
  await frames(2);
}

/** One finger, through each of the points. */
export async function swipe(from: At, ...path: At[]) {
  await touch.start([{ ...from, id: 0 }]);
  for (const at of path) await touch.move([{ ...at, id: 0 }]);
  await touch.end();
}

export async function openPage(program: MasonryDocument, options: object = {}, css?: string) {
  const editor = await openEditor(program, { extensions: undefined, ...options }, addHost(css));
  const root = editor.host.firstElementChild!.shadowRoot!;
  const all = <T extends HTMLElement = HTMLElement>(selector: string) =>
    [...root.querySelectorAll<T>(selector)].filter((element) => element.checkVisibility());
  /** Waits for a visible element, with this label or this start of its text if one is given. */
  const find = async <T extends HTMLElement = HTMLElement>(selector: string, name?: string) => {
    const match = () =>
      all<T>(selector).find((each) => !name || each.ariaLabel === name || each.textContent!.startsWith(name));
    await expect.poll(match, { message: `${selector} ${name ?? ''}`, timeout: 5000 }).toBeDefined();
    await frames(2);
    return match()!;
  };
  /** Where an item of a brick is, in client coordinates. */
  const item = (id: string, name: string, kind = 'field') => {
    const brick = editor.program.get(id)!;
    const part = brick.items.find((each: any) => each.kind === kind && (each.name === name || each.text === name))!;
    const [inner, outer, client] = [editor.layout.rectOfItem(id, part)!, editor.layout.rectOf(id), editor.rectOf(id)];
    const scale = client.width / outer.width;
    return {
      x:
        editor.resolvedDirection === 'rtl'
          ? client.right - (inner.x + inner.width - outer.x) * scale
          : client.x + (inner.x - outer.x) * scale,
      y: client.y + (inner.y - outer.y) * scale,
      width: inner.width * scale,
      height: inner.height * scale,
    };
  };
  /** A point on the preview of the palette's row of this name. */
  const offer = async (name: string) => {
    const row = await find('.take', name);
    row.scrollIntoView({ block: 'nearest' });
    await expect.poll(() => row.querySelector('canvas')).not.toBeNull();
    await frames(2);
    const { x, y } = row.querySelector('canvas')!.getBoundingClientRect();
    return { x: x + 12, y: y + 16 };
  };
  const types = () => editor.program.stacks.map(({ bricks }) => bricks.map(({ type }) => type).join(' '));
  await find('.tools');
  await editor.settled();
  await frames(2);
  return { editor, root, all, find, item, offer, types };
}
