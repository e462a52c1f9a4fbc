import { valueText, type Brick, type ExtensionContext, type Field, type Json } from '../../editor/api.js';
import { editableFields } from '../shared/bricks.js';
import { roleOf } from '../shared/naming.js';
import { parseNumber } from '../shared/number-text.js';
import { judge, optionsOf, parseColor, parseText, type Parsed } from '../shared/parse-value.js';

/** In another editor's file, any other text field may be a menu or a name that Masonry does not know. */
const FOREIGN = /^(blockly|scratch|musicblocks)$/;
const FREE_TEXT = /^(text|text_multiline|string)$/;
/** XML cannot hold these. */
const UNWRITABLE = /[^\t\n\r\P{Cc}]|[\p{Cs}\ufffe\uffff]/u;

/** How many values were replaced, and how many that have the text were left. */
export interface Replaced {
  readonly done: number;
  readonly left: number;
}

function holdsName({ editor }: ExtensionContext, brick: Brick, field: Field): boolean {
  const value = brick.field(field.name);
  return roleOf(brick, field) !== undefined || editor.program.names.of(brick.id).some(({ name }) => name === value);
}

/** What the field's own editor would make of the text. Undefined if it takes none. */
function parse(context: ExtensionContext, brick: Brick, field: Field, text: string): Parsed | undefined {
  const held = { brick, field, value: brick.field(field.name)! };
  const { input } = field;
  const options = optionsOf(held);
  if (input === 'options' || (input === 'text' && field.rule?.options?.(brick)))
    return options.find(({ label }) => label.toLowerCase() === text.toLowerCase());
  if (input === 'number') return parseNumber(context, held, text);
  if (input === 'slider')
    return parseNumber(context, { ...held, field: { ...field, min: field.min ?? 0, max: field.max ?? 100 } }, text);
  if (input === 'color') return parseColor(context, held, text);
  const isFree = !FOREIGN.test(context.editor.program.sourceFormat ?? '') || FREE_TEXT.test(brick.type);
  return input === 'text' && isFree ? parseText(context, held, text) : undefined;
}

/** The text in which a replacement is made: a menu's label, and otherwise the value as it is typed. */
function textOf(brick: Brick, field: Field): string {
  const value = brick.field(field.name);
  const text = field.input === 'options' ? valueText(field, value, brick) : valueText({ ...field, options: [] }, value);
  return text.startsWith('data:') ? '' : text;
}

function newValue(context: ExtensionContext, brick: Brick, field: Field, text: string): Json | undefined {
  if (context.editor.program.checkAction('edit', brick.id) || holdsName(context, brick, field)) return undefined;
  const parsed = parse(context, brick, field, text);
  const verdict = parsed && 'value' in parsed ? judge({ brick, field }, parsed.value) : undefined;
  return verdict && 'value' in verdict ? verdict.value : undefined;
}

/**
 * Replaces a text, whatever its case, in the values of bricks, as one undo step. It leaves names, locked bricks and
 * what a field would refuse. Undefined if the edit as a whole was refused.
 */
export function replaceIn(
  context: ExtensionContext,
  bricks: readonly Brick[],
  query: string,
  replacement: string,
): Replaced | undefined {
  const { program } = context.editor;
  const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'), 'giu');
  const isWritable = !UNWRITABLE.test(replacement);
  let [done, left] = [0, 0];
  const made = context.edit(() => {
    for (const brick of bricks) {
      for (const field of editableFields(brick)) {
        // A menu that was changed before may have taken a shadow or a field away.
        if (program.get(brick.id) !== brick || brick.field(field.name) === undefined) continue;
        const old = textOf(brick, field);
        const text = old.replace(pattern, () => replacement);
        if (text === old) continue;
        const value = isWritable ? newValue(context, brick, field, text) : undefined;
        if (value === undefined) left++;
        else {
          program.setField(brick.id, field.name, value);
          done++;
        }
      }
    }
  });
  return made ? { done, left } : undefined;
}
