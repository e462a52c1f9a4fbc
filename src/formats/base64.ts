import { MasonryError } from '../model/error.js';
import { quote } from '../model/json.js';

const DIGITS = Uint8Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/', (digit) =>
  digit.charCodeAt(0),
);
const PADDING = '='.charCodeAt(0);

export function toBase64(bytes: Uint8Array): string {
  // Browsers that have their own are many times quicker.
  const native = (bytes as { toBase64?(): string }).toBase64?.();
  if (native !== undefined) return native;
  const text = new Uint8Array(4 * Math.ceil(bytes.length / 3));
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const bits = (bytes[from]! << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);
    for (let shift = 18; shift >= 0; shift -= 6) text[to++] = DIGITS[(bits >> shift) & 63]!;
  }
  return new TextDecoder().decode(text.fill(PADDING, Math.ceil((4 * bytes.length) / 3)));
}

/** The bytes of a file that a document keeps. */
export function fromBase64(name: string, base64: string): Uint8Array {
  let text: string;
  try {
    text = atob(base64);
  } catch (cause) {
    throw new MasonryError('invalid', `The document's copy of ${quote(name)} is damaged.`, { cause });
  }
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
