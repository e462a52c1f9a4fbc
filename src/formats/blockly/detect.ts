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

/** Whether parsed JSON is a Blockly workspace, or an app's wrapper around one. */
export function isBlocklyJson(json: unknown): boolean {
  return findWorkspace(json) !== undefined;
}

/** Whether text is XML whose root is Blockly's `<xml>`. */
export function isBlocklyXml(text: string): boolean {
  const prolog = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>)/iy;
  let start = 0;
  while (prolog.test(text)) start = prolog.lastIndex;
  const root = /\s*<(?:[\w.-]+:)?xml(?:[\s/>]|$)/iy;
  root.lastIndex = start;
  return root.test(text);
}
