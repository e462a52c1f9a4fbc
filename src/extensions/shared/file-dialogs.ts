import type { ExtensionContext } from '../../editor/api.js';
import { h } from './elements.js';

/** Asks the user for a file. Resolves to nothing if they cancel. */
export function chooseFile({ view }: ExtensionContext): Promise<File | undefined> {
  // Only the window in which the user has just acted may ask.
  const input = view.ownerDocument.adoptNode(h('input', { type: 'file' }));
  input.click();
  return new Promise((resolve) => (input.onchange = input.oncancel = () => resolve(input.files?.[0])));
}

/** Offers a file for download. */
export function download({ view }: ExtensionContext, file: File): void {
  const href = URL.createObjectURL(file);
  view.ownerDocument.adoptNode(h('a', { href, download: file.name })).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
