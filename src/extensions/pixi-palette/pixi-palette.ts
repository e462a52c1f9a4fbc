import { Container } from 'pixi.js';
import type { Extension, ExtensionContext, MountOptions, PaletteEntry } from '../../editor/api.js';
import { open } from '../shared/lifetimes.js';
import { withCommands } from '../shared/manifest.js';
import { perEditor } from '../shared/per-editor.js';
import { fillBin } from './bin.js';
import { Hand } from './hand.js';
import { HostScene } from './host-scene.js';
import { optionMenu } from './option-menu.js';
import { PaletteView, type PaletteSettings } from './palette-view.js';

/** Options of `createPixiPalette`. The size is in the palette's own units. */
export interface PixiPaletteOptions extends Pick<MountOptions, 'app' | 'width' | 'height'> {
  /** Left out, it lists the language by category. Buttons are not shown. */
  readonly entries?: readonly PaletteEntry[];
}

/**
 * A palette and a bin, to add anywhere in the editor's scene. Each emits `bricksover` when bricks that it would
 * delete come over it, and `bricksout` when they leave or are dropped. They are destroyed with the editor.
 */
export interface PixiPalette {
  /** Its origin is its top left corner. */
  readonly container: Container;
  /** Its origin is its centre. */
  readonly bin: Container;
  /** What it lists. Undefined is the language, by category. */
  entries: readonly PaletteEntry[] | undefined;
  resize(width: number, height: number): void;
}

/** A context that also ends when the host destroys a Container. */
function during(context: ExtensionContext, container: Container): ExtensionContext {
  const { inner, end } = open(context);
  container.once('destroyed', end);
  context.own(() => container.off('destroyed', end));
  return inner;
}

/** The extension for one editor, and the host's handle on it. */
export function pixiPalette({ app, width, height, entries }: PixiPaletteOptions): {
  readonly extension: Extension;
  readonly palette: PixiPalette;
} {
  const container = new Container({ label: 'palette' });
  const bin = new Container({ label: 'bin' });
  const settings: PaletteSettings = { width, height, entries };
  const sceneOf = perEditor((context) => new HostScene(context, app));
  let view: PaletteView | undefined;

  function start(context: ExtensionContext): void {
    const scene = sceneOf(context);
    const hand = new Hand(context, scene);
    // That is the bin of the standard extensions, which is DOM.
    context.addStyle('.view > .bin { display: none !important; }');
    if (!bin.destroyed) fillBin(during(context, bin), scene, hand, bin);
    if (container.destroyed) return;
    const inner = during(context, container);
    view = new PaletteView(inner, scene, hand, container, settings);
    inner.own(() => (view = undefined));
  }

  const extension = withCommands(
    'pixi-palette',
    { palette: { title: 'Add a brick', keys: ['p'], when: ['editable', '!moving'], run: () => view?.focus() } },
    { start, fieldEditors: { options: (context, edit) => optionMenu(context, sceneOf(context), edit) } },
    { requires: ['keyboard'], contributes: { fieldEditors: [{ id: 'options' }] } },
  );
  const change = (changed: Partial<PaletteSettings>): void => {
    Object.assign(settings, changed);
    view?.invalidate();
  };
  const palette: PixiPalette = {
    container,
    bin,
    get entries() {
      return settings.entries;
    },
    set entries(given) {
      change({ entries: given });
    },
    resize: (newWidth, newHeight) => change({ width: newWidth, height: newHeight }),
  };
  return { extension, palette };
}
