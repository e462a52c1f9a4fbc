import { lookUp, plainText } from '../json.js';
import type { Declaration } from '../names/name.js';
import { BLOCKLY } from './blockly.js';
import { keysOf, type Language } from './language.js';
import { MUSIC_BLOCKS } from './musicblocks.js';
import { SCRATCH } from './scratch.js';

const LANGUAGES: Readonly<Record<string, Language>> = { blockly: BLOCKLY, scratch: SCRATCH, musicblocks: MUSIC_BLOCKS };
const PLAIN: Language = {};

/** The language of a document with this source. */
export function languageOf(source: unknown): Language {
  return lookUp(LANGUAGES, plainText(keysOf(source).format)) ?? PLAIN;
}

/** The names that a source's file declared. */
export function declarationsIn(source: unknown): Declaration[] {
  return languageOf(source).declarations?.(keysOf(keysOf(source).data)) ?? [];
}
