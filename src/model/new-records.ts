import type { Catalog } from './catalog.js';
import type { ShadowTemplate } from './definition.js';
import type { BrickRecord } from './document.js';
import { MasonryError } from './error.js';
import { put, quote } from './json.js';
import { grouped } from './size-limits.js';

/** Shadows have shadows of their own, so a few definitions can ask for any number. These bound one edit. */
const MAX_SHADOWS = 300_000;
const MAX_DEPTH = 100;
/** Of the values that the shadows start with, as JSON. */
const MAX_CHARACTERS = 10_000_000;
/** Of the slots that are looked at. */
const MAX_SLOTS = 2_000_000;

/** The template that a shadow came from, and those of the shadows around it. */
interface Lineage {
  readonly template: ShadowTemplate;
  readonly above: Lineage | undefined;
  readonly depth: number;
}

function descendsFrom(lineage: Lineage | undefined, template: ShadowTemplate): boolean {
  for (let at = lineage; at; at = at.above) if (at.template === template) return true;
  return false;
}

function checkShadows({ type }: BrickRecord, count: number, most: number, what: string): void {
  if (count <= most) return;
  throw new MasonryError('unsupported', `A new ${quote(type)} would pass the limit of ${grouped(most)} ${what}.`);
}

/** Makes the records of the new bricks of one edit. Throws if their shadows would be too many. */
export class RecordMaker {
  private shadows = 0;
  private slots = 0;
  private characters = 0;

  constructor(
    private readonly catalog: Catalog,
    private readonly newId: () => string,
  ) {}

  /** The records of a new brick, first, and of the shadows with which it starts. */
  brick(root: BrickRecord): BrickRecord[] {
    const records = [root];
    const lineages: (Lineage | undefined)[] = [undefined];
    for (const [index, record] of records.entries()) {
      const above = lineages[index];
      const { slots } = this.catalog.form(record.type, record, false, record.fields);
      this.slots += slots.length;
      checkShadows(root, this.slots, MAX_SLOTS, 'slots');
      for (const { kind, name, shadow } of slots) {
        // A type whose shadow has that same type would otherwise never end.
        if (!shadow || descendsFrom(above, shadow)) continue;
        const depth = (above?.depth ?? 0) + 1;
        checkShadows(root, depth, MAX_DEPTH, 'levels of shadows');
        const child = this.instance(shadow, root);
        lineages.push({ template: shadow, above, depth });
        records.push(child);
        if (kind === 'arg') put((record.args ??= {}), name, child.id);
        else put((record.nests ??= {}), name, [child.id]);
      }
    }
    return records;
  }

  /** The same for a new shadow. */
  shadow(template: ShadowTemplate): BrickRecord[] {
    return this.brick(this.instance(template));
  }

  private instance(template: ShadowTemplate, root?: BrickRecord): BrickRecord {
    const record = recordOf(template, this.newId());
    this.shadows++;
    if (template.fields) this.characters += JSON.stringify(template.fields).length;
    checkShadows(root ?? record, this.shadows, MAX_SHADOWS, 'shadows');
    checkShadows(root ?? record, this.characters, MAX_CHARACTERS, 'characters in its shadows');
    return record;
  }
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
