import * as Blockly from 'blockly';
import { expect, test } from 'vitest';
import { convertBlockly } from '../../src/formats/blockly/convert-blockly.js';

const blocks = [{ type: 'hop', message0: 'hop %1', args0: [{ type: 'input_value', name: 'BY' }], nextStatement: null }];
const messages = { MOVES: 'Moves' };

const HOP = `<block type="hop" gap="8">
  <value name="BY"><shadow type="math_number"><field name="NUM">3</field></shadow></value>
</block>`;
const XML = `<xml xmlns="https://developers.google.com/blockly/xml" id="toolbox" style="display: none">
  <!-- A comment. -->
  <category name="%{BKY_MOVES}" colour="120">
    <label text="Hops &amp; skips"></label>
    ${HOP}
    <sep gap="32"></sep>
    <button text="Help" callbackKey="help"></button>
    <block type="text"><field name="TEXT">a&#160;&lt; b</field></block>
    <category name="Rare" categorystyle="logic_category">
      <block type="controls_if">
        <mutation elseif="1" else="1"></mutation>
        <value name="IF0"><block type="logic_boolean"><field name="BOOL">FALSE</field></block></value>
        <statement name="DO0"><block type="text_print"><next><block type="text_print"></block></next></block></statement>
      </block>
      <block type="lists_create_with"><mutation items="0"></mutation></block>
      <block type="logic_null" disabled="true"></block>
      <block type="variables_get"><field name="VAR" variabletype="Dog">rex</field></block>
    </category>
  </category>
  <sep></sep>
  <category name="Secret" hidden="true"><block type="logic_negate"></block></category>
  <category name="Variables" custom="VARIABLE"></category>
  <category name="Functions" custom="PROCEDURE"></category>
</xml>`;

const block = (type: string, rest = {}) => ({ kind: 'block', type, ...rest });
const category = (name: string, rest: object, ...contents: object[]) => ({ kind: 'category', name, ...rest, contents });
const hop = block('hop', { inputs: { BY: { shadow: { type: 'math_number', fields: { NUM: 3 } } } } });
const JSON_TOOLBOX = {
  contents: [
    category(
      '%{BKY_MOVES}',
      { colour: 120 },
      { kind: 'label', text: 'Hops & skips' },
      hop,
      { kind: 'sep' },
      { kind: 'button', text: 'Help', callbackKey: 'help' },
      block('text', { fields: { TEXT: 'a\u00a0< b' } }),
      category(
        'Rare',
        { categorystyle: 'logic_category' },
        block('controls_if', {
          extraState: { elseIfCount: 1, hasElse: true },
          inputs: {
            IF0: { block: { type: 'logic_boolean', fields: { BOOL: 'FALSE' } } },
            DO0: { block: { type: 'text_print', next: { block: { type: 'text_print' } } } },
          },
        }),
        block('lists_create_with', { extraState: { itemCount: 0 } }),
        block('logic_null', { disabled: true }),
        block('variables_get', { fields: { VAR: { name: 'rex', type: 'Dog' } } }),
      ),
    ),
    { kind: 'sep' },
    category('Secret', { hidden: true }, block('logic_negate')),
    category('Variables', { custom: 'VARIABLE' }),
    category('Functions', { custom: 'PROCEDURE' }),
  ],
};

const convert = (toolbox: unknown) => convertBlockly({ blocks, toolbox, messages });
const element = Blockly.utils.xml.textToDom(XML);
const page = element.ownerDocument.implementation.createHTMLDocument();
page.body.innerHTML = XML;

test.each([
  ['text', XML],
  ['an element', element],
  ['a document', element.ownerDocument],
  ['an element of an HTML page', page.getElementById('toolbox')],
])('an XML toolbox as %s gives what the equal JSON does', (_, toolbox) => {
  const converted = convert(toolbox);
  expect(converted).toEqual(convert(JSON_TOOLBOX));
  const titles = converted.categories.map(({ title }) => title);
  expect(titles).toEqual(['Moves', 'Moves / Rare', 'Secret', 'Variables', 'Functions']);
});

test('a toolbox without categories, and an item with "blockxml", give a plain block its shadows', () => {
  const expected = convert([hop]);
  expect(expected.snippets).toEqual([]);
  expect(convert(`<xml>${HOP}</xml>`)).toEqual(expected);
  expect(convert([{ kind: 'block', blockxml: HOP }])).toEqual(expected);
  expect(convert([{ kind: 'block', blockxml: Blockly.utils.xml.textToDom(HOP) }])).toEqual(expected);
});

test.each([
  ['<xml>\n<category></xml>', 'The toolbox cannot be read. Malformed XML at line 2'],
  ['<xml><category>', 'stops short'],
  ['<category name="A"></category>', 'must be "xml", not "category"'],
  ['<xml><block></block></xml>', 'A <block> in the toolbox has no "type".'],
  ['{"contents":[]}', 'Pass JSON as an object.'],
  ['', 'must be XML'],
  [null, 'must be XML, or JSON with a list of "contents"'],
  [`<xml>${'<category>'.repeat(50)}${'</category>'.repeat(50)}</xml>`, 'too deep'],
])('the faulty toolbox %# is refused with its reason', (toolbox, reason) => {
  expect(() => convert(toolbox)).toThrow(reason);
});
