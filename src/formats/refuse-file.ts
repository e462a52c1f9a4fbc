import { MasonryError } from '../model/error.js';
import { isObject, quote } from '../model/json.js';

const SIGNATURES: readonly (readonly [start: string, what: string])[] = [
  ['PK\x03\x04', 'a zip archive that was read as text'],
  ['ScratchV0', 'a Scratch 1.4 project'],
  ['\x1f\x8b', 'a gzip archive'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF8', 'a GIF picture'],
  ['%PDF', 'a PDF document'],
  ['{\\rtf', 'rich text (RTF) from a word processor'],
  ['MThd', 'MIDI music'],
  ['RIFF', 'a sound, a video or a picture'],
];

export function isZip([p, k, a, b]: Uint8Array): boolean {
  return p === 0x50 && k === 0x4b && ((a === 3 && b === 4) || (a === 5 && b === 6));
}

/** Throws if a file's first bytes are those of a well-known format that holds no program text. */
export function refuseBySignature(source: string | Uint8Array): void {
  const start = typeof source === 'string' ? source : String.fromCharCode(...source.subarray(0, 16));
  const found = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (found !== undefined) throw refusal(found[1]);
}

/** The error for sound JSON that no reader took. */
export function jsonRefusal(json: unknown): MasonryError {
  if (typeof json === 'string') return refusal(`text that starts with ${quote(json.slice(0, 24))}`);
  if (!isObject(json)) return refusal('a JSON array with no Music Blocks entry in it');
  if ('objName' in json) return refusal('a Scratch 2 project');
  return refusal('a JSON object without "format": "masonry"');
}

/** The error for text that is not JSON and that no reader took. */
export function textRefusal(text: string): MasonryError {
  const start = text.trimStart().slice(0, 2000);
  if (start === '') return new MasonryError('invalid', 'The file is empty.');
  if (start.includes('\0')) return refusal('binary data');
  if (!start.startsWith('<')) {
    if (/^\\version\s/m.test(start)) return refusal('a LilyPond score with no Music Blocks project in it');
    return refusal(`text that starts with ${quote(start.slice(0, 24))}`);
  }
  if (/<(!doctype html|html|head|body|div)\b/i.test(start)) {
    if (/<\/html>/i.test(text) || !/<html\b/i.test(start))
      return refusal('a web page with no Music Blocks project in it');
    return new MasonryError('invalid', 'The file is a truncated web page: it ends before any Music Blocks project.');
  }
  if (/<project\s[^>]*app="Snap|<snapdata[\s>]|<(sprites|blocks)\s[^>]*app="Snap/i.test(start))
    return refusal('a Snap! project');
  if (/<block_set[\s/>]/.test(start)) return refusal('an Open Roberta program, whose XML is not that of Blockly');
  return refusal(/<svg[\s>]/.test(start) ? 'an SVG picture' : 'an XML document');
}

export function refusal(what: string): MasonryError {
  const message = `The file is ${what}. Masonry opens its own documents, and Music Blocks, Scratch 3 and Blockly projects.`;
  return new MasonryError('unsupported', message);
}
