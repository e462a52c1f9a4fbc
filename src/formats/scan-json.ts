/** How far a JSON value reaches. */
export interface JsonScan {
  /** The offset after the value or, if it is malformed, of the fault. */
  readonly end: number;
  /** What should have been at `end`. Left out if the value is sound. */
  readonly expected?: string;
}

/** Finds the end of the JSON value at `start`, or its first fault, without building it. Any depth is fine. */
export function scanJson(text: string, start = 0): JsonScan {
  const closers: string[] = [];
  const scalar = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
  let at = start;
  for (;;) {
    at = skipSpace(text, at);
    if (closers.at(-1) === '}') {
      if (text[at] !== '"') return { end: at, expected: 'a key in double quotes' };
      const key = scanString(text, at);
      if (key.expected !== undefined) return key;
      at = skipSpace(text, key.end);
      if (text[at] !== ':') return { end: at, expected: 'a colon' };
      at = skipSpace(text, at + 1);
    }

    if (text[at] === '[' || text[at] === '{') {
      const closer = text[at] === '[' ? ']' : '}';
      at = skipSpace(text, at + 1);
      if (text[at] !== closer) {
        closers.push(closer);
        continue;
      }
      at++;
    } else if (text[at] === '"') {
      const string = scanString(text, at);
      if (string.expected !== undefined) return string;
      at = string.end;
    } else {
      scalar.lastIndex = at;
      if (!scalar.test(text)) return { end: at, expected: 'a value' };
      at = scalar.lastIndex;
    }

    for (;;) {
      const closer = closers.at(-1);
      if (closer === undefined) return { end: at };
      at = skipSpace(text, at);
      if (text[at] !== ',' && text[at] !== closer) return { end: at, expected: `a comma or "${closer}"` };
      if (text[at++] === ',') break;
      closers.pop();
    }
  }
}

/** The first offset from `start` on that is not JSON's white space. */
export function skipSpace(text: string, start: number): number {
  let at = start;
  while (text[at] === ' ' || text[at] === '\n' || text[at] === '\r' || text[at] === '\t') at++;
  return at;
}

function scanString(text: string, start: number): JsonScan {
  let at = start + 1;
  for (; text.charCodeAt(at) >= 0x20; at++) {
    if (text[at] === '"') return { end: at + 1 };
    if (text[at] !== '\\') continue;
    const escape = text.slice(at + 1, at + 6);
    if (/^(["\\/bfnrt]|u[\da-fA-F]{4})/.test(escape)) at++;
    else {
      const cut = at + 6 > text.length && /^(u[\da-fA-F]*)?$/.test(escape);
      return { end: cut ? text.length : at + 1, expected: 'an escape such as \\n or \\u00e9' };
    }
  }
  return { end: at, expected: 'a closing quote' };
}
