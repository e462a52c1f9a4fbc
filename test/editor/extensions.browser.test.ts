import { describe, expect, onTestFinished, test, vi } from 'vitest';
import starter from '../../examples/extension/extension.js';
import { addHost, colorsAt, on } from '../driver.js';
import { keyboard } from '../input.js';
import { documentOf, outline } from '../programs.js';
import { extension, openWith, shadowOf, states } from './fixtures/manifests.js';

const command = (id: string, rest = {}) => ({ contributes: { commands: [{ id, title: id, ...rest }] } });
const fetched = () => performance.getEntriesByType('resource').map(({ name }) => name);
const oops = () => {
  throw new Error('Oops');
};

describe('starting', () => {
  test('contributions are listed without the code, which loads once, on first use', async () => {
    const load = vi.fn(async () => ({ default: { commands: { go() {} } } }));
    const editor = await openWith([extension('a', { ...command('go'), load })]);
    expect(editor.extensions.contributions('commands')).toMatchObject([{ extension: 'a', item: { id: 'go' } }]);
    expect(load).not.toHaveBeenCalled();
    expect(await Promise.all([editor.commands.run('go'), editor.commands.run('go')])).toEqual([true, true]);
    expect(load).toHaveBeenCalledOnce();
  });

  test('dependencies start first, even through one that has no code', async () => {
    const order: string[] = [];
    const slow = async () => (await new Promise(requestAnimationFrame), { start: () => void order.push('base') });
    await openWith([
      extension('top', { requires: ['data'], eager: true }, { start: () => void order.push('top') }),
      extension('data', { requires: ['base'] }),
      extension('base', { load: slow }),
    ]);
    expect(order).toEqual(['base', 'top']);
  });

  test.each([
    ['a missing dependency', [extension('a', { requires: ['gone'] })], /"a".*"gone", which is missing/],
    ['a cycle', [extension('a', { requires: ['b'] }), extension('b', { requires: ['a'] })], /"a" needs "b" needs "a"/],
    ['a duplicate id', [extension('a'), extension('a')], /"a".*same id/],
    ['a bad manifest', [extension('a', { version: 1 })], /"a".*wrong at version/],
    ['an unknown point', [extension('a', { contributes: { comands: [] } })], /"a".*contributes.comands/],
    ['a bad definition', [extension('a', { contributes: { definitions: [{ type: 'x' }] } })], /"a".*kind/],
    ['an unknown modifier', [extension('a', command('go', { keys: ['Ctrl+k'] }), {})], /"a".*keys\.0.*Mod/],
    ['a command without code', [extension('a', command('go'))], /"a".*need code/],
    ['another API version', [extension('a', { apiVersion: 2 })], /"a".*API version 2/],
    ['a module that does not load', [{ './a.js': async () => oops() }], /"\.\/a\.js".*Oops/],
  ])('%s is reported by name, and the rest start', async (_, faulty, message) => {
    const editor = await openWith([...faulty, extension('sound')]);
    expect(editor.reports[0]).toMatch(message);
    expect(states(editor).sound).toBe('on');
  });
});

describe('discovery', () => {
  test('a glob is read, lazy or eager, and an allow-list narrows it', async () => {
    expect(states(await openWith(import.meta.glob('./fixtures/found/*.ts')))).toEqual({ one: 'on', two: 'on' });
    const eager = import.meta.glob('./fixtures/found/*.ts', { eager: true });
    expect(states(await openWith(eager, undefined, { allowExtensions: ['two'] }))).toEqual({ two: 'on' });
  });

  test('a glob that catches a module of code reports it, and calls none of its functions', async () => {
    const go = vi.fn();
    const editor = await openWith({ './code.js': async () => ({ default: { commands: { go } } }) });
    expect(editor.reports).toEqual([expect.stringContaining('"./code.js"')]);
    expect(go).not.toHaveBeenCalled();
  });

  const index = new URL('/test/editor/fixtures/indexed/index.json', location.href);

  test('a JSON index gives manifests, and only allowed code is fetched, on first use', async () => {
    performance.clearResourceTimings();
    const editor = await openWith(index, undefined, { allowExtensions: ['greeter'] });
    const scripts = () => fetched().flatMap((url) => /indexed\/(\w+)\.js\b/.exec(url)?.[1] ?? []);
    expect(states(editor)).toEqual({ greeter: 'on' });
    expect(scripts()).toEqual([]);
    await editor.commands.run('greet');
    expect(editor.notices).toEqual(['Hello']);
    await expect.poll(scripts).toEqual(['greeter']);
  });

  test('a malformed address in an index costs only its own extension', async () => {
    const editor = await openWith(index, undefined, { allowExtensions: ['greeter', 'misspelt'] });
    expect(states(editor)).toEqual({ greeter: 'on', misspelt: 'failed' });
  });

  test('a program file that names URLs fetches nothing and starts nothing', async () => {
    const editor = await openWith([]);
    const url = new URL('/test/editor/fixtures/named-by-file.js', location.href).href;
    const file = {
      ...documentOf([40, 40, { is: 'a:photo', fields: { picture: url }, data: { main: url } }]),
      definitions: [{ type: 'photo', kind: 'statement', parts: ['photo', { field: 'picture', input: 'image' }] }],
      extensions: [url, extension('x', { main: url, eager: true })],
    };
    performance.clearResourceTimings();
    await editor.open(JSON.stringify(file));
    await editor.settled();
    file.definitions[0].parts.push({ image: url } as any);
    await editor.open(JSON.stringify(file)).catch(() => {});
    await editor.settled();
    // A request made after them shows that earlier ones would have been listed.
    await (await fetch(index)).text();
    await expect.poll(fetched).toContain(index.href);
    expect(fetched().filter((name) => name.includes('named-by-file'))).toEqual([]);
    expect({ program: editor.program.size, list: editor.extensions.list() }).toEqual({ program: 1, list: [] });
  });
});

describe('faults', () => {
  test.each([
    ['start', { eager: true }, { start: oops }],
    ['import', { eager: true, load: async () => oops() }, {}],
    [
      'panel',
      { contributes: { panels: [{ id: 'x', title: 'X', place: 'left', open: true }] } },
      { panels: { x: oops } },
    ],
    ['overlay', { contributes: { overlays: [{ id: 'x' }] } }, { overlays: { x: () => oops } }],
    ['rule', { contributes: { rules: [{ id: 'x' }] } }, { rules: { x: oops } }],
    ['check', { contributes: { checks: [{ id: 'x' }] } }, { checks: { x: { brick: oops } } }],
    ['listener', { eager: true }, { start: (context: any) => void context.on('change', async () => oops()) }],
    ['command', command('x', { keys: ['x'] }), { commands: { x: oops } }],
  ])('an extension whose %s throws is reported and switched off, and editing goes on', async (_, rest, code) => {
    const editor = await openWith([extension('a', rest, code), extension('b')]);
    await editor.open(documentOf([40, 40, 'p:step'], [200, 40, 'q:step']));
    editor.program.connect('q', { after: 'p' });
    editor.focus();
    await keyboard.press('x');
    await editor.check();
    await expect.poll(() => editor.reports).toEqual(['Extension "a" failed, and was switched off. Oops']);
    expect(states(editor)).toEqual({ a: 'failed', b: 'on' });
    expect(outline(editor.program)).toBe('p q');
    expect(await colorsAt(editor, on(editor, 'q'))).toEqual(['#3060c0']);
  });

  test('work that is cancelled, as when its panel closes, is no fault', async () => {
    const panel = ({ signal }: any) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)));
    const contributes = { ...command('go').contributes, panels: [{ id: 'x', title: 'X', place: 'left', open: true }] };
    const go = () => Promise.reject(AbortSignal.abort().reason);
    const editor = await openWith(extension('a', { contributes }, { panels: { x: panel }, commands: { go } }));
    editor.panels.close('x');
    expect(await editor.commands.run('go')).toBe(false);
    expect(states(editor)).toEqual({ a: 'on' });
    expect(editor.reports).toEqual([]);
  });

  test('switching off removes all that was added, in dependents too, and only in that editor', async () => {
    const heard = vi.fn();
    const contributes = {
      ...command('go').contributes,
      panels: [{ id: 'x', title: 'X', place: 'left', open: true }],
      rules: [{ id: 'x' }],
    };
    const start = (context: any) => {
      context.on('change', heard);
      context.addElement(document.createElement('aside'));
      context.addStyle('aside { color: red }');
    };
    const code = { start, commands: { go() {} }, panels: { x() {} }, rules: { x: () => 'No.' } };
    const both = [extension('base'), extension('a', { requires: ['base'], contributes }, code)];
    const editor = await openWith(both, documentOf([40, 40, 'p:step'], [200, 40, 'q:step']));
    const other = await openWith(both);
    const added = () => [
      shadowOf(editor).querySelectorAll('aside, .panel').length,
      shadowOf(editor).adoptedStyleSheets.length - 1,
      editor.commands.isEnabled('go'),
      editor.program.checkConnection('q', { after: 'p' })?.message,
    ];
    expect(added()).toEqual([2, 1, true, 'No.']);
    editor.extensions.disable('base');
    heard.mockClear();
    editor.program.create('step');
    expect(added()).toEqual([0, 0, false, undefined]);
    expect(heard).not.toHaveBeenCalled();
    expect(states(other)).toEqual({ base: 'on', a: 'on' });
    await editor.extensions.enable('base');
    expect(added()).toEqual([2, 1, true, 'No.']);
  });
});

describe('the starter', () => {
  const garden = documentOf([40, 40, 'm:garden.morning', { is: 'p:garden.plant', fields: { seed: 'tulips' } }]);

  test.each([
    ['en', 'plant', 'This plant needs water.', 'Watered 1 plant.'],
    ['es-MX', 'plantar', 'Esta planta necesita agua.', 'Se ha regado 1 planta.'],
  ])('in %s its check finds a dry plant, and its key waters it', async (locale, label, message, notice) => {
    const editor = await openWith(starter, garden);
    editor.locale = locale;
    expect(editor.program.get('p')!.definition!.parts[0]).toBe(label);
    expect(editor.extensions.list()[0].loaded).toBe(false);
    expect(await editor.check()).toEqual([{ brick: 'p', message }]);
    editor.focus();
    await keyboard.press('w');
    await expect.poll(() => editor.notices).toEqual([notice]);
    expect(await editor.check()).toEqual([]);
    editor.program.undo();
    expect(outline(editor.program)).toBe('m p');
  });

  test('its bricks stay as placeholders while it is off, and recover', async () => {
    const editor = await openWith(starter, garden);
    expect(await colorsAt(editor, on(editor, 'p'))).toEqual(['#2d7f62']);
    editor.extensions.disable('garden');
    expect({ definition: editor.program.get('p')!.definition, bricks: editor.program.toJSON().bricks }).toEqual({
      definition: undefined,
      bricks: garden.bricks,
    });
    expect(await colorsAt(editor, on(editor, 'p'))).not.toEqual(['#2d7f62']);
    await editor.extensions.enable('garden');
    expect(await colorsAt(editor, on(editor, 'p'))).toEqual(['#2d7f62']);
  });

  test('its bricks can still be read once the editor is destroyed', async () => {
    const editor = await openWith(starter, garden);
    const water = editor.program.create('garden.water');
    editor.destroy();
    expect(water.field('litres')).toBe(1);
  });

  test('its page opens an editor', async () => {
    const host = Object.assign(addHost(), { id: 'editor' });
    onTestFinished(() => (document.activeElement as HTMLElement).blur());
    await import('../../examples/extension/main.js');
    await expect.poll(() => host.matches(':focus-within'), { timeout: 30_000 }).toBe(true);
  });
});
