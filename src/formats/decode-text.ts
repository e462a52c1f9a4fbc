import { MasonryError } from '../model/error.js';
import { quote } from '../model/json.js';

/** A file's text, and a warning for its user if some of that is a guess. */
export interface Decoded {
  readonly text: string;
  readonly doubt?: string;
}

/** Windows-1252's characters for the bytes 0x80 to 0x9f, which some releases of Node decode as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A file's text, without its byte-order mark: UTF-8, UTF-16 with or without a mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  return decodeWithDoubt(bytes).text;
}

/** Like {@link decodeText}, and says where it had to guess. */
export function decodeWithDoubt(bytes: Uint8Array): Decoded {
  const wide = wideEncoding(bytes);
  if (wide !== undefined) return { text: new TextDecoder(wide).decode(bytes) };
  try {
    // Streaming forgives a last character that is cut in half, so a truncated file is reported as truncated.
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true }) };
  } catch {
    return guess(bytes);
  }
}

/** One stray byte must not garble every other letter, so text that is mostly UTF-8 stays so. */
function guess(bytes: Uint8Array): Decoded {
  const lenient = new TextDecoder().decode(bytes);
  let sound = 0;
  for (let at = 0; at < lenient.length; at++) {
    if (lenient.charCodeAt(at) > 0x7f) sound += lenient[at] === '\ufffd' ? -1 : 1;
  }
  if (sound > 0 || (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf)) {
    return { text: lenient, doubt: `The file has bytes that are not UTF-8, as in ${around(lenient, /\ufffd/)}.` };
  }
  const text = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  const example = around(text, /[\x80-\uffff]/);
  return { text, doubt: `The file was read as Windows-1252. If ${example} looks wrong, save the file as UTF-8.` };
}

function around(text: string, pattern: RegExp): string {
  const at = text.search(pattern);
  return quote(text.slice(Math.max(0, at - 8), at + 12));
}

/** Every format starts with an ASCII character, so without a mark the zero beside it tells the byte order. */
function wideEncoding([a, b, c, d]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    throw new MasonryError('unsupported', 'The file is UTF-32 text. Save it as UTF-8.');
  }
  if (a === undefined || b === undefined) return undefined;
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0)) return 'utf-16be';
  return undefined;
}
