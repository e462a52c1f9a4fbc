import { MasonryError } from '../../model/error.js';
import { quote } from '../../model/json.js';
import type { Work } from '../../model/read-document.js';
import type { Archive } from '../archive.js';

/** Of all assets together. In base 64 that still fits the longest string of every engine. */
const MAX_MEGABYTES = 256;
const DIGITS = Uint8Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/', (digit) =>
  digit.charCodeAt(0),
);
const PADDING = '='.charCodeAt(0);
/** What a file manager leaves in a folder. */
const LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/;

/** The name of the member that is a Scratch project's or sprite's JSON. Of several, the one in the fewest folders. */
export function findScratchJson({ names }: Archive): string | undefined {
  const rank = (name: string): number => 2 * name.split('/').length + (/sprite\.json$/i.test(name) ? 1 : 0);
  const found = names.filter((name) => /(^|\/)(project|sprite)\.json$/i.test(name) && !LITTER.test(name));
  return found.sort((a, b) => rank(a) - rank(b))[0];
}

function toBase64(bytes: Uint8Array): string {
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

/** The bytes of a kept asset. */
export function assetBytes(name: string, base64: string): Uint8Array {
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

/** The costumes, sounds and other files beside a project's JSON, in base 64 and named from its folder. */
export function* readAssets(archive: Archive): Work<[name: string, base64: string][]> {
  const json = findScratchJson(archive) ?? '';
  const folder = json.slice(0, json.lastIndexOf('/') + 1);
  const names = archive.names.filter((name) => name !== json && !LITTER.test(name));
  const total = names.reduce((sum, name) => sum + archive.sizeOf(name), 0);
  if (total > MAX_MEGABYTES * 2 ** 20) {
    const size = Math.ceil(total / 2 ** 20);
    throw new MasonryError(
      'unsupported',
      `The costumes and sounds are ${size} MB, and the limit is ${MAX_MEGABYTES} MB.`,
    );
  }
  const assets: [string, string][] = [];
  for (const name of names) {
    assets.push([name.startsWith(folder) ? name.slice(folder.length) : name, toBase64(archive.read(name))]);
    yield assets.length / names.length;
  }
  return assets;
}
