import { lookUp, put, type Json, type JsonObject } from '../../json.js';

const TOKEN = /<(\/?)([^\s<>/!?]+)((?:\s+[^\s<>=]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>|([^<]+)/gy;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescaped(text: string): string {
  return text.replace(/&(#x?)?(\w+);/g, (whole, mark: string | undefined, name: string) => {
    if (mark === undefined) return lookUp(ENTITIES, name) ?? whole;
    const code = parseInt(name, mark === '#' ? 10 : 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

/**
 * A small piece of XML as an object, so that it can be compared by path. The root's attributes are its keys, and
 * each element inside is a key such as `arg 2`. Undefined for any text that is not plain elements.
 */
export function xmlKeys(xml: string): JsonObject | undefined {
  const open: [key: string, keys: Record<string, Json>][] = [];
  let root: Record<string, Json> | undefined;
  let [count, end] = [0, 0];
  for (const [token, closing, tag, attributes, empty, text] of xml.matchAll(TOKEN)) {
    const [holderKey, holder] = open.at(-1) ?? [];
    end += token.length;
    if (closing) open.pop();
    else if (text !== undefined) {
      if (text.trim() === '') continue;
      if (!holder) return undefined;
      holder['#text'] = String(holder['#text'] ?? '') + unescaped(text);
    } else {
      const keys: Record<string, Json> = {};
      for (const [, name, double, single] of attributes!.matchAll(ATTRIBUTE))
        if (!/^xmlns(:|$)/.test(name!)) put<Json>(keys, name!, unescaped(double ?? single!));
      const key = `${tag!.toLowerCase()} ${count++}`;
      // The object stays flat however deep the XML is.
      if (holder && holder !== root) keys['#in'] = holderKey!;
      if (root) root[key] = keys;
      root ??= keys;
      if (!empty) open.push([key, keys]);
    }
  }
  return end === xml.length ? root : undefined;
}
