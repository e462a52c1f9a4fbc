// An editor has extensions, whose code is handed the editor. These types name each other, so they share a file.
import type { Container } from 'pixi.js';
import type { Rect } from '../geometry/rect.js';
import type { ContainerDropZone, DropZone } from '../interaction/brick-drag.js';
import type { GestureStarter } from '../interaction/gesture.js';
import type { GroupFocus } from '../interaction/group-focus.js';
import type { Move } from '../interaction/move.js';
import type { Selection } from '../interaction/selection.js';
import type { Direction } from '../layout/direction.js';
import type { Layout } from '../layout/layout.js';
import type { MeasureText } from '../layout/measure-text.js';
import type { Theme } from '../layout/theme.js';
import type { Brick, Field, FieldFace, FieldRule } from '../model/brick-types.js';
import type { ConnectionRule } from '../model/connection.js';
import type { Definition } from '../model/definition.js';
import type { MasonryDocument } from '../model/document.js';
import type { Json } from '../model/json.js';
import type { Point } from '../model/point.js';
import type { Program } from '../model/program.js';
import type { Problem } from '../model/worker-check.js';
import type { Appearance, BrickState, Tint } from '../scene/appearance.js';
import type { Camera } from '../scene/camera.js';
import type { LiveView } from '../scene/holds.js';
import type { Stats } from '../scene/scene.js';
import type { BackEnd } from '../stage/renderers.js';
import type { EditorEvents, NoticeOptions, OpenResult } from './events.js';
import type { Contributed, Contributions, LoadMessages, Messages, PaletteEntry } from './extension-host/manifest.js';
import type { MenuRule } from './extension-host/menu-rule.js';
import type { OpenOptions, Source } from './files/opener.js';
import type { FormatResult, ReadRequest } from './files/read-request.js';
import type { SaveChoice, SaveFormat, SaveOptions } from './files/save.js';
import type { ThemeChoice } from './themes.js';

/** A program on screen, and the means to look at it and change it. */
export interface Editor {
  readonly program: Program;
  /** Where the bricks are, in the world. */
  readonly layout: Layout;
  readonly camera: Camera;
  readonly selection: Selection;
  /** The group that the user is at work in. */
  readonly group: GroupFocus;
  readonly extensions: Extensions;
  readonly commands: Commands;
  readonly panels: Panels;
  /** The back end that is in use. Only a host's own application can have `webgpu`. */
  readonly renderer: BackEnd | 'webgpu';
  /** For a host's own objects, in world coordinates. It lies over the bricks. */
  readonly world: Container;
  /** While it is false, or the system asks for reduced motion, bricks and the camera jump to their places. */
  motion: boolean;
  readonly stats: Stats;
  /** While it is true, no gesture, key or command changes the program. The host's own calls still do. */
  readOnly: boolean;
  theme: ThemeChoice;
  /** What `theme` comes to at present. */
  readonly resolvedTheme: Theme;
  /** A language's texts are fetched when it is first set. `settled` waits for them. */
  locale: string;
  /** `rtl` mirrors the view and the panels. The program and the world's coordinates stay as they are. */
  direction: Direction | 'auto';
  /** What `direction` comes to at present. */
  readonly resolvedDirection: Direction;
  /** Loose bricks are dropped on multiples of this. 0 turns that off. */
  grid: number;
  /** What `warn` has set, by the id of the brick. A deleted brick keeps its warning, in case undo brings it back. */
  readonly warnings: ReadonlyMap<string, string>;
  /** Returns a function that stops the listener. */
  on<Type extends keyof EditorEvents>(type: Type, listener: (event: EditorEvents[Type]) => void): () => void;
  /** Replaces the program. On an error, or if a later `open` overtakes this one, it rejects and the old one stays. */
  open(source: Source, options?: OpenOptions): Promise<OpenResult>;
  /** Reads a file as `open` would, but leaves the open program alone. */
  read(source: Source, options?: OpenOptions): Promise<OpenResult & { readonly document: MasonryDocument }>;
  /** A file of the program, named for its title. Another editor's format takes only a program that came from it. */
  save(format?: SaveFormat, options?: SaveOptions): Promise<File>;
  /** The files that the program's own app reads, and first the one that it came in. */
  saveChoices(): Promise<SaveChoice[]>;
  /** Resolves once the locale's texts have come, and nothing is left to lay out or draw. */
  settled(): Promise<void>;
  /** Makes a brick a Pixi Container, which the editor keeps in its place until the hold on it ends. */
  viewOf(id: string): LiveView;
  /** Asks for a frame. Changing a Container does so by itself, but changing a texture or a filter's values does not. */
  redraw(): void;
  /** The box of a brick's own outline in client coordinates, on screen or not. A hidden one has its hider's box. */
  rectOf(id: string): DOMRect;
  toClient(world: Point): Point;
  toWorld(client: Point): Point;
  /** Gives a state to these bricks, and takes it from all others. It needs no layout. */
  mark(state: 'executing' | 'highlighted' | 'hidden', ids: Iterable<string>): void;
  /** Puts a warning on a brick or, without text, takes it off. It is neither saved nor undone, and a load clears it. */
  warn(id: string, text: string | undefined): void;
  /** The colour of a definition's bricks in the present theme, or of placeholders. */
  colorOf(definition: Definition | undefined): string;
  statesOf(id: string): BrickState[];
  /** Runs the extensions' program checks. Resolves to at most 1,000 problems of the program as it then is. */
  check(options?: OpenOptions): Promise<Problem[]>;
  focus(): void;
  /** Removes all that the editor added to the page. The program can still be read. Calling it again does nothing. */
  destroy(): void;
}

/** The extensions of one editor. What goes wrong with one is reported as an `error` event, and the others carry on. */
export interface Extensions {
  list(): ExtensionStatus[];
  /** What the running extensions contribute to a point, in the order in which they started. No code is loaded. */
  contributions<Point extends keyof Contributions>(
    point: Point,
  ): Contributed<NonNullable<Contributions[Point]>[number]>[];
  /** Finds more extensions, and starts them. */
  add(source: ExtensionSource): Promise<void>;
  /** Switches an extension on again, and then those that were waiting for it. */
  enable(id: string): Promise<void>;
  /** Removes all that an extension added, after doing so for those that need it. Its bricks stay, as placeholders. */
  disable(id: string): void;
}

/** The commands of an editor's extensions. */
export interface Commands {
  /** False too if there is no such command. */
  isEnabled(id: string): boolean;
  /** Loads the command's code if need be, and runs it. Resolves to false if it is disabled, or fails. */
  run<Id extends keyof CommandArguments | (string & {})>(
    id: Id,
    argument?: Id extends keyof CommandArguments ? CommandArguments[Id] : unknown,
  ): Promise<boolean>;
  /** An argument of type `unknown` is passed on unchecked. */
  run<Argument>(id: string, argument: unknown extends Argument ? Argument : never): Promise<boolean>;
}

/** The panels of an editor's extensions. */
export interface Panels {
  isOpen(id: string): boolean;
  /** Loads the panel's code if need be, and shows it. */
  open(id: string): Promise<void>;
  close(id: string): void;
  toggle(id: string): Promise<void>;
}

/** What each command takes, by its id. An extension adds its own with `declare module 'pixi-masonry'`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface CommandArguments {}

/** An extension, and how it is doing. */
export interface ExtensionStatus {
  readonly id: string;
  readonly manifest: Extension;
  readonly state: 'on' | 'off' | 'failed';
  /** Whether its code has been imported. */
  readonly loaded: boolean;
  /** Why it failed. */
  readonly error: Error | undefined;
}

/** A set of bricks, tools or both. All but `load` and `loadStrings` is plain data. */
export interface Extension {
  readonly id: string;
  readonly version: string;
  /** The `API_VERSION` that it was written for. */
  readonly apiVersion: number;
  /** The ids of the extensions that must start before it. */
  readonly requires?: readonly string[];
  readonly contributes?: Contributions;
  /** The points to which other extensions can contribute. Each name must contain a dot. */
  readonly points?: readonly string[];
  /** Texts by locale. `en` is the default. Titles, labels and tooltips among the contributions are looked up here. */
  readonly strings?: Readonly<Record<string, Messages>>;
  /** More texts by locale, each fetched when its locale is first in use. */
  readonly loadStrings?: Readonly<Record<string, LoadMessages>>;
  /** SVG path data by name, stroked, on a 24 by 24 grid. */
  readonly icons?: Readonly<Record<string, string>>;
  /** Gives the code, as `() => import('./code.js')` does. It is called on first use. */
  readonly load?: () => ExtensionCode | Promise<ExtensionCode | { readonly default: ExtensionCode }>;
  /** Loads the code when the extension starts. Rules and overlays imply this. */
  readonly eager?: boolean;
}

/**
 * Where extensions come from: one, a list, a module whose default export is one, a function that loads any of
 * those, the result of `import.meta.glob`, or the URL of a JSON index.
 */
export type ExtensionSource =
  Extension | URL | readonly ExtensionSource[] | (() => Promise<unknown>) | Readonly<Record<string, unknown>>;

/** The code behind an extension's contributions. Each table is keyed by the ids in the manifest. */
export interface ExtensionCode {
  /** Runs once, when the code has loaded. */
  start?(context: ExtensionContext): void | Promise<void>;
  readonly commands?: Readonly<Record<string, (context: ExtensionContext, argument?: unknown) => unknown>>;
  /** Gives the entries of a `dynamic` category. It is asked again after `refreshPalette`, and when names change. */
  readonly categories?: Readonly<Record<string, (context: ExtensionContext) => readonly PaletteEntry[]>>;
  /** Fills the element each time that the panel opens. What it registers with this context ends when it closes. */
  readonly panels?: Readonly<Record<string, (context: ExtensionContext, element: HTMLElement) => void>>;
  /** Gets a Container in view coordinates, and returns what to do in each frame that is drawn. */
  readonly overlays?: Readonly<Record<string, (context: ExtensionContext, layer: Container) => () => void>>;
  /** Fills `edit.element`. What it registers with this context ends with the edit. */
  readonly fieldEditors?: Readonly<Record<string, (context: FieldContext, edit: FieldEdit) => void>>;
  readonly fieldFaces?: Readonly<Record<string, FieldFace>>;
  readonly rules?: Readonly<Record<string, ConnectionRule>>;
  readonly checks?: Readonly<Record<string, Check>>;
  /** A `MasonryError` blames the file. Any other error blames the extension. */
  readonly formats?: Readonly<Record<string, (request: ReadRequest) => FormatResult | Promise<FormatResult>>>;
}

/** A program check. It takes one of three forms. */
export type Check =
  /** Is asked about each brick that is not disabled, in slices, so it never stalls the page. */
  | {
      brick(brick: Brick, context: ExtensionContext): Iterable<Problem> | undefined;
      /** Is awaited before each run. */
      prepare?(context: ExtensionContext): Promise<void> | undefined;
      /** Is asked in place of `brick` about one that its language has switched off. */
      suspended?(brick: Brick, context: ExtensionContext): Iterable<Problem> | undefined;
      /** @internal Follows the bricks. It must end, and gives `undefined` wherever it can pause. */
      whole?(context: ExtensionContext): Iterable<Problem | undefined>;
    }
  /** Runs in one piece, so it must be quick. */
  | { program(program: Program, context: ExtensionContext): Iterable<Problem> }
  /** Runs in a Worker that calls `serveCheck`, for at most `timeLimit` milliseconds, by default 2,000. */
  | { worker(): Worker; readonly timeLimit?: number };

/** One edit of one field. */
export interface FieldEdit {
  /** It lies over the field. */
  readonly element: HTMLElement;
  readonly brick: Brick;
  readonly field: Field;
  readonly value: Json;
  /** Sets the value, and ends the edit. */
  commit(value: Json): void;
  /** Says what a commit would set at present, if anything, so that it outlives a reload. The edit goes on. */
  draft?(value: Json | undefined): void;
  cancel(): void;
  /** @internal What the opener of the edit lends to its editor. */
  tools?(borrower: ExtensionContext): FieldTools;
}

/** @internal */
export type FieldTools = Pick<FieldContext, 'popup' | 'list' | 'dialog'>;

/** The context of a field editor. What it opens here ends with the edit, and closing that ends the edit. */
export interface FieldContext extends ExtensionContext {
  /**
   * Shows an element by the field, and gives it the focus. Escape cancels, and leaving it commits the draft. Returns
   * a function that closes it and lets the edit go on.
   */
  popup(content: HTMLElement): () => void;
  /** Shows a list by the field, with a search box if it is long. An `image` is a `data:image/` URL. */
  list(
    choices: readonly { readonly label: string; readonly image?: string; readonly current?: boolean; pick(): void }[],
  ): void;
  /** Shows a modal form. When the user agrees, `answer` gives the value to commit or the problem to show. */
  dialog(
    title: string,
    content: HTMLElement,
    answer: () => { readonly value: Json } | { readonly problem: string },
  ): void;
}

/** An extension's handle on its editor. All that is added through it is guarded, and goes with the extension. */
export interface ExtensionContext {
  readonly editor: Editor;
  /** The context that lasts as long as the extension, of which this one may be a scope. */
  readonly root: ExtensionContext;
  /** Aborts when the extension is switched off. */
  readonly signal: AbortSignal;
  /** Holds the view and all panels, inside the editor's shadow root. */
  readonly frame: HTMLElement;
  /** Holds the canvas. Its children are positioned in view coordinates, with x as `inset-inline-start`. */
  readonly view: HTMLElement;
  /** Measures text as the bricks do. */
  readonly measure: MeasureText;
  t(key: string, values?: Readonly<Record<string, string | number>>): string;
  /** One of the extension's icons by name, or path data, as an element. */
  icon(name: string): SVGElement;
  /** Tells the user something. `status`, the default, is for screen readers alone. */
  notify(text: string, kind?: EditorEvents['notice']['kind'], options?: NoticeOptions): void;

  /** Tells the host of a fault that the extension outlives, as an `error` event. */
  report(error: unknown): void;
  /** Has `editor.settled` wait too for whatever `pending` gives, until it gives nothing. */
  delaySettled(pending: () => Promise<unknown> | undefined): () => void;

  /** Calls `dispose` when the extension is switched off. Returns a function that calls it sooner. */
  own(dispose: () => void): () => void;
  /** Wraps a callback, so that if it throws or rejects the extension is switched off. */
  guard<Args extends unknown[], Result>(callback: (...args: Args) => Result): (...args: Args) => Result | undefined;
  /** A context for something that ends sooner, such as a menu. It ends when the signal aborts. */
  scope(signal: AbortSignal): ExtensionContext;
  on<Type extends keyof EditorEvents>(type: Type, listener: (event: EditorEvents[Type]) => unknown): () => void;
  listen<Type extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => unknown,
    options?: AddEventListenerOptions,
  ): void;
  /** Adds an element to the view, or to another parent. */
  addElement<T extends Element>(element: T, parent?: Element): T;
  addStyle(css: string): () => void;
  /** Defines a condition for the `when` of commands. */
  addCondition(name: string, holds: () => boolean): () => void;
  addGesture(starter: GestureStarter): () => void;
  addDropZone(zone: DropZone | ContainerDropZone): () => void;
  addTint(tint: Tint): () => void;
  addFieldRule(rule: FieldRule): () => void;
  /** Has a say in what the context menu lists, each time that it opens. */
  addMenuRule(rule: MenuRule): () => void;
  /** @internal What decides the colours of bricks, for views that paint them themselves. */
  readonly appearance: Appearance;
  /** @internal */
  readonly menuRules: ReadonlySet<MenuRule>;
  /** Makes edits as the user's, so that locks and limits hold. A refusal is told to the user, and gives false. */
  edit(edit: () => unknown): boolean;

  /** Picks up a brick with all below it (or `alone`), several bricks as they are, or a document's bricks. */
  startMove(what: string | readonly string[] | MasonryDocument, options?: { readonly alone?: boolean }): Move;
  /** Hands new bricks to a pointer that is down. `grip` is where it holds them, from their top left corner in the world. */
  dragIn(event: PointerEvent, document: MasonryDocument, grip: Point): Move;
  /** Opens the field editor that some extension has for `edit.field`. Resolves to false if there is none. */
  editField(edit: FieldEdit, signal: AbortSignal): Promise<boolean>;
  /** Has the `dynamic` categories asked for their entries again. Calls that come together cost one refresh. */
  refreshPalette(): void;
  /** What the code of some extension gives for its `dynamic` category. There are none if that fails. */
  fillCategory(id: string): Promise<readonly PaletteEntry[]>;
  /** Asks for a frame, so that overlays draw again. With `bricks`, tints are applied again too. */
  redraw(what?: 'bricks'): void;
  /**
   * A canvas with a document's bricks, drawn as they are on screen, at `scale` pixels a unit or else the screen's
   * density. It fires `load` when it has been drawn again because an image has arrived.
   */
  picture(document: MasonryDocument, scale?: number): HTMLCanvasElement;
  /** A rough picture of a part of the world. It costs about as much as it has pixels. Undefined if it is empty. */
  sketch(area: Rect, scale: number): ImageData | undefined;
}
