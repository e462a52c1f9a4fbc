import type { Container } from 'pixi.js';
import { union } from '../geometry/rect.js';
import { fitFrames } from '../layout/fit-frames.js';
import { Layout } from '../layout/layout.js';
import { placesAside } from '../layout/set-aside.js';
import type { Theme } from '../layout/theme.js';
import type { MasonryDocument } from '../model/document.js';
import { Program } from '../model/program.js';
import { upgradeFor } from '../model/read-document.js';
import { signaturePartOf } from '../model/resolve-parts.js';
import { BrickView } from '../scene/brick-view.js';
import { Camera } from '../scene/camera.js';
import { Scene, type Stats } from '../scene/scene.js';
import { windowOf } from '../stage/page.js';
import { TextRuler } from '../stage/text-ruler.js';
import type { Emitter } from './emitter.js';
import type { EditorEvents } from './events.js';
import type { Stage } from '../stage/stage.js';

/** A program on a stage: its layout, its camera, its picture, and the frames that keep them in step. */
export class Workspace {
  readonly ruler: TextRuler;
  readonly layout: Layout;
  readonly camera: Camera;
  readonly scene: Scene;
  /** Run before and after the scene in each frame. One that returns true asks for another frame. */
  readonly before = new Set<(now: number) => boolean | void>();
  readonly after = new Set<(now: number) => boolean | void>();
  /** Code that the picture is waiting for. */
  readonly awaited = new Set<Promise<unknown>>();
  /** Who hears of a fault in drawing anything inside a Container. Other faults are the host's. */
  readonly owners = new WeakMap<Container, (error: unknown) => void>();
  /** Each gives work outside the editor that may yet change the picture, while there is any. */
  readonly delays = new Set<() => Promise<unknown> | undefined>();
  /** Hears at once of each move of the camera. */
  onCameraMove: () => void = () => {};
  /** Whether the host wants things to move rather than jump. */
  motion = true;
  private readonly blamed = new WeakSet<Container>();
  private frames = 0;
  private frameTime = 0;
  private viewChanged = false;
  private wanted = false;
  private inFrame = false;
  private waiting: (() => void)[] = [];

  constructor(
    readonly program: Program,
    readonly stage: Stage,
    theme: Theme,
    private readonly events: Emitter<EditorEvents>,
    readonly report: (error: unknown, extension?: string) => void,
    private readonly signal: AbortSignal,
  ) {
    this.ruler = new TextRuler(stage.page, theme.font);
    const layout = (this.layout = new Layout(program, { measure: this.ruler.measure }));
    program.transactions.aside = (loose) => placesAside(layout, loose, program.notes);
    program.transactions.fit = (stacks) => fitFrames(layout, program.groups, stacks, program.notes);
    const reducedMotion = windowOf(stage.page).matchMedia('(prefers-reduced-motion: reduce)');
    const animates = (): boolean => this.motion && !reducedMotion.matches;
    const requestFrame = (): void => this.requestFrame();
    const camera = (this.camera = new Camera({
      bounds: () => (layout.only === undefined ? program.groups : []).reduce(union, layout.bounds()),
      rectOf: (id) => layout.rectOf(id),
      measure: () => stage.measure(),
      animates,
      moved: () => {
        this.viewChanged = true;
        this.scene.follow();
        this.requestFrame();
        this.onCameraMove();
      },
    }));
    const { measure } = this.ruler;
    this.scene = new Scene({ program, layout, camera, theme, measure, page: stage.page, requestFrame, animates });
    const resize = (width: number, height: number, pixelRatio: number): void => {
      this.viewChanged = true;
      this.scene.resize(width, height, pixelRatio);
    };
    const repaint = (): void => this.scene.repaint();
    const blame = (node: Container, error: unknown): void => this.blame(node, error);
    const frame = (now: number): void => this.frame(now);
    stage.attach({ root: this.scene.root, resize, requestFrame, repaint, blame, frame }, signal);
    // Creation may have stopped waiting for the back end.
    const starting: Promise<unknown> = stage.ready.catch(report).then(() => this.awaited.delete(starting));
    this.awaited.add(starting);
  }

  get stats(): Stats {
    const { frames, frameTime, scene, layout } = this;
    return { frames, frameTime, bricksLaidOut: layout.bricksLaidOut, ...scene.stats };
  }

  setTheme(theme: Theme): void {
    const { font } = this.scene.appearance.theme;
    this.scene.setTheme(theme);
    if (theme.font !== font) this.measureAgain();
  }

  /** A program of its own for bricks that are not in this one yet. */
  aside(document: MasonryDocument): Program {
    const { program } = this;
    // They are to look as they will once they are added.
    const used = document.bricks.flatMap(({ type, variant }) => {
      const definition = program.tree.catalog.find(type, variant);
      return definition && (definition.variant === variant || signaturePartOf(definition)) ? [definition] : [];
    });
    const scratch = new Program({ definitions: [...new Set(used)] });
    scratch.host.fieldRules = program.host.fieldRules;
    scratch.host.fieldFaces = program.host.fieldFaces;
    scratch.load({ ...upgradeFor(program.source, document), source: undefined });
    return scratch;
  }

  requestFrame(): void {
    this.wanted = true;
    if (!this.inFrame && !this.signal.aborted) this.stage.requestFrame();
  }

  async settled(): Promise<void> {
    if (this.signal.aborted) return;
    this.stage.measure();
    if (this.wanted || this.inFrame) await new Promise<void>((resolve) => this.waiting.push(resolve));
    const pending = [...this.awaited, ...[...this.delays].flatMap((delay) => delay() ?? [])];
    if (pending.length === 0) return;
    await Promise.allSettled(pending);
    return this.settled();
  }

  destroy(): void {
    this.program.transactions.aside = undefined;
    const release = (): void => {
      this.layout.destroy();
      this.scene.destroy();
      this.stage.destroy();
      this.resolve();
    };
    // A listener may destroy the editor in the middle of a frame, or of one of Pixi's events.
    queueMicrotask(release);
  }

  measureAgain(): void {
    this.ruler.reset(this.scene.appearance.theme.font);
    this.layout.invalidate();
  }

  /** Takes what cannot be drawn out of the picture, and tells its owner. */
  private blame(node: Container, error: unknown): void {
    // A brick stays in sight, without what was done to it.
    if (node instanceof BrickView || node === this.scene.world) Object.assign(node, { filters: null, mask: null });
    else node.visible = false;
    if (this.blamed.has(node)) return;
    this.blamed.add(node);
    let at: Container | null = node;
    while (at && !this.owners.has(at)) at = at.parent;
    const tell = at ? this.owners.get(at)! : this.report;
    tell(error);
  }

  private resolve(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }

  private frame(now: number): void {
    if (this.signal.aborted) return;
    const started = performance.now();
    let more = false;
    const run = (step: (now: number) => boolean | void): void => {
      try {
        if (step(now)) more = true;
      } catch (error) {
        this.report(error);
      }
    };
    this.inFrame = true;
    run(() => this.camera.advance(now));
    this.before.forEach(run);
    if (this.viewChanged) {
      const { x, y, zoom } = this.camera;
      this.viewChanged = false;
      this.events.emit('camera', { x, y, zoom });
    }
    this.wanted = this.viewChanged;
    run(() => !this.scene.update(now));
    this.after.forEach(run);
    run(() => this.stage.present(this.scene.appearance.theme.background));
    this.inFrame = false;
    this.frames++;
    this.frameTime = performance.now() - started;
    if (more || this.wanted) this.requestFrame();
    else this.resolve();
  }
}
