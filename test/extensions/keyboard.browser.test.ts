import { describe, expect, test } from 'vitest';
import { addHost, on, openEditor, tally } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { chain, documentOf, outline } from '../programs.js';

const sample = () =>
  documentOf(
    [40, 40, 'a:start', { is: 'r:repeat', nests: { do: ['b:step', 'c:say'] } }, 'd:step'],
    [360, 40, 'e:step', 'f:stop'],
  );

async function setUp(program = sample()) {
  const editor = await openEditor(program, { extensions: undefined });
  const root = editor.host.firstElementChild!.shadowRoot!;
  const notices: string[] = [];
  editor.on('notice', ({ text }) => notices.push(text));
  editor.focus();
  /** Resolves to the name of what has the focus after each key. */
  const press = async (...keys: string[]) => {
    const names = [];
    for (const key of keys) {
      await keyboard.press(key);
      await editor.settled();
      names.push(root.activeElement?.ariaLabel);
    }
    return names;
  };
  return { editor, root, notices, press };
}

const times = (count: number, key: string) => Array<string>(count).fill(key);

describe('the cursor', () => {
  test('Down and Up walk the lines of every stack, and say when there are no more', async () => {
    const { editor, press, notices } = await setUp();
    const walked = [];
    for (const key of [...times(8, 'ArrowDown'), ...times(6, 'ArrowUp')]) {
      await press(key);
      walked.push(...editor.selection);
    }
    expect(walked.join('')).toBe('arbcdeffedcbra');
    expect(notices).toEqual(['Nothing more that way.']);
  });

  test('Right and Left walk bricks, fields and connection points', async () => {
    const { press } = await setUp();
    const names = await press(...times(11, 'ArrowRight'));
    expect(names).toEqual([
      'start, 1 of 3',
      'below start',
      'repeat empty, contains 2 bricks, 2 of 3',
      'in times of repeat empty',
      'in do of repeat empty',
      'step, 1 of 2',
      'below step',
      'say hello, 2 of 2',
      'hello, field text',
      'below say hello',
      'below repeat empty',
    ]);
    expect(await press(...times(10, 'ArrowLeft'))).toEqual(names.toReversed().slice(1));
  });

  test('it jumps to the ends of a stack, to the enclosing brick and between stacks', async () => {
    const { editor, press } = await setUp();
    editor.selection.set(['c']);
    const walked = [];
    for (const key of ['Alt+ArrowUp', 'End', 'Home', 'PageDown', 'PageUp']) {
      await press(key);
      walked.push(...editor.selection);
    }
    expect(walked.join('')).toBe('rdaea');
  });

  test('Shift and an arrow grow the selection, the other arrow shrinks it, and Escape clears it', async () => {
    const { editor, press } = await setUp(chain(5));
    await press('ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown');
    expect([...editor.selection]).toEqual(['s0', 's1', 's2']);
    await press('Shift+ArrowUp');
    expect([...editor.selection]).toEqual(['s0', 's1']);
    await press('Escape');
    expect(editor.selection.size).toBe(0);
  });

  test('it leaves a brick that a fold hides', async () => {
    const { editor, press } = await setUp();
    await press(...times(3, 'ArrowDown'), 'Shift+F');
    expect([...editor.selection]).toEqual(['r']);
    await press('ArrowDown');
    expect([...editor.selection]).toEqual(['d']);
  });

  test('it goes to a neighbour when its brick is deleted', async () => {
    const { press } = await setUp(chain(3));
    expect((await press('ArrowDown', 'ArrowDown', 'Delete')).at(-1)).toBe('step, 2 of 2');
  });

  test('it shows as a ring, and is scrolled into view', async () => {
    const { editor, root, press } = await setUp(chain(300));
    const ring = async (id: string) => {
      const { x, y, width, height } = editor.rectOf(id);
      const counts = await tally(editor, { x: x - 8, y: y - 8, width: width + 16, height: height + 16 });
      return counts(editor.resolvedTheme.text);
    };
    (root.activeElement as HTMLElement).blur();
    await mouse.click(on(editor, 's1').x, on(editor, 's1').y);
    expect(await ring('s0')).toBe(0);
    await press('ArrowUp');
    expect(await ring('s0')).toBeGreaterThan(200);
    await press('End');
    const [view, last] = [root.querySelector('.view')!.getBoundingClientRect(), editor.rectOf('s299')];
    expect(last.top).toBeGreaterThan(view.top);
    expect(last.bottom).toBeLessThan(view.bottom);
    expect(await ring('s299')).toBeGreaterThan(200);
  });

  test('Tab and Shift+Tab leave the editor', async () => {
    const before = addHost('').appendChild(document.createElement('button'));
    const { editor, press } = await setUp();
    const after = addHost('').appendChild(document.createElement('button'));
    await press('ArrowDown', 'Tab');
    expect(document.activeElement).toBe(after);
    expect(await press('Shift+Tab')).toEqual(['start, 1 of 3']);
    for (let i = 0; i < 8 && editor.host.contains(document.activeElement); i++) await press('Shift+Tab');
    expect(document.activeElement).toBe(before);
  });

  test('? lists the keys, and Escape returns to the brick', async () => {
    const { root, press } = await setUp();
    expect((await press('ArrowDown', '?')).at(-1)).toBe('Keys');
    const titles = [...root.querySelectorAll('.keys dt')].map((title) => title.textContent);
    expect(titles[0]).toBe('Next line');
    expect(titles).toEqual(expect.arrayContaining(['Move', 'Undo', 'Zoom in', 'Leave the program']));
    expect(await press('Escape')).toEqual(['start, 1 of 3']);
  });
});

describe('move mode', () => {
  test('the arrows offer only places that accept the brick, and Enter drops as one undo step', async () => {
    const { editor, press, notices } = await setUp();
    const before = outline(editor.program);
    editor.selection.set(['d']);
    await press('m', ...times(3, 'ArrowUp'));
    await press(...times(2, 'ArrowUp'), 'ArrowDown', 'Enter');
    expect(notices.slice(1)).toEqual([
      'below say hello',
      'below step',
      'in do of repeat empty',
      'below start',
      'No more places that way.',
      'in do of repeat empty',
      'Dropped in do of repeat empty',
    ]);
    expect(outline(editor.program)).toBe('a r(do=[d b c]) | e f');
    await press('Control+z');
    expect(outline(editor.program)).toBe(before);
  });

  test('Shift+M leaves the bricks below, and Shift with an arrow moves freely', async () => {
    const { editor, press } = await setUp();
    editor.selection.set(['b']);
    await press('Shift+M', ...times(6, 'Shift+ArrowRight'), 'Enter');
    expect(outline(editor.program)).toBe('a r(do=[c]) d | b | e f');
  });

  test.each(['Escape', 'Tab'])('%s cancels it and changes nothing', async (key) => {
    const { editor, root, press, notices } = await setUp();
    addHost('').append(document.createElement('button'));
    editor.selection.set(['d']);
    await press('m', 'ArrowUp', key);
    expect(notices.at(-1)).toBe('Move cancelled');
    expect(editor.program.canUndo).toBe(false);
    expect(root.querySelector('[data-moving]')).toBeNull();
  });

  test('it ends when the program changes under it', async () => {
    const { editor, root, press } = await setUp();
    editor.selection.set(['d']);
    await press('m', 'ArrowUp');
    editor.program.delete(['d']);
    await press('ArrowUp');
    expect(root.querySelector('[data-moving]')).toBeNull();
  });
});

test('a program is built from nothing by keyboard alone', async () => {
  const { editor, root, press } = await setUp(documentOf());
  const type = async (opener: string, text: string) => {
    await press(opener);
    await expect.poll(() => root.activeElement?.localName).toBe('input');
    await keyboard.type(text);
    await press('Enter');
  };
  for (const name of ['start', 'repeat', 'move']) await type('p', name);
  await type('Enter', '25');
  await type('p', 'say');
  await type('Enter', 'done');
  await press('Alt+ArrowUp', 'ArrowRight');
  await type('Enter', 'number');
  await type('Enter', '4');
  await press('Home');
  expect(await press(...times(3, 'ArrowDown'))).toEqual([
    'repeat 4, contains 2 bricks, 2 of 2',
    'move 25, 1 of 2',
    'say done, 2 of 2',
  ]);
  expect(editor.program.stacks).toHaveLength(1);
});
