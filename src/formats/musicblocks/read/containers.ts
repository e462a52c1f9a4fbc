import { lookUp } from '../../../model/json.js';
import { jsonError, jsonFault } from '../../parse-json.js';
import { scanJson } from '../../scan-json.js';
import type { KeptWithProgram, PageDetails } from '../kept-data.js';

const ENTITY = /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7})|#[xX]([\da-fA-F]{1,6}));/g;
const NAMED_ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** A project's array, and what it was wrapped in. */
export interface Project extends Pick<KeptWithProgram, 'container' | 'page'> {
  readonly items: readonly unknown[];
}

/** The project in an exported page, or undefined if there is none. The page is only ever read as text. */
export function projectInPage(text: string): Project | undefined {
  const opening = /<div\s(?:[^<>]{0,200}\s)?class\s*=\s*(?:"code"|'code'|code\b)[^<>]{0,200}>\s*(?=\[)/i.exec(text);
  if (opening === null) return undefined;
  const start = opening.index + opening[0].length;
  const page = detailsOf(text.slice(0, opening.index));

  // Escaped text has no bare quote. Plain text can hold "</div>", so only the JSON tells where it ends.
  const stop = search(text, /["<]/, start);
  if (text[stop] !== '"') return { container: 'html', page, items: parseAltered(text, start, stop, ENTITY, unescape) };
  const scan = scanJson(text, start);
  if (scan.expected !== undefined) throw jsonError(text, scan);
  return { container: 'html', page, items: JSON.parse(text.slice(start, scan.end)) as unknown[] };
}

/** The project in the block comment of a LilyPond export, or undefined if there is none. */
export function projectInScore(text: string): Project | undefined {
  const opening = /%\{\s*(?=\[\s*(?:\[\s*\d|\]))/.exec(text);
  if (opening === null) return undefined;
  const start = opening.index + opening[0].length;
  const end = search(text, /(?<=\])(?:[ \t]*[\r\n]\s*%\}|\s*%\}\s*$)/, start);
  // The exporter breaks the line after every "]],", even inside a string.
  return { container: 'lilypond', items: parseAltered(text, start, end, /\]\],\r?\n/g, () => ']],') };
}

/** Parses part of a file after undoing what its saver did to it. An error names the place in the file itself. */
function parseAltered(text: string, start: number, end: number, change: RegExp, undo: Undo): unknown[] {
  const saved = text.slice(start, end);
  const json = saved.replace(change, undo);
  try {
    return JSON.parse(json) as unknown[];
  } catch {
    const fault = jsonFault(json);
    let offset = fault.end;
    for (const match of saved.matchAll(change)) {
      if (match.index >= offset) break;
      offset += match[0].length - undo(match[0], match[1], match[2], match[3]).length;
    }
    // A file can be cut in the middle of an entity.
    const cut = end === text.length && /^&[#\w]*\s*$/.test(saved.slice(offset));
    throw jsonError(text, { end: cut ? end : start + offset, expected: fault.expected });
  }
}

type Undo = (match: string, ...groups: (string | undefined)[]) => string;

function unescape(entity: string, name?: string, decimal?: string, hex?: string): string {
  if (name !== undefined) return lookUp(NAMED_ENTITIES, name) ?? entity;
  const code = decimal === undefined ? parseInt(hex ?? '', 16) : Number(decimal);
  return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
}

function detailsOf(head: string): PageDetails {
  const details: PageDetails = {};
  const take = (key: keyof PageDetails, opening: RegExp, closing: RegExp): void => {
    const match = opening.exec(head);
    if (match === null) return;
    const start = match.index + match[0].length;
    const value = head.slice(start, search(head, closing, start, start)).trim();
    if (value !== '') details[key] = value.replace(ENTITY, unescape);
  };
  take('title', /<title>/i, /<\/title>/i);
  take('description', /<meta\s+name="description"\s+content="/i, /"\s*\/?>/);
  take('image', /\sid="project-image"\s+src="/i, /"/);
  return details;
}

function search(text: string, pattern: RegExp, start: number, otherwise = text.length): number {
  const found = text.slice(start).search(pattern);
  return found < 0 ? otherwise : start + found;
}
