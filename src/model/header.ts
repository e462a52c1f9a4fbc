import { MasonryError } from './error.js';
import { isObject, quote } from './json.js';

const LISTS = {
  notes: { text: 'text', numbers: ['x', 'y'], optional: ['width', 'height'] },
  groups: { text: 'title', numbers: ['x', 'y', 'width', 'height'], optional: [] },
} as const;

/** The keys that hold a document's bricks and say what it is. All others are its header. */
export const BODY_KEYS = ['format', 'version', 'stacks', 'bricks', 'declaredNames'];

function isPoint(value: unknown): boolean {
  return isObject(value) && Number.isFinite(value.x) && Number.isFinite(value.y);
}

/** Throws if a value does not suit this key of a document. Unknown keys can hold anything. */
export function checkHeader(name: string, value: unknown): void {
  const invalid = (problem: string): never => {
    throw new MasonryError('invalid', `The document's ${quote(name)} ${problem}.`);
  };
  if (BODY_KEYS.includes(name)) invalid('cannot be set');
  if (value === undefined) return;
  if (name === 'title' && typeof value !== 'string') invalid('must be text');
  if (name === 'source' && !(isObject(value) && typeof value.format === 'string'))
    invalid('must be an object with a "format"');
  if (name !== 'notes' && name !== 'groups') return;
  if (!Array.isArray(value)) invalid('must be a list');
  const { text, numbers, optional } = LISTS[name];
  const ids = new Set<unknown>();
  (value as unknown[]).forEach((entry, index) => {
    const keys = isObject(entry) ? entry : {};
    const wrong =
      ['id', text].find((key) => typeof keys[key] !== 'string') ??
      [...numbers, ...optional.filter((key) => keys[key] !== undefined)].find((key) => !Number.isFinite(keys[key])) ??
      (name === 'groups' && keys.shift !== undefined && !isPoint(keys.shift) ? 'shift' : undefined) ??
      (ids.size === ids.add(keys.id).size ? 'id' : undefined);
    if (wrong) invalid(`have a missing, repeated or malformed ${quote(wrong)} in entry ${index + 1}`);
  });
}
