import type { MasonryDocument } from 'pixi-masonry/core';
import type { FileTools } from './file-tools.js';
import type { NameTools } from './name-tools.js';
import type { SceneTools } from './scene-tools.js';

export interface Point {
  x: number;
  y: number;
}

/** The world point at the view's top left, and the scale. */
export interface View extends Point {
  zoom: number;
}

/** All that the benchmark asks of an editor. */
export interface Subject {
  /** The library's version or back end, for the report. */
  readonly detail: string;
  /** Converts the program to the editor's own format, off the clock. The function that it returns opens it. */
  prepare(program: MasonryDocument): () => Promise<unknown>;
  openFile?(bytes: Uint8Array): Promise<unknown>;
  /** These two return their own milliseconds, and throw if the result is wrong. */
  search?(query: string): Promise<number>;
  diff?(): number;
  showAtlas?(wanted: boolean): Promise<number>;
  readonly files?: FileTools;
  readonly names?: NameTools;
  readonly scene?: SceneTools;
  settled(): Promise<unknown>;
  size(): number;
  view(): View;
  setView(view: View): void;
  fit(): void;
  /** A brick's top left corner, in client coordinates. */
  cornerOf(id: string): Point;
  setField(id: string, name: string, value: number): void;
  undo(): void;
  /** Running totals, whose growth during a row is printed beside its time. */
  counters(): Record<string, number>;
}
