import { NO_KEYS, type BrickNode } from './brick.js';
import type { BrickRecord } from './document.js';
import { copyJson, put } from './json.js';
import { forEachInside } from './walk.js';

/** The records of the bricks and of all inside them, in reading order. They share nothing with the bricks. */
export function writeRecords(roots: readonly BrickNode[], records: BrickRecord[] = []): BrickRecord[] {
  forEachInside(roots, (brick) => records.push(recordOf(brick)));
  return records;
}

/** No definition says that it is an expression so, outside a slot, its record must. */
export function isBareExpression({ form }: BrickNode): boolean {
  return !form.known && !form.statement;
}

export function recordOf(brick: BrickNode, outermost = !brick.parent): BrickRecord {
  const { form, lists } = brick;
  const record: BrickRecord = { id: brick.id, type: brick.type };
  for (const name of form.fields.keys()) {
    if (Object.hasOwn(brick.fields, name)) put((record.fields ??= {}), name, copyJson(brick.fields[name]!));
  }
  for (const { kind, name, index, stray } of form.slots) {
    const ids = brick.shown(index)?.bricks.map(({ id }) => id);
    if (kind === 'nest' && (ids || stray)) put((record.nests ??= {}), name, ids ?? []);
    else if (ids) put((record.args ??= {}), name, ids[0]!);
    const covered = lists[2 * index] && lists[2 * index + 1]?.bricks.map(({ id }) => id);
    if (covered) put((record.covered ??= {}), name, kind === 'nest' ? covered : covered[0]!);
  }
  if (brick.attributes !== NO_KEYS) {
    const attributes = copyJson(brick.attributes) as Record<string, unknown>;
    for (const name of Object.keys(attributes).sort()) put(record as never, name, attributes[name]);
  }
  if (outermost && isBareExpression(brick)) record.kind = 'expression';
  return record;
}
