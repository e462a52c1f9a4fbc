import type { Press } from '../interaction/gesture.js';
import type { Move } from '../interaction/move.js';
import type { Brick } from '../model/brick-types.js';
import type { ChangeEvent } from '../model/change.js';
import type { Warning } from '../model/document.js';
import type { CameraState } from '../scene/camera.js';

/** A click, a tap, or a request for a menu. */
export interface ClickEvent extends Press {
  /** Undefined on the background. */
  readonly brick: Brick | undefined;
  /** 2 for the second click of a double click. */
  readonly count: number;
}

/** What opening gave. */
export interface OpenResult {
  /** The format that was recognised, such as `masonry` or `musicblocks`. */
  readonly format: string;
  readonly warnings: readonly Warning[];
}

/** What a notice can have beside its text. */
export interface NoticeOptions {
  /** Something that it offers to do, such as taking back what it tells of. */
  readonly action?: { readonly label: string; run(): unknown };
  /** Withdraws the notice and its offer. */
  readonly signal?: AbortSignal;
}

/** What `editor.on` can listen to, and what its listener gets. */
export interface EditorEvents {
  change: ChangeEvent;
  selection: { readonly ids: readonly string[] };
  /** Another group is the current one, or it began or ceased to show alone. */
  group: Record<string, never>;
  click: ClickEvent;
  /** A right click or a long press. */
  menu: ClickEvent;
  hover: { readonly brick: Brick | undefined };
  /** At most once a frame, after the camera has moved or the view has changed its size. */
  camera: CameraState;
  /** Bricks were picked up or, without `move`, let go. */
  move: { readonly move: Move | undefined };
  /** How far a long `open` or `save` is, from 0 to 1. It is 1 when that ends, well or badly. */
  progress: { readonly task: 'open' | 'save'; readonly done: number; cancel(): void };
  /** `open` has read the new program. The old one is still there, for the last time. */
  beforeOpen: Record<string, never>;
  open: OpenResult;
  /** `editor.mark` was called. */
  mark: { readonly state: 'executing' | 'highlighted' | 'hidden'; readonly ids: readonly string[] };
  /** `editor.warn` has set or cleared a brick's warning. */
  warning: { readonly id: string; readonly text: string | undefined };
  /** An extension has changed the colours of bricks. */
  tint: Record<string, never>;
  /** The definitions in force may have changed. */
  definitions: Record<string, never>;
  /** `readOnly`, the theme, the locale or the direction changed. */
  options: Record<string, never>;
  /** Extensions, their contributions or their open panels changed. */
  extensions: Record<string, never>;
  /** An extension has asked for the categories that code fills to be filled again. */
  palette: Record<string, never>;
  /** A field's face has loaded or gone, so pictures that were made earlier may be out of date. */
  faces: Record<string, never>;
  /** Something that the user should be told. `status` is only spoken. */
  notice: { readonly text: string; readonly kind: 'status' | 'info' | 'warning' } & NoticeOptions;
  /** What a listener, a callback or an extension threw. With no listener it goes to the console. */
  error: { readonly error: unknown; readonly extension?: string };
}
