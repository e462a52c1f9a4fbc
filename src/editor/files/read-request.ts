import type { Workbench } from '../../formats/workbench.js';
import type { MeasureText } from '../../layout/measure-text.js';
import type { Definition } from '../../model/definition.js';
import type { MasonryDocument, Warning } from '../../model/document.js';

/** What a reader of files is given. */
export interface ReadRequest {
  readonly content: Uint8Array | string;
  /** The file's name, if it has one. */
  readonly name: string | undefined;
  /** The encoding of the file's text, if the caller stated one. */
  readonly encoding?: string | undefined;
  readonly measure: MeasureText;
  /** Aborts if the open is cancelled. */
  readonly signal: AbortSignal;
  /** The host's and its extensions'. */
  readonly definitions: readonly Definition[];
  /** Takes how far a long read is, from 0 to 1. */
  readonly onProgress: (done: number) => void;
  /** @internal */
  readonly workbench?: Workbench | undefined;
}

/** What a file turned out to hold. */
export interface FileContent {
  readonly format: string;
  readonly document: MasonryDocument;
  readonly warnings: readonly Warning[];
}

/** What a reader makes of a file. */
export interface FormatResult {
  readonly document: MasonryDocument;
  readonly warnings?: readonly Warning[];
}
