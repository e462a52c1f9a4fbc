import type { Catalog } from './catalog.js';
import type { ShadowTemplate } from './definition.js';
import type { BrickRecord } from './document.js';
import { put } from './json.js';

/** The records of a new brick, first, and of the shadows with which it starts. */
export function newRecords(root: BrickRecord, catalog: Catalog, newId: () => string): BrickRecord[] {
  const records = [root];
  // A type whose shadow has that same type would otherwise never end.
  const lineage = new Map<BrickRecord, readonly ShadowTemplate[]>();
  for (const record of records) {
    const above = lineage.get(record) ?? [];
    for (const { kind, name, shadow } of catalog.form(record.type, record, false).slots) {
      if (!shadow || above.includes(shadow)) continue;
      const child = recordOf(shadow, newId());
      lineage.set(child, [...above, shadow]);
      records.push(child);
      if (kind === 'arg') put((record.args ??= {}), name, child.id);
      else put((record.nests ??= {}), name, [child.id]);
    }
  }
  return records;
}

export function shadowRecords(template: ShadowTemplate, catalog: Catalog, newId: () => string): BrickRecord[] {
  return newRecords(recordOf(template, newId()), catalog, newId);
}

function recordOf({ type, variant, fields }: ShadowTemplate, id: string): BrickRecord {
  return { id, type, ...(fields && { fields }), ...(variant !== undefined && { variant }), shadow: true };
}

/** Gives the records, which must name no brick but each other, new ids in place. */
export function renumber(records: readonly BrickRecord[], newId: () => string): Map<string, string> {
  const ids = new Map(records.map(({ id }) => [id, newId()]));
  const rename = (id: string): string => ids.get(id)!;
  for (const record of records) {
    record.id = rename(record.id);
    for (const slots of [record.args, record.nests, record.covered] as Record<string, string | string[]>[]) {
      for (const [name, content] of Object.entries(slots ?? {}))
        put(slots, name, typeof content === 'string' ? rename(content) : content.map(rename));
    }
  }
  return ids;
}
