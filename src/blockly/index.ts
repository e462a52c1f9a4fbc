import { MasonryError, type Editor, type EditorOptions, type FieldPart } from '../index.js';
import { attach } from './attach.js';
import type { Blockly, Workspace as Headless } from './types.js';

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

/** A field of a Blockly block. Test it with `instanceof`, or by its name and its block's type. */
export interface BlocklyField {
  readonly name?: string | undefined;
  getValue(): unknown;
  getSourceBlock(): { readonly id: string; readonly type: string } | null;
}

/** The editor's options, and the bridge's. */
export interface BridgeOptions extends Omit<EditorOptions, 'definitions'> {
  /**
   * Gives a field another look and editor, such as `{ widget: 'piano' }`. What it returns goes over the part that the
   * field would have had. It is asked whenever the field's block changes.
   */
  fields?(field: BlocklyField): Omit<FieldPart, 'field'> | undefined;
}

/** Blockly's own dialogs and toasts, such as the one that asks for a variable's name, lie on the page. */
function preparePage({ Css, utils }: Blockly, { options }: Headless, body: HTMLElement): void {
  // Before Blockly 13 the style takes no element, and a toast needs no live region.
  Reflect.apply(Css.inject, Css, [...(Css.inject.length > 2 ? [body] : []), options.hasCss, options.pathToMedia]);
  utils.aria.initializeGlobalAriaLiveRegion?.(body as HTMLDivElement);
}

/** Stands in for `Blockly.inject(host, options)`. `editorOptions` go to the editor, and its `extensions` are added. */
export async function inject<Options, Workspace>(
  module: BlocklyModule<Options, Workspace>,
  host: Element | string,
  options?: NoInfer<Options>,
  editorOptions: BridgeOptions = {},
): Promise<Injected<Workspace>> {
  const Blockly = module as unknown as Blockly;
  if (typeof Blockly?.Workspace !== 'function')
    throw new MasonryError('invalid', 'The first argument of inject is the Blockly module.');
  const { document } = globalThis;
  const element = typeof host === 'string' ? (document.getElementById(host) ?? document.querySelector(host)) : host;
  if (!element) throw new MasonryError('not-found', `No element has the id or the selector "${String(host)}".`);
  const workspace = new Blockly.Workspace(new Blockly.Options(options ?? {}));
  try {
    preparePage(Blockly, workspace, document.body);
    const { editor } = await attach(Blockly, workspace, element as HTMLElement, editorOptions, options ?? {});
    return { workspace: workspace as Workspace, editor };
  } catch (error) {
    workspace.dispose();
    throw error;
  }
}
