import type { Container } from 'pixi.js';
import { checkDefinitions } from '../model/check-definition.js';
import { MasonryError } from '../model/error.js';
import { CanvasStage } from '../stage/canvas-stage.js';
import { Chrome } from '../stage/chrome.js';
import { GuestStage } from '../stage/guest-stage.js';
import type { Stage } from '../stage/stage.js';
import { WiredEditor } from './editor.js';
import type { Editor } from './interfaces.js';
import type { EditorOptions, Mounted, MountOptions } from './options.js';
import { defaultLocale } from './settings.js';
import { startTimer } from '../stage/page.js';

/**
 * For how many milliseconds creation waits for the back end and for extensions. Some bundlers deadlock a lazy import
 * that is awaited at the top level of a page, and a slow network should not hold up the host either.
 */
const PATIENCE = 3000;

async function assemble(host: Element, options: EditorOptions, stageOf: (chrome: Chrome) => Stage): Promise<Editor> {
  checkDefinitions(options.definitions ?? []);
  const { signal } = options;
  signal?.throwIfAborted();
  const chrome = new Chrome(host);
  let editor: Editor | undefined;
  let timer: number | undefined;
  const remove = (): void => {
    editor?.destroy();
    chrome.element.remove();
  };
  signal?.addEventListener('abort', remove, { once: true });
  try {
    const stage = stageOf(chrome);
    editor = new WiredEditor(chrome, stage, options);
    editor.locale = options.locale ?? defaultLocale(host);
    editor.direction = options.direction ?? 'auto';
    editor.theme = options.theme ?? 'auto';
    editor.readOnly = options.readOnly ?? false;
    editor.motion = options.motion ?? true;
    if (options.limits) editor.program.limits = options.limits;
    const patience = new Promise<void>((resolve) => (timer = startTimer(resolve, PATIENCE)));
    await Promise.race([Promise.all([stage.ready, editor.extensions.add(options.extensions ?? [])]), patience]);
    signal?.throwIfAborted();
    return editor;
  } catch (error) {
    remove();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

export async function createOnCanvas(host: HTMLElement, options: EditorOptions): Promise<Editor> {
  const { renderer = 'auto', readOnly = false } = options;
  if (typeof host?.append !== 'function') throw new MasonryError('invalid', `An editor needs an element, not ${host}.`);
  if (!['auto', 'webgl', 'canvas'].includes(renderer))
    throw new MasonryError('invalid', `The renderer is "auto", "webgl" or "canvas", not "${renderer}".`);
  return assemble(host, options, ({ view }) => new CanvasStage(view, renderer, readOnly));
}

/** Puts an editor into a Container of the host's own Pixi application, under its transforms, ticker and renderer. */
export async function mountEditor(parent: Container, options: MountOptions): Promise<Editor & Mounted> {
  const { renderer, ticker } = options.app;
  let stage!: GuestStage;
  const editor = await assemble(
    renderer.canvas.parentElement ?? renderer.canvas.ownerDocument.body,
    options,
    (chrome) => {
      stage = new GuestStage(chrome, { renderer, ticker });
      parent.addChild(stage.container);
      stage.resize(options.width, options.height);
      return stage;
    },
  );
  stage.container.once('destroyed', () => editor.destroy());
  return Object.assign(editor, { container: stage.container, resize: stage.resize.bind(stage) });
}
