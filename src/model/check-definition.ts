import type { Definition } from './definition.js';
import { MasonryError } from './error.js';
import { compileForm, MAX_COUNT } from './form.js';
import { copyJson, isObject, quote } from './json.js';
import * as is from './schema.js';

export const nameSchema = is.matching(/./s, 'Expected a name, but it is empty');
export const colorSchema = is.matching(/^#([\da-f]{3}){1,2}$/i, 'Expected a colour such as #4c97ff');

const name = nameSchema;
const text = is.optional(is.string);
const flag = is.optional(is.boolean);
const number = is.optional(is.number);
const integer = is.refine(is.number, Number.isInteger, (value) => `Invalid integer: Received ${value}`);
const count = is.optional(is.between(integer, 0, MAX_COUNT));
const outline = is.optional(is.oneOf('plug', 'round', 'hexagon'));
const shadow = is.optional(is.object({ type: name, variant: text, fields: is.optional(is.record(is.anything)) }));
const option = is.stringOr('Object', is.object({ label: is.string, value: is.anything, image: text }));
const texts = is.optional(is.array(is.string));
const yields = is.optional(is.stringOr('Array', is.array(is.string)));
const scope = is.optional(is.oneOf('group', 'stack'));

const plainParts = {
  // A button may have an icon, so it is told first.
  button: is.object({ button: name, label: is.string, icon: text }),
  glyph: is.object({ glyph: is.string, alt: text }),
  icon: is.object({ icon: is.string, color: is.optional(colorSchema), alt: text }),
  image: is.object({ image: is.string, alt: text }),
  field: is.object({
    field: name,
    input: text,
    options: is.optional(is.array(option)),
    min: number,
    max: number,
    step: number,
    multiline: flag,
    widget: text,
    settings: is.optional(is.record(is.anything)),
  }),
  arg: is.object({
    arg: name,
    label: text,
    accepts: texts,
    matches: text,
    passes: flag,
    inline: flag,
    outline,
    shadow,
    variadic: flag,
  }),
  nest: is.object({ nest: name, label: text, accepts: texts, shadow }),
  row: is.object({ row: is.oneOf('start', 'center', 'end') }),
};

function partOf(schemas: Record<string, is.Schema>): is.Schema {
  const message = `Expected a label, or an object with one of the keys ${Object.keys(schemas).join(', ')}`;
  return is.byKey(schemas, (part) => (typeof part === 'string' ? undefined : { path: [], message }));
}

const repeat = is.object({
  repeat: name,
  parts: is.array(partOf(plainParts)),
  min: count,
  max: count,
  default: count,
  first: count,
  inside: is.optional(is.record(count)),
});

const values = is.optional(is.array(is.anything));
const when = is.object({
  when: name,
  is: values,
  isNot: values,
  parts: is.array(partOf(plainParts)),
  yields,
  bottom: flag,
});
const typed = is.optional(is.record(is.object({ outline, shadow, accepts: texts })));
const signature = is.object({ signature: is.oneOf(true), label: text, numbered: text, outline, shadow, typed });

const role = is.object({
  kind: name,
  defines: flag,
  unique: flag,
  name: text,
  field: text,
  arg: text,
  signature: flag,
  parameters: flag,
  scope,
  types: texts,
  yields: flag,
  accepts: text,
  rules: is.optional(
    is.object({
      ignoreCase: flag,
      implicit: flag,
      scope,
      deleting: is.optional(is.oneOf('leaves-uses', 'takes-uses', 'refused')),
      copySuffix: text,
      types: texts,
    }),
  ),
});

const schema = is.object({
  type: name,
  variant: text,
  kind: is.oneOf('statement', 'expression'),
  parts: is.array(partOf({ ...plainParts, repeat, when, signature })),
  top: flag,
  bottom: flag,
  topTypes: texts,
  bottomTypes: texts,
  inside: texts,
  yields,
  inline: flag,
  outline,
  category: text,
  color: is.optional(colorSchema),
  tooltip: text,
  hidden: flag,
  helpUrl: text,
  symbols: is.optional(is.array(role)),
  procedure: is.optional(is.object({ call: name, parameter: text, condition: text, twin: text })),
});

/** Checked copies of the definitions. Throws an error that names the first faulty one. */
export function checkDefinitions(definitions: unknown): Definition[] {
  if (!Array.isArray(definitions)) throw new MasonryError('invalid', '"definitions" must be a list.');
  return definitions.map((input: unknown, index) => {
    const place = `Definition ${isObject(input) && typeof input.type === 'string' ? quote(input.type) : index + 1}`;
    const fault = schema(input);
    if (fault)
      throw new MasonryError('invalid', `${place}, at ${fault.path.join('.') || 'its top'}: ${fault.message}.`);
    const definition = copyJson(input as Definition, () => place);
    const seen = new Set<string>();
    const { items, fields, conditions } = compileForm(definition);
    const loose = conditions.find(({ when }) => !fields.has(when));
    if (loose)
      throw new MasonryError(
        'invalid',
        `${place} has parts that depend on ${quote(loose.when)}, which is no field of it.`,
      );
    for (const item of items) {
      if (item.kind !== 'field' && item.kind !== 'arg' && item.kind !== 'nest') continue;
      const key = `${item.kind === 'field' ? 'fields' : 'slots'} named ${quote(item.name)}`;
      if (seen.has(key)) throw new MasonryError('invalid', `${place} has two ${key}.`);
      seen.add(key);
    }
    return definition;
  });
}
