import type { Program } from '../../editor/api.js';
import { itemsOf, keysOf, type Sprite } from './cast.js';

const MEDIA_TYPES: ReadonlyMap<unknown, string> = new Map([
  ['svg', 'svg+xml'],
  ['png', 'png'],
  ['jpg', 'jpeg'],
  ['jpeg', 'jpeg'],
  ['gif', 'gif'],
]);

/** A `data:` URL of the costume that a sprite wears, if the project has its file. In an `img`, an SVG runs nothing. */
export function thumbnailOf(program: Program, { keys, made }: Sprite): string | undefined {
  const costumes = itemsOf(keys.costumes);
  const { md5ext, assetId, dataFormat } = keysOf(costumes[Number(keys.currentCostume)] ?? costumes[0]);
  const file = md5ext ?? `${String(assetId)}.${String(dataFormat)}`;
  const assets = [...itemsOf(made.assets), ...itemsOf(keysOf(program.source?.data).assets)].map(itemsOf);
  const base64 = assets.find(([name]) => name === file)?.[1];
  const type = MEDIA_TYPES.get(String(dataFormat).toLowerCase());
  return type && typeof base64 === 'string' ? `data:image/${type};base64,${base64}` : undefined;
}
