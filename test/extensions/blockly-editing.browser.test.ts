import type { Definition, MasonryDocument } from 'pixi-masonry';
import { Program } from 'pixi-masonry/core';
import { expect, test } from 'vitest';
import { keyboard } from '../input.js';
import { openPage, press } from './page.js';

const BEEP: Definition = { type: 'beep', kind: 'statement', parts: ['beep'] };
const params = ['a', 'b'].map((name) => ({ name, id: name }));
const blocks = [{ type: 'procedures_defreturn', id: 'add', fields: { NAME: 'add' }, extraState: { params } }];

async function openBlockly(options: object = {}) {
  const page = await openPage(new Program().toJSON(), options);
  await page.editor.open(JSON.stringify({ blocks: { languageVersion: 0, blocks }, variables: params }));
  await page.find('.act');
  page.editor.focus();
  return page;
}

async function openSource(options: object) {
  const page = await openBlockly(options);
  await press('Control+e');
  const box = await page.find<HTMLTextAreaElement>('.source > textarea');
  const { value } = box;
  const apply = async (brick: object, definitions: Definition[] = []) => {
    const document: MasonryDocument = JSON.parse(value);
    box.value = JSON.stringify({
      ...document,
      definitions: [...document.definitions!, ...definitions],
      stacks: [...document.stacks, { x: 0, y: 300, bricks: ['new'] }],
      bricks: [...document.bricks, { id: 'new', ...brick }],
    });
    box.focus();
    await press('Control+Enter');
    const alert = box.nextElementSibling as HTMLElement;
    return alert.hidden ? 'applied' : alert.textContent;
  };
  return { ...page, apply };
}

test.each(['add a b', 'add with: a b'])('A call is found by its parameters, as "%s"', async (query) => {
  const { editor } = await openBlockly();
  await press('p');
  await keyboard.type(query);
  await press('Enter');
  expect([...editor.program.walk()].map(({ type }) => type)).toContain('procedures_callreturn');
});

test.each([
  ['en', ['number', 'text']],
  ['es', ['número', 'texto']],
])('The palette speaks a bare literal as the kind of its value (%s)', async (locale, titles) => {
  const { root } = await openBlockly({ locale });
  expect([...root.querySelectorAll('.take')].map(({ ariaLabel }) => ariaLabel)).toEqual(expect.arrayContaining(titles));
});

test('Refusals that quote a name are told in Spanish', async () => {
  const attempt = ({ editor }: { editor: { program: Program } }, edit: unknown) =>
    (edit as (program: Program) => unknown)(editor.program);
  const { editor, find } = await openBlockly({ locale: 'es' });
  const contributes = { commands: [{ id: 'attempt', title: 'Attempt' }] };
  const load = () => ({ commands: { attempt } });
  await editor.extensions.add({ id: 'host', version: '1.0.0', apiVersion: 1, contributes, load });
  const other = new Program({ definitions: [BEEP] });
  await editor.commands.run('place', other.extract(other.create('beep').id));
  await find('.toasts > .card', 'Este proyecto no admite un bloque "beep" de otro lenguaje.');
  await editor.commands.run('attempt', ({ names }: Program) => names.remove(names.all('variable')[0]));
  await find('.toasts > .card', '"a" es un parámetro de "add".');
  await editor.commands.run('attempt', ({ names }: Program) => names.declare({ kind: 'variable', name: 'b' }));
  await find('.toasts > .card', 'La variable "b" ya existe.');
});

test('The Source panel keeps out bricks of another language, and takes those of Blockly', async () => {
  const { editor, apply } = await openSource({ definitions: [{ ...BEEP, type: 'hosts' }] });
  for (const type of ['beep', 'hosts', 'unknown'])
    expect(await apply({ type }, [BEEP])).toContain(`cannot hold a "${type}" brick`);
  expect(editor.program.canUndo).toBe(false);
  expect(await apply({ type: 'text_print' })).toBe('applied');
  expect(await (await editor.save('blockly')).text()).toContain('text_print');
});

test('The Source panel warns of an edit that Blockly cannot hold', async () => {
  const { find, apply } = await openSource({});
  await apply({ type: 'text_print', fields: { LOUD: true } });
  await find('.toasts > .card', 'As it is now, this cannot be saved');
});
