import { MasonryError } from '../model/error.js';
import { lookUp, quote } from '../model/json.js';

/** A file's text, and a warning for its user if some of that is a guess. */
export interface Decoded {
  readonly text: string;
  readonly doubt?: string;
}

/** Windows-1252's characters for the bytes 0x80 to 0x9f, which some releases of Node decode as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const XML_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/;
const PAGE_ENCODING = /<meta\s[^>]*?charset\s*=\s*["']?([\w:.-]+)/i;
const REMEDY = 'If that is wrong, save it as UTF-8, or state its encoding (--encoding, or the option "encoding").';

/** A file's text, without its byte-order mark: UTF-16, what the file declares, UTF-8, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  return decodeWithDoubt(bytes).text;
}

/** Like {@link decodeText}, and says where it had to guess. `stated` outranks all but a byte-order mark. */
export function decodeWithDoubt(bytes: Uint8Array, stated?: string): Decoded {
  const encoding = stated === undefined ? undefined : knownEncoding(stated);
  if (stated !== undefined && !encoding)
    throw new MasonryError('invalid', `${quote(stated)} is not an encoding, such as "windows-1251" or "shift_jis".`);
  const wide = wideEncoding(bytes);
  if (wide !== undefined) return { text: new TextDecoder(wide).decode(bytes) };
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (encoding && !marked) return decodeStated(bytes, encoding);
  const utf8 = tryDecode(bytes, 'utf-8');
  const declared = marked ? undefined : decodeDeclared(bytes, utf8);
  return declared ?? (utf8 === undefined ? guess(bytes, marked) : { text: utf8 });
}

/** The standard name of an encoding, if this engine has it. */
function knownEncoding(label: string): string | undefined {
  // Windows and Java have names of their own for the East Asian code pages.
  const aliases: Record<string, string> = { cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5' };
  try {
    return new TextDecoder(lookUp(aliases, label.toLowerCase()) ?? label).encoding;
  } catch {
    return undefined;
  }
}

/** Undefined if the bytes are not of that encoding. */
function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // Streaming forgives a last character that is cut in half, so a truncated file is reported as truncated.
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
    if (encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  } catch {
    return undefined;
  }
}

function decodeStated(bytes: Uint8Array, encoding: string): Decoded {
  const text = tryDecode(bytes, encoding);
  if (text !== undefined) return { text };
  const place = around(new TextDecoder(encoding).decode(bytes), /\ufffd/);
  throw new MasonryError('invalid', `The file is not ${encoding} text, as ${place} shows. State another encoding.`);
}

/** The text in the encoding that an XML declaration or a page's `<meta>` names. `utf8` is the text, if it is that too. */
function decodeDeclared(bytes: Uint8Array, utf8: string | undefined): Decoded | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const inPage = /^\s*<(?!\?xml)/.test(head) && utf8 === undefined;
  const label = (inPage ? PAGE_ENCODING : XML_ENCODING).exec(head)?.[1];
  if (label === undefined) return undefined;
  const encoding = knownEncoding(label);
  if (!encoding && utf8 === undefined)
    throw new MasonryError('unsupported', `The file declares the unknown encoding ${quote(label)}. ${REMEDY}`);
  // The declaration was legible byte by byte, so the file is no longer UTF-16 if it ever was.
  const text = !encoding || encoding.startsWith('utf-') ? undefined : tryDecode(bytes, encoding);
  if (text === undefined) return undefined;
  if (utf8 === undefined || utf8.length === bytes.length) return { text };
  const example = around(text, /[\x80-\uffff]/);
  return { text, doubt: `The file declares ${encoding}, but could be UTF-8. If ${example} looks wrong, state that.` };
}

/** One stray byte must not garble every other letter, so text that is mostly UTF-8 stays so. */
function guess(bytes: Uint8Array, marked: boolean): Decoded {
  const lenient = new TextDecoder().decode(bytes);
  let sound = 0;
  for (let at = 0; at < lenient.length; at++) {
    if (lenient.charCodeAt(at) > 0x7f) sound += lenient[at] === '\ufffd' ? -1 : 1;
  }
  if (sound > 0 || marked) {
    return { text: lenient, doubt: `The file has bytes that are not UTF-8, as in ${around(lenient, /\ufffd/)}.` };
  }
  const text = tryDecode(bytes, 'windows-1252')!;
  const example = around(text, /[\x80-\uffff]/);
  return { text, doubt: `The file is not UTF-8, and was read as Windows-1252, as in ${example}. ${REMEDY}` };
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
