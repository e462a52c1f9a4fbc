import { MasonryError } from '../model/error.js';

/** The encodings that a file can be read in. `windows-1252` is the guess for bytes that are not Unicode. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** Windows-1252's characters for the bytes 0x80 to 0x9f, which some releases of Node decode as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A file's text, without its byte-order mark: UTF-8, UTF-16 with or without a mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  return decodeWithEncoding(bytes).text;
}

/** Like {@link decodeText}, and says which encoding it took. */
export function decodeWithEncoding(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const wide = wideEncoding(bytes);
  if (wide !== undefined) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  try {
    // Streaming forgives a last character that is cut in half, so a truncated file is reported as truncated.
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true }), encoding: 'utf-8' };
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const latin = new TextDecoder('windows-1252').decode(marked ? bytes.subarray(3) : bytes);
    const text = latin.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
    return { text, encoding: 'windows-1252' };
  }
}

/** Every format starts with an ASCII character, so without a mark the zero beside it tells the byte order. */
function wideEncoding([a, b, c, d]: Uint8Array): Encoding | undefined {
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    throw new MasonryError('unsupported', 'The file is UTF-32 text. Save it as UTF-8.');
  }
  if (a === undefined || b === undefined) return undefined;
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0)) return 'utf-16be';
  return undefined;
}
