import { h } from './elements.js';

/** Asks the user for a file. Resolves to nothing if they cancel. */
export function chooseFile(accept = ''): Promise<File | undefined> {
  const input = h('input', { type: 'file', accept });
  input.click();
  return new Promise((resolve) => (input.onchange = input.oncancel = () => resolve(input.files?.[0])));
}

/** Offers a file for download. */
export function download(file: File): void {
  const href = URL.createObjectURL(file);
  h('a', { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
