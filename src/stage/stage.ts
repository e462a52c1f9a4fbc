import type { Container } from 'pixi.js';
import type { Point } from '../model/point.js';
import type { BackEnd } from './renderers.js';

/** What a stage shows, and tells of its size and its frames. */
export interface StageClient {
  readonly root: Container;
  resize(width: number, height: number, pixelRatio: number): void;
  /** Hears that something under the root has changed. */
  requestFrame(): void;
  /** Hears that its canvases may have lost their pixels. */
  repaint(): void;
  /** Hears of a Container that cannot be drawn, and must see to it that it no longer tries. */
  blame(node: Container, error: unknown): void;
  frame(now: number): void;
}

/** Where an editor is drawn: a canvas of its own, or a host's Pixi application. */
export interface Stage {
  readonly backEnd: BackEnd | 'webgpu';
  /** The document that it is in. */
  readonly page: Document;
  /** Resolves once it can draw. */
  readonly ready: Promise<void>;
  /** The element that gets the pointer's events. */
  readonly canvas: HTMLElement;
  /** Whether the view's x runs leftwards from its right edge. */
  mirrored: boolean;
  attach(client: StageClient, signal: AbortSignal): void;
  /** Asks for one call of `frame`. */
  requestFrame(): void;
  /** Called at the end of `frame`. */
  present(background: string): void;
  /** Takes up a new size at once, without waiting to be told of it. */
  measure(): void;
  /** Whether a pointer there is on the editor, and not beside it or on something that covers it. */
  reaches(client: Point): boolean;
  fromClient(client: Point): Point;
  toClient(view: Point): Point;
  destroy(): void;
}
