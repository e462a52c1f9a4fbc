import { API_VERSION, createEditor, MasonryError, standardExtensions } from '../index.js';
import type { Definition, EditorOptions, Extension, ExtensionContext } from '../index.js';
import type { ViewedBlock } from './block-class.js';
import { addBlockMethods } from './block-methods.js';
import { Bridge } from './bridge.js';
import { cleanUp } from './clean-up.js';
import { mirrorComments } from './comments.js';
import { withAppItems } from './context-menu.js';
import { MUTATE } from './describe-block.js';
import type { CustomFields } from './describe-field.js';
import { fieldEditors } from './fields/editors.js';
import { drawGrid } from './grid.js';
import { applyOptions, commandsLeftOut, type Stated } from './options.js';
import { addOtherMethods } from './other-methods.js';
import { addSelection } from './selection.js';
import { addStandIns, warner } from './stand-ins.js';
import { addTheme, lookOf } from './theme.js';
import { EMPTY_TRASH, PRESS, Toolbox } from './toolbox.js';
import type { Item } from './toolbox-items.js';
import type { Blockly, Workspace } from './types.js';
import { addViewport } from './viewport.js';

/** These would replace the program, or serve other languages. The app opens and saves for itself. */
const LEFT_OUT = ['files', 'recovery', 'source', 'diff', 'sprites', 'add-extension'].map((name) => `masonry.${name}`);

/** Those that a mutator's small editor has. */
const IN_MUTATOR = ['shell', 'editing', 'field-editors', 'fields', 'angle', 'matrix', 'keyboard', 'palette'].map(
  (name) => `masonry.${name}`,
);

async function standardSet({ isMutator }: Workspace): Promise<Extension[]> {
  const { default: all } = await (standardExtensions as () => Promise<{ default: Extension[] }>)();
  return all.filter(({ id }) => (isMutator ? IN_MUTATOR.includes(id) : !LEFT_OUT.includes(id)));
}

async function mutate(bridge: Bridge, context: ExtensionContext, id: string): Promise<void> {
  const { openMutator } = await import('./mutator.js');
  const { Blockly, workspace, editor } = bridge;
  const block = workspace.getBlockById(id);
  if (!block?.isEditable()) return;
  const { theme, locale, motion } = editor;
  const options = { theme, locale, motion, renderer: 'canvas', fields: bridge.fields.custom } as const;
  await openMutator(bridge, context, block, async (inner, host) => {
    const shown = await attach(Blockly, inner, host, { ...options, onError: ({ error }) => context.report(error) });
    return shown.editor;
  });
}

/** Lets `program.create` name any type. The brick gets its true shape as soon as its block exists. */
function anyType({ Blocks }: Blockly): Definition[] {
  return Object.keys(Blocks).map((type) => ({ type, kind: 'statement', parts: [type], hidden: true }));
}

/** Gives the workspace and its blocks what rendered ones have. */
function addView(bridge: Bridge, context: ExtensionContext, stated: Stated): void {
  const { workspace, editor } = bridge;
  addViewport(bridge, context);
  addSelection(bridge, context);
  addBlockMethods(bridge);
  applyOptions(bridge, context, stated);
  mirrorComments(bridge, context);
  context.addMenuRule((items, request) => withAppItems(bridge, items, request));
  if (!workspace.options.hasTrashcan) context.addStyle('.view > .bin { display: none !important; }');
  const dispose = workspace.dispose.bind(workspace);
  Object.assign(workspace, {
    cleanUp: () => cleanUp(bridge),
    dispose(): void {
      editor.destroy();
      dispose();
    },
  });
}

/** The bridge's own words arrive late, and change with the editor's locale. */
function followLanguage(bridge: Bridge, context: ExtensionContext, toolbox: Toolbox): void {
  let spoken = context.t('Change the shape');
  context.on('options', () => {
    if (spoken === context.t('Change the shape')) return;
    spoken = context.t('Change the shape');
    toolbox.show();
    for (const block of bridge.workspace.getAllBlocks(false) as ViewedBlock[])
      if (block.mutatorTypes) bridge.mirror.touch(block.id);
    bridge.catchUp();
  });
}

/** Shows a headless workspace in a new editor. */
export async function attach(
  Blockly: Blockly,
  workspace: Workspace,
  host: HTMLElement,
  { fields, ...options }: EditorOptions & { readonly fields?: CustomFields },
  stated: Stated = {},
): Promise<Bridge> {
  const { gridOptions, hasTrashcan } = workspace.options;
  const leftOut = commandsLeftOut(workspace.options, stated);
  const standard = await standardSet(workspace);
  const editor = await createEditor(host, {
    readOnly: workspace.options.readOnly,
    direction: workspace.RTL ? 'rtl' : 'ltr',
    theme: lookOf(Blockly, workspace.options.theme),
    ...options,
    definitions: anyType(Blockly),
    extensions: [standard, options.extensions ?? []],
  });
  let bridge: Bridge | undefined;
  let toolbox: Toolbox | undefined;
  await editor.extensions.add({
    id: 'masonry.blockly',
    version: '1.0.0',
    apiVersion: API_VERSION,
    eager: true,
    // All the standard extensions share one table of texts, which has the bridge's too.
    loadStrings: standard[0]!.loadStrings,
    contributes: {
      commands: [
        { id: PRESS, title: 'Press', hidden: true },
        { id: MUTATE, title: 'Change the shape', hidden: true, when: ['editable'] },
        ...(hasTrashcan ? [{ id: EMPTY_TRASH, title: 'Empty the trash', when: ['editable'] }] : []),
        ...leftOut,
      ],
      overlays: gridOptions.spacing > 0 ? [{ id: 'grid', behind: true }] : [],
    },
    load: () => ({
      start(context) {
        bridge = new Bridge(Blockly, workspace, context, fields);
        const warn = warner();
        const standIns = addStandIns(bridge, context, host, warn);
        toolbox = new Toolbox(bridge, context, warn);
        Object.assign(toolbox.samples.flyout, standIns);
        addView(bridge, context, stated);
        followLanguage(bridge, context, toolbox);
        addTheme(bridge, () => {
          editor.theme = options.theme ?? lookOf(Blockly, workspace.options.theme);
          toolbox!.show();
        });
        addOtherMethods(bridge, host, warn);
      },
      overlays: { grid: (_, layer) => drawGrid(bridge!, layer) },
      commands: {
        ...Object.fromEntries(leftOut.map(({ id }) => [id, () => undefined])),
        [EMPTY_TRASH]: () => toolbox!.trash?.emptyContents(),
        [PRESS]: (_, item) => toolbox!.press(item as Item),
        [MUTATE]: (context, pressed) => mutate(bridge!, context, (pressed as { brick: string }).brick),
      },
    }),
  });
  if (bridge && toolbox) {
    await editor.extensions.add(fieldEditors(bridge));
    return bridge;
  }
  const cause = editor.extensions.list().at(-1)?.error;
  editor.destroy();
  throw new MasonryError('unsupported', `The bridge to Blockly did not start. ${cause?.message ?? ''}`, { cause });
}
