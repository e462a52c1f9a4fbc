/** Work that was cancelled, by a signal or by the user, is no fault of its extension. */
export function isCancellation(error: unknown): boolean {
  // Each window has a DOMException of its own.
  return Object.prototype.toString.call(error) === '[object DOMException]' && (error as Error).name === 'AbortError';
}
