/** Work that was cancelled, by a signal or by the user, is no fault of its extension. */
export function isCancellation(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}
