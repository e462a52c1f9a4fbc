/**
 * What went wrong, for a program to act on.
 * - `invalid`: a document, file, definition or argument is malformed.
 * - `unsupported`: the input is sound, but of a kind, version or size that this release cannot take.
 * - `not-found`: no brick, slot or type has that name.
 * - `refused`: the edit breaks a rule.
 */
export type ErrorCode = 'invalid' | 'unsupported' | 'not-found' | 'refused';

/** A sentence as it is translated: its key, and the values for its placeholders. */
export interface Wording {
  readonly key: string;
  readonly values: Readonly<Record<string, string>>;
}

/** The error that Masonry throws for bad input and refused edits. Its message names the cause and the place. */
export class MasonryError extends Error {
  override readonly name = 'MasonryError';
  /** @internal */
  declare readonly wording?: Wording;

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
