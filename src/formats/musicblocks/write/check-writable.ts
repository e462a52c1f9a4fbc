import * as v from 'valibot';
import type { Brick } from '../../../model/brick-types.js';
import type { BrickRecord, MasonryDocument } from '../../../model/document.js';
import { MasonryError } from '../../../model/error.js';
import { MAX_COUNT } from '../../../model/form.js';
import { quote } from '../../../model/json.js';
import { isSpacer, KNOWN_SHAPES, SPACER_SHAPES } from '../blocks/known-shapes.js';
import type { Shape } from '../blocks/shape.js';
import type { KeptWithBrick, KeptWithProgram } from '../kept-data.js';
import { UNKNOWN_CATEGORY, UNKNOWN_COLOR } from '../read/assign-shapes.js';

const list = v.array(v.unknown());
const text = v.optional(v.string());
const spacerName = v.pipe(v.string(), v.check(isSpacer));
const spacers = v.array(v.union([spacerName, v.tuple([spacerName, v.unknown()])]));

const brickData = v.strictObject({
  payload: v.optional(v.unknown()),
  bare: v.optional(v.literal(true)),
  length: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 * MAX_COUNT))),
  spacers: v.optional(v.record(v.string(), spacers)),
  unended: v.optional(v.picklist(['last', 'followed'])),
  surplus: v.optional(v.tuple([list, list])),
});

const programData = v.object({
  page: v.optional(v.object({ title: text, description: text, image: text })),
  others: v.optional(list),
  spacerStacks: v.optional(v.array(v.object({ x: v.number(), y: v.number(), spacers }))),
  moved: v.optional(v.array(v.tuple([v.string(), v.number(), v.number(), v.number(), v.number()]))),
});

/** The error for a brick that a Music Blocks file has no way to hold. */
export function cannotHold({ id, type }: Pick<Brick, 'id' | 'type'>, problem: string): MasonryError {
  return new MasonryError('unsupported', `Music Blocks cannot hold brick ${quote(id)} (${quote(type)}): ${problem}.`);
}

/** What was kept with the program. Throws if the document has something beside bricks that no file can hold. */
export function checkProgram({ notes, groups, source }: MasonryDocument): Partial<KeptWithProgram> {
  const [note, group] = [notes?.[0], groups?.[0]];
  if (note) throw new MasonryError('unsupported', `Music Blocks cannot hold the loose note ${quote(note.text)}.`);
  if (group) throw new MasonryError('unsupported', `Music Blocks cannot hold the group ${quote(group.title)}.`);
  const data = source?.data ?? {};
  const [issue] = v.safeParse(programData, data, { abortEarly: true }).issues ?? [];
  if (issue) {
    throw new MasonryError(
      'invalid',
      `The document's "source" data is damaged at ${v.getDotPath(issue) ?? 'its top'}.`,
    );
  }
  return data as Partial<KeptWithProgram>;
}

/** What was kept with the brick. Throws if the brick has an attribute that no entry can hold. */
export function checkBrick(record: BrickRecord): KeptWithBrick {
  if (record.disabled === true) throw cannotHold(record, 'it is disabled');
  if (record.comment) throw cannotHold(record, `it has the comment ${quote(record.comment)}`);
  if (record.shadow === true) throw cannotHold(record, 'it is a shadow');
  const [covered] = Object.keys(record.covered ?? {});
  if (covered !== undefined) throw cannotHold(record, `it has a covered shadow in ${quote(covered)}`);
  if (record.data === undefined) return {};
  if (!v.is(brickData, record.data)) throw cannotHold(record, 'its data did not come from a Music Blocks file');
  return record.data as KeptWithBrick;
}

/** A block's shape. One that the reader inferred is told by the definition made of it. Throws on a foreign type. */
export function shapeOfBrick(brick: Brick): Shape & { readonly inferred?: true } {
  const { definition, variant = '' } = brick;
  const known = KNOWN_SHAPES.get(brick.type) ?? SPACER_SHAPES.get(brick.type);
  if (known !== undefined && !/^(?:statement|expression|cap)-/.test(variant)) return known;
  const unknown = definition?.category === UNKNOWN_CATEGORY && definition.color === UNKNOWN_COLOR;
  if (definition === undefined || (known === undefined && !unknown)) {
    throw cannotHold(brick, 'its type is not a Music Blocks block');
  }
  return {
    inferred: true,
    kind: definition.kind,
    label: brick.type,
    slots: brick.slots
      .filter(({ stray }) => !stray)
      .map(({ kind }) => ({ holds: kind === 'nest' ? 'statement' : 'expression' })),
    category: UNKNOWN_CATEGORY,
    color: UNKNOWN_COLOR,
    closedBelow: definition.bottom === false,
  };
}
