import { readProgram, type ReadResult } from '../../src/formats/index.js';
import type { Definition } from '../../src/model/definition.js';
import type { BrickRecord } from '../../src/model/document.js';
import { Program } from '../../src/model/program.js';

/** A block's name, with or without a payload, and its connections. */
export type Block = [head: unknown, ...connections: unknown[]];

/** The entries of a project. Ids are positions, and blocks lie far apart. */
export function entries(...blocks: Block[]): unknown[][] {
  return blocks.map(([head, ...connections], id) => [id, head, 1000 * id, 50, connections]);
}

/** A folded start around one note, with spacers where Music Blocks puts them, and a loose print. */
export const TUNE = entries(
  [['start', { collapsed: true, xcor: 12, heading: null }], null, 1, null],
  [['newnote', { collapsed: false }], 0, 2, 5, 9],
  [['divide', {}], 1, 3, 4],
  [['number', { value: 1 }], 2],
  [['number', { value: 4 }], 2],
  ['vspace', 1, 6],
  ['pitch', 5, 7, 8, null],
  [['solfege', { value: 'fa♯' }], 6],
  [['number', { value: 5 }], 6],
  ['hidden', 1, null],
  ['print', null, 11, null],
  [['text', { value: `l'été <b> & "</div>" &amp; ]], %}` }], 10],
);

/** A page like those that Music Blocks exports. */
export function page(code: string, opening = '<div class="code">'): string {
  const head = '<meta name="description" content="Bells &amp; drums"><title>Round</title>';
  const image = '<img class="image" id="project-image" src="data:image/png;base64,AAAA">';
  return `<!DOCTYPE html><html><head>${head}</head>\n<body>${image}\n${opening}${code}</div></body></html>`;
}

export function escapeHtml(text: string, apostrophe = '&#039;'): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": apostrophe };
  return text.replace(/[&<>"']/g, (character) => entities[character]!);
}

export interface Opened extends ReadResult {
  brick(id: number): BrickRecord;
  definition(id: number): Definition;
  messages: string[];
}

/** Reads a project, and throws unless a program takes all of it with nothing to warn of. */
export async function open(items: unknown[]): Promise<Opened> {
  const result = await readProgram(JSON.stringify(items));
  const { bricks, definitions = [] } = result.document;
  const [complaint] = new Program().load(result.document);
  if (complaint) throw new Error(complaint.message);
  const brick = (id: number) => bricks.find((each) => each.id === String(id))!;
  const definition = (id: number) =>
    definitions.find(({ type, variant }) => type === brick(id).type && variant === brick(id).variant)!;
  return { ...result, brick, definition, messages: result.warnings.map(({ message }) => message) };
}
