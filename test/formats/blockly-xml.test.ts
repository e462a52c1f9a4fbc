import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readProgram, writeProgram, type OutputFormat } from '../../src/formats/index.js';
import { outputsOf } from '../../src/formats/outputs.js';
import { diffPrograms } from '../../src/model/diff/diff.js';
import { Program } from '../../src/model/program.js';
import { loadInBlockly, number, open, workspace, writeXml, XML } from './blockly-files.js';
import { game, sb3 } from './scratch-projects.js';

async function load(file: Uint8Array | string, encoding?: string) {
  const program = new Program();
  program.load(JSON.parse(JSON.stringify((await readProgram(file, { encoding })).document)));
  return program;
}

const save = (program: Program, format: OutputFormat) => writeProgram(program.toJSON(), format);
const zip = (files: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([name, it]) => [name, typeof it === 'string' ? strToU8(it) : it])),
  );
const texts = (bytes: Uint8Array) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, content]) => [name, strFromU8(content)]));
const say = (id: string, text: string) =>
  `<block type="text" id="${id}" x="5" y="7"><field name="TEXT">${text}</field></block>`;

describe('XML', () => {
  test.each([
    ['a workspace', XML],
    ['attributes and elements of the root', `<xml board="uno">${say('a', 'hi')}<stamp version="3"/></xml>`],
    ['a prolog and comments', `<?xml version="1.0"?>\n<!-- mine -->\n<xml>\n\t${say('a', ' a &lt; b ')}\n</xml>\n`],
    ['a block by itself', '<block type="go"><title name="DIR">left</title></block>'],
    ['a workspace inside other XML', `<level n="2"><start><xml>${say('a', 'hi')}</xml></start><goal/></level>`],
    ['repeated ids', `<xml>${say('a', 'one')}${say('a', 'two')}</xml>`],
    [
      'an app’s mutation',
      '<xml><block type="on" inline="false"><mutation who="Go"><p n="x"/></mutation></block></xml>',
    ],
  ])('%s comes back letter for letter', async (_, xml) => {
    expect(strFromU8(await save(await load(xml), 'xml'))).toBe(xml);
  });

  test('an edit changes only its own text', () => {
    const program = open(XML);
    program.setField('one', 'NUM', 25);
    expect(writeXml(program)).toBe(XML.replace('"NUM">1<', '"NUM">25<'));
  });

  test('text stays text, and what XML cannot hold is refused by name', () => {
    const program = open(`<xml>${say('a', 'hi')}</xml>`);
    const text = ' </field> & "\r\n\t]]> ';
    program.setField('a', 'TEXT', text);
    expect(loadInBlockly(program, 'xml').getBlockById('a')!.getFieldValue('TEXT')).toBe(text);
    program.setField('a', 'TEXT', '\0');
    expect(() => writeXml(program)).toThrow(/brick "a".*XML cannot hold/);
  });

  test('a variable that an edit names is declared', () => {
    const program = open(XML);
    program.setField('get', 'VAR', 'fresh');
    expect(writeXml(program)).toMatch(/<variable id="[^"]+">fresh<\/variable><\/variables>/);
  });

  test('a pasted brick keeps its variable, though another one here has that id', () => {
    const project = (name: string, type: string) =>
      open(`<xml><variables><variable id="v">${name}</variable><variable id="t" type="${type}">${name}2</variable></variables>
        <block type="procedures_defnoreturn" id="def"><mutation><arg name="${name}" varid="v"/></mutation>
          <field name="NAME">use ${name}</field></block>
        <block type="variables_get_dynamic" id="get"><field name="VAR" id="t" variabletype="${type}">${name}2</field></block>
      </xml>`);
    const program = project('x', 'Number');
    const [def, get] = program.insert(project('y', 'String').extract(['def', 'get'])).map(({ bricks }) => bricks[0].id);
    const peer = loadInBlockly(program, 'xml');
    const variablesOf = (id: string) =>
      peer
        .getBlockById(id)!
        .getVarModels()
        .map((variable) => `${variable.getName()}: ${variable.getType()}`);
    expect({ def: variablesOf(def), get: variablesOf(get) }).toEqual({ def: ['y: '], get: ['y2: String'] });
  });

  test('a note that XML cannot hold is refused', () => {
    const program = open(XML);
    program.setNote('new', { x: 0, y: 0, text: 'before\0' });
    expect(() => writeXml(program)).toThrow(/before.*a character that XML lacks/);
  });

  test('a block by itself keeps the comments after it when it gains a root', () => {
    const program = open(`<?xml version="1.0"?>${say('a', 'hi')}<!-- mine -->`);
    program.create('logic_null');
    expect(writeXml(program)).toMatch(/^<\?xml version="1.0"\?><xml .*<!-- mine -->/);
  });

  test('a change to a toolbox beside the workspace is a difference, and a moved stack is none', () => {
    const level = (tool: string) =>
      open(`<level><toolbox><xml><block type="${tool}"/></xml></toolbox><xml>${say('a', 'hi')}</xml></level>`);
    expect(diffPrograms(level('walk'), level('jump')).other).toMatchObject([
      { details: [{ before: 'walk', after: 'jump' }] },
    ]);
    const moved = level('walk');
    moved.move('a', { x: 90, y: 90 });
    expect(diffPrograms(level('walk'), moved).other).toEqual([]);
  });

  test('a word in brackets typed over a picture is a difference', () => {
    const xml = `<xml><block type="show" id="a"><field name="A">img\`${'1 '.repeat(80)}\`</field></block></xml>`;
    const program = open(xml);
    program.setField('a', 'A', '(none)');
    expect(diffPrograms(open(xml), program).changed).toHaveLength(1);
  });

  test('JSON is written as XML, unless only the app could', () => {
    expect(
      loadInBlockly(open(workspace(number(4, 'n'))), 'xml')
        .getBlockById('n')!
        .getFieldValue('NUM'),
    ).toBe(4);
    const stateful = open(workspace({ type: 'spin', id: 's', extraState: { turns: 2 } }));
    expect(() => writeXml(stateful)).toThrow(/brick "s".*only the app can write its state/);
  });

  test('XML in a string of JSON goes back into it', async () => {
    const program = await load(JSON.stringify({ level: 3, code: `<xml>${say('a', 'hi')}</xml>` }));
    program.setField('a', 'TEXT', 'bye');
    expect(outputsOf(program.toJSON().source)).toEqual(['blockly', 'xml']);
    expect(JSON.parse(strFromU8(await save(program, 'blockly')))).toEqual({
      level: 3,
      code: `<xml>${say('a', 'bye')}</xml>`,
    });
  });

  test('a file in a declared encoding is written so that it reads the same', async () => {
    const [head, tail] = `<?xml version="1.0" encoding="windows-1251"?><xml>${say('a', '|')}</xml>`.split('|');
    const program = await load(Buffer.concat([Buffer.from(head), Buffer.of(0xc4, 0xe0), Buffer.from(tail)]));
    expect(program.get('a')!.field('TEXT')).toBe('Да');
    const { document, warnings } = await readProgram(await save(program, 'xml'));
    expect({ text: document.bricks[0].fields!.TEXT, warnings }).toEqual({ text: 'Да', warnings: [] });
  });

  test('JSON in Shift-JIS says how to state its encoding, and then opens', async () => {
    const [head, tail] = JSON.stringify(workspace({ type: 'text', id: 'a', fields: { TEXT: '|' } })).split('|');
    const bytes = Buffer.concat([Buffer.from(head), Buffer.of(0x83, 0x5c), Buffer.from(tail)]);
    await expect(load(bytes)).rejects.toThrow('state its encoding');
    expect((await load(bytes, 'shift_jis')).get('a')!.field('TEXT')).toBe('ソ');
  });

  test.each([
    ['Snap!', '<project name="p" app="Snap! 9.0, https://snap.berkeley.edu" version="2"><notes/></project>'],
    ['Open Roberta', '<export xmlns="http://de.fhg.iais.roberta.blockly"><program><block_set/></program></export>'],
  ])('%s is refused by name', async (name, xml) => {
    await expect(load(xml)).rejects.toThrow(name);
  });

  test('an absurd number of items is refused by its limit', async () => {
    const xml = '<xml><block type="text_join"><mutation items="999999999"/></block></xml>';
    await expect(load(xml)).rejects.toThrow('the limit is 100,000');
  });
});

describe('a container', () => {
  const app = {
    'youngandroidproject/project.properties': 'name=Mine',
    'src/me/Mine/Screen1.scm': '#|\n$JSON\n{}\n|#',
    'src/me/Mine/Screen1.bky': `<xml>${say('a', 'one')}<yacodeblocks ya-version="1"></yacodeblocks></xml>`,
    'src/me/Mine/Help.bky': `<xml>${say('a', 'two')}</xml>`,
    'src/me/Mine/Empty.bky': '',
    'assets/note.txt': 'kept',
  };

  test('of App Inventor has a group a screen, and comes back whole', async () => {
    const program = await load(zip(app));
    expect(program.groups.map(({ title }) => title)).toEqual(['Screen1', 'Help', 'Empty']);
    expect(outputsOf(program.toJSON().source)).toEqual(['aia']);
    expect(Object.entries(texts(await save(program, 'aia')))).toEqual(Object.entries(app));
    await expect(save(program, 'xml')).rejects.toThrow(/several workspaces.*\.aia/);
  });

  test('takes an edit, and a new brick, into the screen where it was made', async () => {
    const program = await load(zip(app));
    program.setField(program.stacks[1].bricks[0].id, 'TEXT', 'deux');
    const { x, y } = program.groups[2];
    program.create('logic_null', { x: x + 30, y: y + 60 });
    expect(texts(await save(program, 'aia'))).toEqual({
      ...app,
      'src/me/Mine/Help.bky': `<xml>${say('a', 'deux')}</xml>`,
      'src/me/Mine/Empty.bky': expect.stringMatching(/^<xml.*"logic_null".*<yacodeblocks/s),
    });
  });

  test('differs by the screen that a new stack or a note would be saved in', async () => {
    const withNewIn = async (screen: number) => {
      const program = await load(zip(app));
      const { x, y } = program.groups[screen];
      program.create('logic_null', { x: x + 30, y: y + 60 });
      program.setNote('new', { x: x + 30, y: y + 90, text: 'mind' });
      return program;
    };
    const { moved, other } = diffPrograms(await withNewIn(0), await withNewIn(1));
    expect(moved).toHaveLength(1);
    expect(other.map(({ change, group }) => `${change} ${group}`)).toEqual(['removed Screen1', 'added Help']);
  });

  test('refuses a renamed screen, whose file would keep its name', async () => {
    const document = (await load(zip(app))).toJSON();
    const groups = document.groups!.map((group) => ({ ...group, title: group.title.replace('Help', 'Aid') }));
    await expect(writeProgram({ ...document, groups }, 'aia')).rejects.toThrow('the group "Aid"');
  });

  test('is not kept around a Masonry document, which would be overwritten in another format', async () => {
    const program = await load(zip({ 'mine.masonry.json': JSON.stringify(open(XML).toJSON()) }));
    expect(outputsOf(program.toJSON().source)).toEqual(['xml', 'blockly']);
  });

  test('of MakeCode is told by its layout, whatever else it holds', async () => {
    const files = {
      'p/pxt.json': '{}',
      'p/main.blocks': `<xml>${say('a', 'hi')}</xml>`,
      'p/old/main.blocks': '<xml/>',
    };
    const program = await load(zip(files));
    program.setField('a', 'TEXT', 'bye');
    expect(outputsOf(program.toJSON().source)).toEqual(['zip', 'xml', 'blockly']);
    expect(texts(await save(program, 'zip'))).toEqual({ ...files, 'p/main.blocks': `<xml>${say('a', 'bye')}</xml>` });
  });

  test('of LEGO holds a Scratch project, which goes back into it', async () => {
    const program = await load(
      zip({ 'manifest.json': '{"name":"arm"}', 'scratch.sb3': sb3(game()), 'icon.svg': '<svg/>' }),
    );
    const saved = await save(program, 'llsp3');
    expect(texts(saved)).toMatchObject({ 'manifest.json': '{"name":"arm"}', 'icon.svg': '<svg/>' });
    expect((await load(unzipSync(saved)['scratch.sb3'])).toJSON().bricks).toEqual(program.toJSON().bricks);
  });

  test('names the member that is damaged, and is not made for a program that came without one', async () => {
    await expect(load(zip({ ...app, 'src/me/Mine/Help.bky': '<xml><block' }))).rejects.toThrow('Help.bky');
    await expect(save(open(XML), 'aia')).rejects.toThrow('came in a .aia file');
  });
});
