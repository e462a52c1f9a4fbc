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
  frame(now: number): void;
}

/** Where an editor is drawn: a canvas of its own, or a host's Pixi application. */
export interface Stage {
  readonly backEnd: BackEnd;
  /** The element that gets the pointer's events. */
  readonly canvas: HTMLElement;
  attach(client: StageClient, signal: AbortSignal): void;
  /** Asks for one call of `frame`. */
  requestFrame(): void;
  /** Called at the end of `frame`. */
  present(background: string): void;
  /** Takes up a new size at once, without waiting to be told of it. */
  measure(): void;
  fromClient(client: Point): Point;
  toClient(view: Point): Point;
  destroy(): void;
}
