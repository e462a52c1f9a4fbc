// The pages whose weight is measured. Each shows one brick, and sets `ready` once its picture has settled.

const DOCUMENT = JSON.stringify({
  format: 'masonry',
  version: 1,
  stacks: [{ x: 0, y: 0, bricks: ['a'] }],
  bricks: [{ id: 'a', type: 'step' }],
});

function masonry(options: string): string {
  return `import { createEditor } from 'pixi-masonry';
    const definitions = [{ type: 'step', kind: 'statement', parts: ['step', { field: 'by' }] }];
    const editor = await createEditor(document.getElementById('host'), { definitions, ${options} });
    await editor.open(${JSON.stringify(DOCUMENT)});
    await editor.settled();
    window.ready = true;`;
}

// Its sounds and pictures are left out, since it would fetch them from another site.
const BLOCKLY = `import * as Blockly from 'blockly/core';
  import 'blockly/blocks';
  import * as English from 'blockly/msg/en';
  Blockly.setLocale(English);
  const toolbox = { kind: 'flyoutToolbox', contents: [{ kind: 'block', type: 'text_print' }] };
  const workspace = Blockly.inject('host', { toolbox, sounds: false, media: './' });
  Blockly.serialization.workspaces.load({ blocks: { blocks: [{ type: 'text_print' }] } }, workspace);
  await Blockly.renderManagement.finishQueuedRenders();
  window.ready = true;`;

/** The script of each page, by its name. */
export const PAGES: Readonly<Record<string, string>> = {
  bare: masonry(`extensions: [], renderer: 'canvas'`),
  canvas: masonry(`renderer: 'canvas'`),
  webgl: masonry(`renderer: 'webgl'`),
  spanish: masonry(`renderer: 'canvas', locale: 'es'`),
  blockly: BLOCKLY,
};
