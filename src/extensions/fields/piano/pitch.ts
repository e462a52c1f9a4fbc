import type { Json } from '../../../editor/api.js';

/** The semitones of the white keys above C. */
export const WHITE: readonly number[] = [0, 2, 4, 5, 7, 9, 11];
/** Their letters, and then their solfège. */
export const NAMES = ['C', 'D', 'E', 'F', 'G', 'A', 'B', 'do', 're', 'mi', 'fa', 'sol', 'la', 'ti'];
const SHIFTS: Readonly<Record<string, number>> = { '♯': 1, '#': 1, '♭': -1, b: -1, '𝄪': 2, '𝄫': -2 };
const PITCH = /^([A-G]|do|re|mi|fa|sol|la|ti)([♯#♭b𝄪𝄫♮])?(\d)?$/u;

/** A note, as a key of the piano. */
export interface Pitch {
  /** Semitones above the lowest C. A note without an octave is in the lowest. */
  readonly key: number;
  /** The semitones that its accidental adds. */
  readonly shift: number;
}

/** Reads such as `sol`, `B♭` and `F#4`. */
export function pitchOf(value: Json): Pitch | undefined {
  const [, name, accidental = '', octave] = (typeof value === 'string' && PITCH.exec(value)) || [];
  if (name === undefined) return undefined;
  const shift = SHIFTS[accidental] ?? 0;
  const key = WHITE[NAMES.indexOf(name) % 7]! + shift;
  return { key: octave === undefined ? (key + 12) % 12 : Math.max(0, key + 12 * Number(octave)), shift };
}

export function isWhite(key: number): boolean {
  return WHITE.includes(key % 12);
}

/** How many white keys lie below a key. */
export function whitesBelow(key: number): number {
  return 7 * Math.floor(key / 12) + WHITE.filter((white) => white < key % 12).length;
}
