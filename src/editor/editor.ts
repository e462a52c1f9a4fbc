import type { Container } from 'pixi.js';
import { GroupFocus } from '../interaction/group-focus.js';
import type { Selection } from '../interaction/selection.js';
import { cssColor } from '../layout/color.js';
import type { Direction } from '../layout/direction.js';
import type { Layout } from '../layout/layout.js';
import { colorOf, LIGHT_THEME, type Theme } from '../layout/theme.js';
import type { Definition } from '../model/definition.js';
import type { DocumentSource, MasonryDocument } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import type { Point } from '../model/point.js';
import { Program } from '../model/program.js';
import type { Problem } from '../model/worker-check.js';
import type { BrickState } from '../scene/appearance.js';
import type { Camera } from '../scene/camera.js';
import type { LiveView } from '../scene/holds.js';
import type { Stats } from '../scene/scene.js';
import type { Chrome } from '../stage/chrome.js';
import type { BackEnd } from '../stage/renderers.js';
import type { Stage } from '../stage/stage.js';
import { watchFonts } from '../stage/watch-fonts.js';
import { anySignal } from './any-signal.js';
import { Controls } from './controls.js';
import { Emitter } from './emitter.js';
import type { EditorEvents, OpenResult } from './events.js';
import type { Checks } from './extension-host/checks.js';
import { CommandRunner } from './extension-host/commands.js';
import { ExtensionSwitches } from './extension-host/extensions.js';
import { PanelDocks } from './extension-host/panels.js';
import { Registry } from './extension-host/registry.js';
import { CORE } from './extension-host/running.js';
import { Opener, type OpenOptions, type Source } from './files/opener.js';
import type { SaveChoice, SaveFormat, SaveOptions } from './files/save.js';
import type { Commands, Editor, Extensions, Panels } from './interfaces.js';
import type { EditorOptions } from './options.js';
import type { EditorParts } from './parts.js';
import { Settings } from './settings.js';
import type { ThemeChoice } from './themes.js';
import { Workspace } from './workspace.js';

/** A thin front that wires the parts of an editor together. */
export class WiredEditor implements Editor {
  readonly program: Program;
  readonly layout: Layout;
  readonly camera: Camera;
  readonly selection: Selection;
  readonly group: GroupFocus;
  readonly extensions: Extensions;
  readonly commands: Commands;
  readonly panels: Panels;
  private readonly life = new AbortController();
  private readonly parts: EditorParts;
  private readonly settings: Settings;
  private readonly opener: Opener;
  private readonly registry: Registry;
  private readonly warned = new Map<string, string>();
  private checks: Checks | undefined;

  constructor(chrome: Chrome, stage: Stage, options: EditorOptions) {
    const { signal } = this.life;
    const report = (error: unknown, extension?: string): void => {
      if (!events.emit('error', extension ? { error, extension } : { error })) console.error(error);
    };
    const events: Emitter<EditorEvents> = new Emitter((error, type) =>
      type === 'error' ? console.error(error) : report(error),
    );
    const program = (this.program = new Program({ definitions: options.definitions, onError: report }));
    const workspace = new Workspace(program, stage, LIGHT_THEME, events, report, signal);
    const controls = new Controls(workspace, chrome, events, signal);
    const conditions: EditorParts['conditions'] = new Set([
      ['editable', () => !controls.readOnly],
      ['selection', () => controls.selection.size > 0],
      ['bricks', () => program.size > 0],
      ['canUndo', () => program.canUndo],
      ['canRedo', () => program.canRedo],
      ['moving', () => controls.move !== undefined],
    ] as const);
    const parts = (this.parts = { editor: this, events, chrome, workspace, controls, conditions, signal });
    const registry: Registry = new Registry({
      parts,
      report,
      allowed: options.allowExtensions,
      translator: () => this.settings.translator,
      changed: () => events.emit('extensions', {}),
    });
    this.layout = workspace.layout;
    this.camera = workspace.camera;
    this.selection = controls.selection;
    this.group = new GroupFocus(program, this.layout, this.selection, () => {
      workspace.requestFrame();
      events.emit('group', {});
    });
    events.on('selection', () => this.group.followSelection());
    this.extensions = new ExtensionSwitches(registry);
    this.commands = new CommandRunner({ editor: this, chrome, events, conditions, signal }, registry);
    this.panels = new PanelDocks({ chrome, events }, registry);
    this.settings = new Settings(parts);
    this.registry = registry;
    this.opener = new Opener(workspace, events, signal, async (request) =>
      (await import('./files/read-file.js')).readFile(request, registry),
    );
    controls.explain = (refusal) => registry.explain(refusal);
    const font = (): string => this.resolvedTheme.font;
    watchFonts(chrome.frame, font, signal, (certain) => (certain || workspace.ruler.stale) && workspace.measureAgain());
    program.tree.onRedefine = () => events.emit('definitions', {});
    program.onChange((event) => {
      if (event.origin === 'load') this.warned.clear();
      events.emit('change', event);
      if (event.origin === 'load') events.emit('definitions', {});
    });
    events.on('options', () => (chrome.view.ariaLabel = registry.translate(CORE, 'Program')));
    if (options.onError) events.on('error', options.onError);
  }

  get renderer(): BackEnd | 'webgpu' {
    return this.parts.workspace.stage.backEnd;
  }

  get world(): Container {
    return this.parts.workspace.scene.world;
  }

  get motion(): boolean {
    return this.parts.workspace.motion;
  }

  set motion(motion: boolean) {
    this.parts.workspace.motion = Boolean(motion);
  }

  get stats(): Stats {
    return this.parts.workspace.stats;
  }

  get readOnly(): boolean {
    return this.parts.controls.readOnly;
  }

  set readOnly(readOnly: boolean) {
    this.settings.setReadOnly(Boolean(readOnly));
  }

  get theme(): ThemeChoice {
    return this.settings.choice;
  }

  set theme(choice: ThemeChoice) {
    this.settings.setTheme(choice);
  }

  get resolvedTheme(): Theme {
    return this.settings.theme;
  }

  get locale(): string {
    return this.settings.translator.locale;
  }

  set locale(locale: string) {
    this.settings.setLocale(locale);
    this.registry.loadStrings();
  }

  get direction(): Direction | 'auto' {
    return this.settings.direction;
  }

  set direction(direction: Direction | 'auto') {
    this.settings.setDirection(direction);
  }

  get resolvedDirection(): Direction {
    return this.parts.workspace.stage.mirrored ? 'rtl' : 'ltr';
  }

  get grid(): number {
    return this.parts.controls.grid;
  }

  set grid(size: number) {
    this.parts.controls.grid = Number.isFinite(size) && size > 0 ? size : 0;
    this.parts.workspace.requestFrame();
  }

  get warnings(): ReadonlyMap<string, string> {
    return this.warned;
  }

  on<Type extends keyof EditorEvents>(type: Type, listener: (event: EditorEvents[Type]) => void): () => void {
    return this.parts.events.on(type, listener);
  }

  open(source: Source, options?: OpenOptions): Promise<OpenResult> {
    return this.opener.open(source, options);
  }

  read(
    source: Source,
    { signal = this.life.signal, encoding, onProgress = () => {} }: OpenOptions = {},
  ): Promise<OpenResult & { readonly document: MasonryDocument }> {
    return this.opener.contentOf(source, { signal, encoding, onProgress });
  }

  async save(format: SaveFormat = 'masonry', options: SaveOptions = {}): Promise<File> {
    return (await import('./files/save.js')).save(this.parts, format, options);
  }

  async saveChoices(): Promise<SaveChoice[]> {
    return (await import('./files/save.js')).saveChoices(this.program.tree.header.source as DocumentSource | undefined);
  }

  settled(): Promise<void> {
    return this.registry.strings.pending?.then(() => this.settled()) ?? this.parts.workspace.settled();
  }

  viewOf(id: string): LiveView {
    if (this.life.signal.aborted) throw new MasonryError('refused', 'The editor has been destroyed.');
    this.parts.workspace.stage.measure();
    return this.parts.workspace.scene.hold(this.program.tree.need(id));
  }

  redraw(): void {
    this.parts.workspace.requestFrame();
  }

  rectOf(id: string): DOMRect {
    this.parts.workspace.stage.measure();
    const { lift } = this.parts.workspace.scene;
    const { x, y, width, height } = this.layout.rectOf(id);
    const shift = lift?.carries(this.program.tree.need(id)) ? lift.offset : { x: 0, y: 0 };
    const corners = [0, 1, 2, 3].map((i) =>
      this.toClient({ x: x + shift.x + (i % 2) * width, y: y + shift.y + (i >> 1) * height }),
    );
    const [xs, ys] = [corners.map((corner) => corner.x), corners.map((corner) => corner.y)];
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    return new DOMRect(left, top, Math.max(...xs) - left, Math.max(...ys) - top);
  }

  toClient(world: Point): Point {
    return this.parts.workspace.stage.toClient(this.camera.toView(world));
  }

  toWorld(client: Point): Point {
    return this.camera.toWorld(this.parts.workspace.stage.fromClient(client));
  }

  mark(state: 'executing' | 'highlighted' | 'hidden', ids: Iterable<string>): void {
    const { scene } = this.parts.workspace;
    if (!['executing', 'highlighted', 'hidden'].includes(state))
      throw new MasonryError('invalid', `A brick is marked "executing", "highlighted" or "hidden", not "${state}".`);
    const marked = scene.appearance.marked[state];
    const wanted = typeof ids === 'string' ? [ids] : [...ids];
    scene.restyle(state, marked);
    marked.clear();
    for (const id of wanted) marked.add(id);
    scene.restyle(state, marked);
    this.parts.events.emit('mark', { state, ids: wanted });
  }

  warn(id: string, text: string | undefined): void {
    const wanted = text ? String(text) : undefined;
    if (wanted === this.warned.get(id)) return;
    if (wanted) this.warned.set(this.program.tree.need(id).id, wanted);
    else this.warned.delete(id);
    this.parts.events.emit('warning', { id, text: wanted });
  }

  colorOf(definition: Definition | undefined): string {
    return cssColor(colorOf(definition, this.resolvedTheme));
  }

  statesOf(id: string): BrickState[] {
    return this.parts.workspace.scene.appearance.statesOf(this.program.tree.need(id));
  }

  async check({ signal }: OpenOptions = {}): Promise<Problem[]> {
    const { Checks } = await import('./extension-host/checks.js');
    this.checks ??= new Checks(this.program, this.registry);
    return this.checks.run(signal ? anySignal(signal, this.life.signal) : this.life.signal);
  }

  focus(): void {
    this.parts.chrome.view.focus({ preventScroll: true });
  }

  destroy(): void {
    const { controls, events, chrome, workspace } = this.parts;
    if (this.life.signal.aborted) return;
    controls.cancel();
    events.clear();
    this.life.abort();
    chrome.element.remove();
    workspace.destroy();
  }
}
