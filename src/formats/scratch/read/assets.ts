import { MasonryError } from '../../../model/error.js';
import type { Work } from '../../../model/read-document.js';
import { LITTER, type Archive } from '../../archive.js';
import { toBase64 } from '../../base64.js';

/** Of all assets together. In base 64 that still fits the longest string of every engine. */
const MAX_MEGABYTES = 256;

/** The name of the member that is a Scratch project's or sprite's JSON. Of several, the one in the fewest folders. */
export function findScratchJson({ names }: Archive): string | undefined {
  const rank = (name: string): number => 2 * name.split('/').length + (/sprite\.json$/i.test(name) ? 1 : 0);
  const found = names.filter((name) => /(^|\/)(project|sprite)\.json$/i.test(name) && !LITTER.test(name));
  return found.sort((a, b) => rank(a) - rank(b))[0];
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
