import type { CanvasRenderer } from 'pixi.js';
import type { Selection } from '../interaction/selection.js';
import type { Layout } from '../layout/layout.js';
import { LIGHT_THEME } from '../layout/theme.js';
import type { Definition } from '../model/definition.js';
import { Program } from '../model/program.js';
import type { BrickState } from '../scene/appearance.js';
import type { Camera } from '../scene/camera.js';
import { createTileRenderer, type BackEnd } from '../scene/renderers.js';
import type { Stats } from '../scene/scene.js';
import { CanvasStage } from './canvas-stage.js';
import { Chrome } from './chrome.js';
import { Controls } from './controls.js';
import { Emitter } from './emitter.js';
import type { EditorEvents, OpenResult } from './events.js';
import { Opener, type OpenOptions, type Source } from './opener.js';
import type { Stage } from './stage.js';
import { Workspace } from './workspace.js';

export interface EditorOptions {
  readonly definitions?: readonly Definition[];
  readonly renderer?: BackEnd | 'auto';
  readonly readOnly?: boolean;
}

export class Editor {
  readonly program: Program;
  readonly layout: Layout;
  readonly camera: Camera;
  readonly selection: Selection;
  private readonly life = new AbortController();
  private readonly events = new Emitter<EditorEvents>((error, type) =>
    type === 'error' ? console.error(error) : this.report(error),
  );
  private readonly workspace: Workspace;
  private readonly controls: Controls;
  private readonly opener: Opener;

  constructor(
    private readonly chrome: Chrome,
    stage: Stage,
    tiles: CanvasRenderer,
    options: EditorOptions,
  ) {
    const { events, life } = this;
    const report = (error: unknown): void => this.report(error);
    this.program = new Program({ definitions: options.definitions, onError: report });
    this.workspace = new Workspace(this.program, stage, tiles, LIGHT_THEME, events, report, life.signal);
    this.layout = this.workspace.layout;
    this.camera = this.workspace.camera;
    this.controls = new Controls(this.workspace, chrome, events, life.signal);
    this.controls.readOnly = options.readOnly ?? false;
    this.selection = this.controls.selection;
    this.opener = new Opener(this.workspace, events, life.signal);
    this.program.onChange((event) => events.emit('change', event));
  }

  get renderer(): BackEnd {
    return this.workspace.stage.backEnd;
  }

  get stats(): Stats {
    return this.workspace.stats;
  }

  on<Type extends keyof EditorEvents>(type: Type, listener: (event: EditorEvents[Type]) => void): () => void {
    return this.events.on(type, listener);
  }

  open(source: Source, options?: OpenOptions): Promise<OpenResult> {
    return this.opener.open(source, options);
  }

  settled(): Promise<void> {
    return this.workspace.settled();
  }

  rectOf(id: string): DOMRect {
    const { scene, stage } = this.workspace;
    const { x, y, width, height } = this.layout.rectOf(id);
    const shift = scene.lift?.carries(this.program.tree.need(id)) ? scene.lift.offset : { x: 0, y: 0 };
    const a = stage.toClient(this.camera.toView({ x: x + shift.x, y: y + shift.y }));
    const b = stage.toClient(this.camera.toView({ x: x + shift.x + width, y: y + shift.y + height }));
    return new DOMRect(a.x, a.y, b.x - a.x, b.y - a.y);
  }

  mark(state: 'executing' | 'highlighted' | 'hidden', ids: Iterable<string>): void {
    const { scene } = this.workspace;
    const marked = scene.appearance.marked[state];
    scene.repaint(marked);
    marked.clear();
    for (const id of ids) marked.add(id);
    scene.repaint(marked);
  }

  statesOf(id: string): BrickState[] {
    return this.workspace.scene.appearance.statesOf(this.program.tree.need(id));
  }

  destroy(): void {
    if (this.life.signal.aborted) return;
    this.controls.cancel();
    this.life.abort();
    this.events.clear();
    this.chrome.element.remove();
    this.workspace.destroy();
  }

  private report(error: unknown): void {
    if (!this.events.emit('error', { error })) console.error(error);
  }
}

export async function createEditor(host: HTMLElement, options: EditorOptions = {}): Promise<Editor> {
  const chrome = new Chrome();
  host.append(chrome.element);
  const stage = await CanvasStage.create(chrome.view, options.renderer ?? 'auto', options.readOnly ?? false);
  return new Editor(chrome, stage, await createTileRenderer(), options);
}
