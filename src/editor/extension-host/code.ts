import type { Container } from 'pixi.js';
import type { Rect } from '../../geometry/rect.js';
import type { ContainerDropZone, DropZone } from '../../interaction/brick-drag.js';
import type { GestureStarter } from '../../interaction/gesture.js';
import type { Move } from '../../interaction/move.js';
import type { MeasureText } from '../../layout/measure-text.js';
import type { Brick } from '../../model/brick.js';
import type { ConnectionRule } from '../../model/connection.js';
import type { MasonryDocument, Warning } from '../../model/document.js';
import type { FieldFace } from '../../model/field-face.js';
import type { FieldRule } from '../../model/field-rule.js';
import type { Field } from '../../model/form.js';
import type { Json } from '../../model/json.js';
import type { Point } from '../../model/point.js';
import type { Program } from '../../model/program.js';
import type { Problem } from '../../model/worker-check.js';
import type { Tint } from '../../scene/appearance.js';
import type { Editor } from '../editor.js';
import type { EditorEvents, NoticeOptions } from '../events.js';
import type { ReadRequest } from '../files/read-file.js';
import type { PaletteEntry } from './manifest.js';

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

/** What a reader makes of a file. */
export interface FormatResult {
  readonly document: MasonryDocument;
  readonly warnings?: readonly Warning[];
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
  /** Holds the canvas. Its children are positioned in view coordinates. */
  readonly view: HTMLElement;
  /** Measures text as the bricks do. */
  readonly measure: MeasureText;
  t(key: string, values?: Readonly<Record<string, string | number>>): string;
  /** One of the extension's icons by name, or path data, as an element. */
  icon(name: string): SVGElement;
  /** Tells the user something. `status`, the default, is for screen readers alone. */
  notify(text: string, kind?: EditorEvents['notice']['kind'], options?: NoticeOptions): void;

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
  /** Makes edits as the user's, so that locks and limits hold. A refusal is told to the user, and gives false. */
  edit(edit: () => unknown): boolean;

  /** Picks up a brick with all below it (or `alone`), several bricks as they are, or a document's bricks. */
  startMove(what: string | readonly string[] | MasonryDocument, options?: { readonly alone?: boolean }): Move;
  /** Hands new bricks to a pointer that is down. `grip` is where it holds them, from their top left corner. */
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
