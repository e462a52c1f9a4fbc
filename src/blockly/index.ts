import { MasonryError, type Editor, type EditorOptions } from '../index.js';
import { attach } from './attach.js';
import type { Blockly } from './types.js';

/** The app's own Blockly module, of version 11 or later. */
export interface BlocklyModule<Options, Workspace> {
  inject(container: Element | string, options?: Options): Workspace;
}

/** What `inject` gives. */
export interface Injected<Workspace> {
  /** A headless workspace with the methods of a rendered one. It is the model, and the editor is its view. */
  readonly workspace: Workspace;
  readonly editor: Editor;
}

/** Stands in for `Blockly.inject(host, options)`. `editorOptions` go to the editor, and its `extensions` are added. */
export async function inject<Options, Workspace>(
  module: BlocklyModule<Options, Workspace>,
  host: Element | string,
  options?: NoInfer<Options>,
  editorOptions: Omit<EditorOptions, 'definitions'> = {},
): Promise<Injected<Workspace>> {
  const Blockly = module as unknown as Blockly;
  if (typeof Blockly?.Workspace !== 'function')
    throw new MasonryError('invalid', 'The first argument of inject is the Blockly module.');
  const { document } = globalThis;
  const element = typeof host === 'string' ? (document.getElementById(host) ?? document.querySelector(host)) : host;
  if (!element) throw new MasonryError('not-found', `No element has the id or the selector "${String(host)}".`);
  const workspace = new Blockly.Workspace(new Blockly.Options(options ?? {}));
  try {
    const { editor } = await attach(Blockly, workspace, element as HTMLElement, editorOptions, options ?? {});
    return { workspace: workspace as Workspace, editor };
  } catch (error) {
    workspace.dispose();
    throw error;
  }
}
