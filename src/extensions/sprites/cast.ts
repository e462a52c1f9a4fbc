import type { Group, Json, Program } from '../../editor/api.js';

export type Keys = Readonly<Record<string, Json | undefined>>;

/** The stage or a sprite, as it is now. */
export interface Sprite {
  readonly group: Group;
  readonly isStage: boolean;
  /** What the file kept of it, unless it was made here. */
  readonly saved: Keys | undefined;
  /** Its keys in Scratch's own JSON, such as `costumes`. */
  readonly keys: Keys;
  /** The `data.sprite` of its group, which says how a sprite that was made here is written. */
  readonly made: Keys;
}

export function keysOf(value: unknown): Keys {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Keys) : {};
}

export function itemsOf(value: unknown): readonly Json[] {
  return Array.isArray(value) ? (value as Json[]) : [];
}

/** The stage and sprites, in the order of their groups. */
export function castOf(program: Program): Sprite[] {
  const targets = itemsOf(keysOf(program.source?.data).targets).map(keysOf);
  const byGroup = new Map(targets.map((target) => [target.group, target]));
  return program.groups.map((group) => {
    const saved = byGroup.get(group.id);
    const made = keysOf(keysOf(group.data).sprite);
    const keys = { ...keysOf((saved ?? byGroup.get(made.like))?.rest), ...keysOf(made.keys) };
    return { group, isStage: keys.isStage === true, saved, keys, made };
  });
}

/** The names of a sprite's costumes or sounds. */
export function mediaNames(sprite: Sprite | undefined, table: 'costumes' | 'sounds'): string[] {
  const names = itemsOf(sprite?.keys[table]).map((each) => keysOf(each).name);
  return [...new Set(names.filter((name) => typeof name === 'string'))];
}
