import * as Blockly from 'blockly';
import { expect } from 'vitest';
import { readBlocklyJson, readBlocklyXml } from '../../src/formats/blockly/read-blockly.js';
import { writeBlockly } from '../../src/formats/blockly/write-blockly.js';
import { writeXmlFiles } from '../../src/formats/blockly/write-xml.js';
import type { Definition } from '../../src/model/definition.js';
import type { MasonryDocument } from '../../src/model/document.js';
import { Program } from '../../src/model/program.js';
import { finish } from '../../src/model/read-document.js';

export const workspace = (...blocks: object[]) => ({ blocks: { languageVersion: 0, blocks } });
export const number = (NUM: number, id?: string) => ({ type: 'math_number', id, fields: { NUM } });

/** Text is read as XML, and anything else as JSON. */
export function read(file: unknown, definitions: readonly Definition[] = []): MasonryDocument {
  const reading = { measure: undefined, definitions, warnings: [] };
  if (typeof file === 'string') return finish(readBlocklyXml([{ text: file }], reading));
  return finish(readBlocklyJson(JSON.parse(JSON.stringify(file)), reading));
}

export function open(file: unknown, definitions: readonly Definition[] = []): Program {
  const program = new Program({ definitions });
  program.load(read(file, definitions));
  return program;
}

/** Goes by way of a saved Masonry document. */
export function write(program: Program): Record<string, unknown> {
  const saved = JSON.parse(JSON.stringify(program.toJSON())) as MasonryDocument;
  return JSON.parse(writeBlockly(saved)) as Record<string, unknown>;
}

export function writeXml(program: Program): string {
  return writeXmlFiles(JSON.parse(JSON.stringify(program.toJSON())) as MasonryDocument)[0]!;
}

export function loadInBlockly(program: Program, form: 'json' | 'xml' = 'json'): Blockly.Workspace {
  const peer = new Blockly.Workspace();
  Blockly.Events.disable();
  try {
    if (form === 'json') Blockly.serialization.workspaces.load(write(program), peer);
    else Blockly.Xml.domToWorkspace(Blockly.utils.xml.textToDom(writeXml(program)), peer);
  } finally {
    Blockly.Events.enable();
  }
  return peer;
}

/** Passes if Blockly has every brick where Masonry has it, with the same fields and states. */
export function expectSeen(program: Program, form: 'json' | 'xml' = 'json'): void {
  const peer = loadInBlockly(program, form);
  const { bricks, stacks } = program.toJSON();
  const expectChain = (ids: string[]) =>
    ids.forEach((id, at) => expect(peer.getBlockById(id)!.getNextBlock()?.id).toBe(ids[at + 1]));
  expect(
    peer
      .getTopBlocks()
      .map(({ id }) => id)
      .sort(),
  ).toEqual(stacks.map((stack) => stack.bricks[0]).sort());
  for (const stack of stacks) expectChain(stack.bricks);
  for (const { id, type, shadow, fields, args, nests, disabled, suspended, folded, comment } of bricks) {
    const block = peer.getBlockById(id)!;
    if (shadow && !block) continue;
    expect({
      type: block.type,
      isEnabled: block.isEnabled(),
      isCollapsed: block.isCollapsed(),
      getCommentText: block.getCommentText(),
    }).toEqual({ type, isEnabled: !disabled && !suspended, isCollapsed: !!folded, getCommentText: comment ?? null });
    for (const [name, value] of Object.entries(fields ?? {}))
      expect(name === 'VAR' ? block.getField(name)!.getText() : block.getFieldValue(name)).toBe(value);
    for (const [name, content] of Object.entries({ ...args, ...nests })) {
      expect(block.getInputTargetBlock(name)?.id).toBe([content].flat()[0]);
      expectChain([content].flat());
    }
  }
}

export const XML = `<xml xmlns="https://developers.google.com/blockly/xml">
  <variables><variable id="v">size</variable></variables>
  <comment id="note" x="400" y="5" w="120" h="60">a &amp; b</comment>
  <block type="procedures_defnoreturn" id="def" x="0" y="0">
    <mutation><arg name="size" varid="v"/></mutation>
    <field name="NAME">grow</field>
    <comment pinned="true" w="90" h="40">Grows.</comment>
    <statement name="STACK">
      <block type="controls_if" id="if" collapsed="true">
        <mutation elseif="1" else="1"/>
        <statement name="ELSE">
          <block type="math_change" id="change" disabled="true">
            <field name="VAR">total</field>
            <value name="DELTA">
              <shadow type="math_number" id="one"><field name="NUM">1</field></shadow>
              <block type="variables_get" id="get"><field name="VAR" id="v">size</field></block>
            </value>
          </block>
        </statement>
      </block>
    </statement>
  </block>
  <block type="procedures_callnoreturn" id="call" x="0" y="500">
    <mutation name="grow"><arg name="size"/></mutation>
    <value name="ARG0">
      <block type="text_charAt" id="letter"><mutation at="false"/><field name="WHERE">LAST</field></block>
    </value>
    <next><block type="lists_getIndex" id="remove">
      <mutation statement="true" at="true"/><field name="MODE">REMOVE</field><field name="WHERE">FROM_END</field>
    </block></next>
  </block>
</xml>`;
