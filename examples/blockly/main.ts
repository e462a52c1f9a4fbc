import * as Blockly from 'blockly';
import { javascriptGenerator } from 'blockly/javascript';
import { pythonGenerator } from 'blockly/python';
import type { Editor } from 'pixi-masonry';
import { inject } from 'pixi-masonry/blockly';
import { program, toolbox } from './app.js';

const find = (selector: string): HTMLElement => document.querySelector(selector)!;
const controls = find('.controls');
// Blockly would fetch pictures and sounds for these three.
const options = { toolbox, media: './', sounds: false, trashcan: false, comments: false };

let workspace: Blockly.WorkspaceSvg | undefined;
let editor: Editor | undefined;
let timer = 0;
let isOpening = false;

function showCode(): void {
  find('#javascript').textContent = javascriptGenerator.workspaceToCode(workspace);
  find('#python').textContent = pythonGenerator.workspaceToCode(workspace);
}

/** Opens a saved workspace in the editor that is chosen. */
async function open(saved: object): Promise<void> {
  if (isOpening) return;
  isOpening = true;
  find('output').textContent = 'Opening…';
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  clearTimeout(timer);
  editor?.destroy();
  workspace?.dispose();
  editor = undefined;

  // This is the one call that differs.
  if (find('[value=masonry]').matches(':checked')) ({ workspace, editor } = await inject(Blockly, 'editor', options));
  else workspace = Blockly.inject('editor', options);

  const start = performance.now();
  Blockly.serialization.workspaces.load(saved, workspace);
  await (editor?.settled() ?? Blockly.renderManagement.finishQueuedRenders());
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  find('output').textContent = `Opened ${workspace.getAllBlocks().length.toLocaleString('en')} blocks in ${seconds} s`;
  isOpening = false;

  showCode();
  workspace.addChangeListener((event) => {
    if (event.isUiEvent) return;
    clearTimeout(timer);
    timer = window.setTimeout(showCode, 100);
  });
}

// A click while a program opens does nothing. Disabling the controls would lose the keyboard's focus.
controls.addEventListener('click', (event) => isOpening && event.preventDefault());
controls.addEventListener('change', () => open(Blockly.serialization.workspaces.save(workspace!)));
find('#many').addEventListener('click', () => open(program(1000)));
await open(program(1));
