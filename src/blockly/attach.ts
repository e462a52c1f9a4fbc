import { API_VERSION, createEditor, MasonryError, standardExtensions } from '../index.js';
import type { Definition, EditorOptions, Extension } from '../index.js';
import { Bridge } from './bridge.js';
import { MENU_EDITOR } from './describe-field.js';
import { editMenu } from './menu-editor.js';
import { PRESS, Toolbox } from './toolbox.js';
import type { Item } from './toolbox-items.js';
import type { Blockly, Workspace } from './types.js';

/** These would replace the program, or serve other languages. The app opens and saves for itself. */
const LEFT_OUT = ['files', 'recovery', 'source', 'diff', 'sprites', 'add-extension'].map((name) => `masonry.${name}`);

async function standardSet(): Promise<Extension[]> {
  const { default: all } = await (standardExtensions as () => Promise<{ default: Extension[] }>)();
  return all.filter(({ id }) => !LEFT_OUT.includes(id));
}

/** Lets `program.create` name any type. The brick gets its true shape as soon as its block exists. */
function standIns({ Blocks }: Blockly): Definition[] {
  return Object.keys(Blocks).map((type) => ({ type, kind: 'statement', parts: [type], hidden: true }));
}

/** Shows a headless workspace in a new editor. */
export async function attach(
  Blockly: Blockly,
  workspace: Workspace,
  host: HTMLElement,
  options: EditorOptions,
): Promise<Bridge> {
  const editor = await createEditor(host, {
    readOnly: workspace.options.readOnly,
    ...options,
    definitions: standIns(Blockly),
    extensions: [standardSet, options.extensions ?? []],
  });
  let bridge: Bridge | undefined;
  let toolbox: Toolbox | undefined;
  await editor.extensions.add({
    id: 'masonry.blockly',
    version: '1.0.0',
    apiVersion: API_VERSION,
    eager: true,
    contributes: { fieldEditors: [{ id: MENU_EDITOR }], commands: [{ id: PRESS, title: 'Press', hidden: true }] },
    load: () => ({
      start(context) {
        bridge = new Bridge(Blockly, workspace, context);
        toolbox = new Toolbox(bridge, context);
        Object.assign(workspace, { isDragging: () => context.frame.hasAttribute('data-moving') });
      },
      commands: { [PRESS]: (_, item) => toolbox!.press(item as Item) },
      fieldEditors: { [MENU_EDITOR]: (context, edit) => editMenu(bridge!, context, edit) },
    }),
  });
  if (bridge && toolbox) return bridge;
  const cause = editor.extensions.list().at(-1)?.error;
  editor.destroy();
  throw new MasonryError('unsupported', `The bridge to Blockly did not start. ${cause?.message ?? ''}`, { cause });
}
