import * as v from 'valibot';
import type { Definition } from './definition.js';
import { MasonryError } from './error.js';
import { compileForm, MAX_COUNT } from './form.js';
import { copyJson, isObject, quote } from './json.js';

export const nameSchema = v.pipe(v.string(), v.nonEmpty('Expected a name, but it is empty'));
export const colorSchema = v.pipe(v.string(), v.regex(/^#([\da-f]{3}){1,2}$/i, 'Expected a colour such as #4c97ff'));

const name = nameSchema;
const text = v.optional(v.string());
const flag = v.optional(v.boolean());
const number = v.optional(v.number());
const count = v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_COUNT)));
const outline = v.optional(v.picklist(['plug', 'round', 'hexagon']));
const shadow = v.optional(
  v.object({ type: name, variant: text, fields: v.optional(v.record(v.string(), v.unknown())) }),
);
const option = v.union([v.string(), v.object({ label: v.string(), value: v.unknown(), image: text })]);
const texts = v.optional(v.array(v.string()));
const yields = v.optional(v.union([v.string(), v.array(v.string())]));
const scope = v.optional(v.picklist(['group', 'stack']));

const plainParts = {
  // A button may have an icon, so it is told first.
  button: v.object({ button: name, label: v.string(), icon: text }),
  glyph: v.object({ glyph: v.string(), alt: text }),
  icon: v.object({ icon: v.string(), color: v.optional(colorSchema), alt: text }),
  image: v.object({ image: v.string(), alt: text }),
  field: v.object({
    field: name,
    input: text,
    options: v.optional(v.array(option)),
    min: number,
    max: number,
    step: number,
    multiline: flag,
  }),
  arg: v.object({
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
  nest: v.object({ nest: name, label: text, accepts: texts, shadow }),
  row: v.object({ row: v.picklist(['start', 'center', 'end']) }),
};

/** Picks the schema by the part's telling key, so that an error speaks of that kind of part alone. */
function partOf(schemas: Record<string, v.GenericSchema>): v.GenericSchema {
  const keys = Object.keys(schemas);
  const label = v.string(`Expected a label, or an object with one of the keys ${keys.join(', ')}`);
  return v.lazy((part) => schemas[keys.find((key) => isObject(part) && key in part) ?? ''] ?? label);
}

const repeat = v.object({
  repeat: name,
  parts: v.array(partOf(plainParts)),
  min: count,
  max: count,
  default: count,
  first: count,
  inside: v.optional(v.record(v.string(), count)),
});

const values = v.optional(v.array(v.unknown()));
const when = v.object({
  when: name,
  is: values,
  isNot: values,
  parts: v.array(partOf(plainParts)),
  yields,
  bottom: flag,
});
const typed = v.optional(v.record(v.string(), v.object({ outline, shadow, accepts: texts })));
const signature = v.object({ signature: v.literal(true), label: text, numbered: text, outline, shadow, typed });

const role = v.object({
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
  rules: v.optional(
    v.object({
      ignoreCase: flag,
      implicit: flag,
      scope,
      deleting: v.optional(v.picklist(['leaves-uses', 'takes-uses', 'refused'])),
      copySuffix: text,
      types: texts,
    }),
  ),
});

const schema = v.object({
  type: name,
  variant: text,
  kind: v.picklist(['statement', 'expression']),
  parts: v.array(partOf({ ...plainParts, repeat, when, signature })),
  top: flag,
  bottom: flag,
  topTypes: texts,
  bottomTypes: texts,
  inside: texts,
  yields,
  inline: flag,
  outline,
  category: text,
  color: v.optional(colorSchema),
  tooltip: text,
  hidden: flag,
  helpUrl: text,
  symbols: v.optional(v.array(role)),
  procedure: v.optional(v.object({ call: name, parameter: text, condition: text, twin: text })),
});

/** Checked copies of the definitions. Throws an error that names the first faulty one. */
export function checkDefinitions(definitions: unknown): Definition[] {
  if (!Array.isArray(definitions)) throw new MasonryError('invalid', '"definitions" must be a list.');
  return definitions.map((input: unknown, index) => {
    const place = `Definition ${isObject(input) && typeof input.type === 'string' ? quote(input.type) : index + 1}`;
    const [issue] = v.safeParse(schema, input, { abortEarly: true }).issues ?? [];
    if (issue) throw new MasonryError('invalid', `${place}, at ${v.getDotPath(issue) ?? 'its top'}: ${issue.message}.`);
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
