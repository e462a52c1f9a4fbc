import { isObject } from '../../model/json.js';

const MAX_WRAPPERS = 4;
const LISTS = ['variables', 'workspaceComments', 'procedures'];

function holdsBlocks({ blocks }: Record<string, unknown>): boolean {
  return isObject(blocks) && (Array.isArray(blocks.blocks) || typeof blocks.languageVersion === 'number');
}

function holdsOnlyLists(value: Record<string, unknown>): boolean {
  return Object.keys(value).every((key) => LISTS.includes(key) && Array.isArray(value[key]));
}

function holdsEntries({ variables, workspaceComments }: Record<string, unknown>): boolean {
  const has = (list: unknown, key: string): boolean =>
    Array.isArray(list) && isObject(list[0]) && key in list[0] && 'id' in list[0];
  return has(variables, 'name') || has(workspaceComments, 'text');
}

/** The keys that lead to the workspace: none, unless an app has wrapped it. Undefined if there is no workspace. */
export function findWorkspace(json: unknown): string[] | undefined {
  if (!isObject(json)) return undefined;
  if (holdsOnlyLists(json)) return [];
  const places: [value: object, path: string[]][] = [[json, []]];
  let blockless: string[] | undefined;
  for (const [value, path] of places) {
    if (isObject(value) && holdsBlocks(value)) return path;
    if (isObject(value) && !('blocks' in value) && holdsEntries(value)) blockless ??= path;
    if (path.length === MAX_WRAPPERS || places.length > 10_000) continue;
    for (const [key, inner] of Object.entries(value) as [string, unknown][])
      if (typeof inner === 'object' && inner !== null) places.push([inner, [...path, key]]);
  }
  return blockless;
}

/** The keys that lead to each string that holds a workspace in XML. */
export function findXmlStrings(json: unknown): string[][] {
  const places: [value: unknown, path: string[]][] = [[json, []]];
  for (const [value, path] of places) {
    if (typeof value !== 'object' || value === null || path.length === MAX_WRAPPERS || places.length > 10_000) continue;
    for (const [key, inner] of Object.entries(value) as [string, unknown][])
      if (!/toolbox/i.test(key)) places.push([inner, [...path, key]]);
  }
  const isProgram = (value: unknown): boolean =>
    typeof value === 'string' && rootOf(value) === 'xml' && !/<category[\s>]/i.test(value);
  return places.filter(([value]) => isProgram(value)).map(([, path]) => path);
}

/** Whether parsed JSON is a Blockly workspace, or an app's wrapper around one. */
export function isBlocklyJson(json: unknown): boolean {
  return findWorkspace(json) !== undefined || findXmlStrings(json).length > 0;
}

/** The name of the first element of XML, in lower case and without its prefix. */
export function rootOf(text: string): string | undefined {
  const prolog = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>)/iy;
  let start = 0;
  while (prolog.test(text)) start = prolog.lastIndex;
  const root = /\s*<(?:[\w.-]+:)?([\p{L}_][\p{L}\d_.-]*)(?:[\s/>]|$)/uy;
  root.lastIndex = start;
  return root.exec(text)?.[1]!.toLowerCase();
}

/** Whether text is Blockly's `<xml>`, a block by itself, or other XML with a workspace in it. A web page is not. */
export function isBlocklyXml(text: string): boolean {
  const root = rootOf(text);
  if (root === 'block' || root === 'shadow') return /^[^]{0,4096}?<(\w+:)?(block|shadow)\s[^<>]*type\s*=/i.test(text);
  if (root === undefined || ['html', 'head', 'body', 'div', 'meta'].includes(root)) return false;
  return root === 'xml' || /<xml[\s/>]/i.test(text);
}
