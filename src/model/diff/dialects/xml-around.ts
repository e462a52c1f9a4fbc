import type { Json } from '../../json.js';
import { itemsOf, keysOf } from '../../languages/language.js';
import { xmlKeys } from './xml-keys.js';

/** The reader has escaped every `>` in an attribute. */
const TOKEN = /<!\[CDATA\[[^]*?\]\]>|<!--[^]*?-->|<\?[^]*?\?>|<[^>]*>|[^<]+/g;
/** No workspace lies deeper. */
const MAX_DEPTH = 16;

/** A file without its comments, its prolog and the elements that `isCut` picks by their places among their siblings. */
function cut(file: string, isCut: (way: readonly number[]) => boolean): string {
  const pieces: string[] = [];
  const way = [-1];
  let cutDepth = Infinity;
  for (const [token] of file.matchAll(TOKEN)) {
    if (/^<(\?|!(?!\[))/.test(token)) continue;
    const opens = /^<[^/!]/.test(token);
    if (opens) {
      way[way.length - 1]!++;
      if (way.length < Math.min(cutDepth, MAX_DEPTH) && isCut(way)) cutDepth = way.length;
      way.push(-1);
    }
    if (cutDepth === Infinity) pieces.push(token);
    if (opens ? token.endsWith('/>') : token.startsWith('</')) way.pop();
    if (way.length <= cutDepth) cutDepth = Infinity;
  }
  return pieces.join('').trim();
}

/** What each file of Blockly's XML holds around its workspaces, such as the settings and the toolbox of a level. */
export function aroundWorkspaces(xml: Json | undefined): Json[] {
  const { files, workspaces } = keysOf(xml);
  const places = new Set(
    itemsOf(workspaces)
      .map(keysOf)
      .map(({ file, at }) => [file, ...itemsOf(at)].join()),
  );
  return itemsOf(files)
    .map((file, index) => (places.has(`${index}`) ? '' : cut(String(file), (way) => places.has(`${index},${way}`))))
    .filter((rest) => rest !== '')
    .map((rest) => xmlKeys(rest) ?? rest);
}
