import type { FieldOption, Part } from '../../model/definition.js';
import { MasonryError } from '../../model/error.js';
import { isObject, own, put, quote, type Json } from '../../model/json.js';
import { colorOfHue, HUES } from './colors.js';
import { readable } from './type-names.js';
import { listOf, numberOf, objectOf, textOf, type BlocklyDefinition, type State } from './kept-data.js';

/** An app's message table, such as `Blockly.Msg`. */
export type MessageTable = Readonly<Record<string, string>>;

const MAX_REFERENCES = 1000;
const HUE_KEYS: Readonly<Record<string, number>> = {
  LOGIC_HUE: HUES.logic,
  LOOPS_HUE: HUES.loop,
  MATH_HUE: HUES.math,
  TEXTS_HUE: HUES.text,
  LISTS_HUE: HUES.list,
  COLOUR_HUE: HUES.colour,
  VARIABLES_HUE: HUES.variable,
  VARIABLES_DYNAMIC_HUE: HUES.variable_dynamic,
  PROCEDURES_HUE: HUES.procedure,
};

/** Fills in each `%{BKY_NAME}`. One that the table lacks becomes its name, in words. */
export function translate(value: unknown, messages: MessageTable): string {
  let left = MAX_REFERENCES;
  const fill = (text: string, depth: number): string =>
    text.replace(/%\{BKY_(\w+)\}/gi, (_, name: string) => {
      const key = name.toUpperCase();
      const found = textOf(own(messages, key) ?? own(messages, `BKY_${key}`) ?? own(HUE_KEYS, key));
      return found === undefined || depth > 10 || left-- <= 0 ? readable(key) : fill(found, depth + 1);
    });
  return fill(textOf(value) ?? '', 0);
}

/** The colour for a hue, a hex string or the name of one of the classic theme's styles. */
export function convertColor(colour: unknown, style: unknown, messages: MessageTable): string | undefined {
  const text = translate(colour, messages).trim();
  if (/^#([\da-f]{3}){1,2}$/i.test(text)) return text;
  const hue = numberOf(text) ?? own<number>(HUES, (textOf(style) ?? '').replace(/_(blocks|category)$/, ''));
  return hue === undefined ? undefined : colorOfHue(hue);
}

function checksOf(check: unknown): string[] | undefined {
  const types = [check].flat().filter((type) => typeof type === 'string');
  return types.length > 0 ? types : undefined;
}

function convertField(arg: State, field: string, messages: MessageTable): Part | undefined {
  const text = translate(arg.text, messages);
  const range = { min: numberOf(arg.min), max: numberOf(arg.max), step: numberOf(arg.precision) || undefined };
  switch (arg.type) {
    case 'field_input':
      return { field, default: text };
    case 'field_multilinetext':
      return { field, default: text, multiline: true };
    case 'field_label_serializable':
      return { field, input: 'label', default: text };
    case 'field_number':
    case 'field_angle':
      return { field, input: 'number', default: numberOf(arg.value ?? arg.angle) ?? 0, ...range };
    case 'field_slider':
      return { field, input: 'slider', default: numberOf(arg.value) ?? 0, ...range };
    case 'field_checkbox':
      return { field, input: 'boolean', default: arg.checked === true || arg.checked === 'TRUE' };
    case 'field_colour':
      return { field, input: 'color', default: textOf(arg.colour) ?? '#ffffff' };
    case 'field_variable':
      return { field, default: translate(arg.variable, messages) || 'item' };
  }
  if (arg.type !== 'field_dropdown' && !Array.isArray(arg.options)) return undefined;
  const pairs = listOf(arg.options).filter((option) => Array.isArray(option)) as unknown[][];
  const options = pairs.map(([label, key]) => {
    const value = textOf(key) ?? '';
    return { label: translate(isObject(label) ? label.alt : label, messages) || value, value };
  }) satisfies FieldOption[];
  // Code fills a menu that has no options, so any key must be possible.
  return options[0] ? { field, input: 'options', options, default: options[0].value } : { field };
}

function convertArg(
  arg: unknown,
  messages: MessageTable,
  variableTypes: Record<string, string>,
  depth = 0,
): Part | undefined {
  if (!isObject(arg)) return translate(arg, messages) || undefined;
  const name = textOf(arg.name);
  if (arg.type === 'input_value') return { arg: name ?? '', accepts: checksOf(arg.check) };
  if (arg.type === 'input_statement') return { nest: name ?? '' };
  if (arg.type === 'input_dummy' || arg.type === 'input_end_row') return undefined;
  if (arg.type === 'field_image') {
    const [image, alt] = [translate(arg.src, messages), translate(arg.alt, messages)];
    return image.startsWith('data:image/') ? { image, alt } : alt === '*' ? undefined : alt || undefined;
  }
  if (arg.type === 'field_label' || !name) return translate(arg.text, messages) || undefined;
  if (arg.type === 'field_variable') put(variableTypes, name, textOf(arg.defaultType) ?? '');
  const part = convertField(arg, name, messages);
  if (part) return part;
  if (arg.alt && depth < 10)
    return convertArg(isObject(arg.alt) ? { name, ...arg.alt } : arg.alt, messages, variableTypes, depth + 1);
  return { field: name, default: (arg.value ?? arg.text) as Json | undefined };
}

/** Our definition for one of Blockly's. Keys may be undefined until it is checked. */
export function convertDefinition(block: unknown, index: number, messages: MessageTable): BlocklyDefinition {
  const json = objectOf(block);
  const type = textOf(json.type);
  if (!type) throw new MasonryError('invalid', `Block definition ${index + 1} has no "type".`);
  const parts: Part[] = [];
  const variableTypes: Record<string, string> = {};
  // Left to itself, Blockly puts values inline when a row of labels follows one.
  let labelsFollow = false;
  let last: unknown;
  const endRow = (kind: unknown): void => {
    labelsFollow ||= last === 'input_value' && (kind === 'input_dummy' || kind === 'input_end_row');
    last = kind;
  };
  for (let row = 0; json[`message${row}`] !== undefined; row++) {
    const args = listOf(json[`args${row}`]);
    const unused = new Set(args.keys());
    let label = '';
    let trailing = false;
    const flush = (): void => {
      if (label.trim() !== '') trailing = parts.push(label.trim().replace(/\s*\n\s*/g, ' ')) > 0;
      label = '';
    };
    const place = (at: number): void => {
      const kind = textOf(objectOf(args[at]).type) ?? '';
      const part = convertArg(args[at], messages, variableTypes);
      if (part !== undefined) parts.push(part);
      trailing = !kind.startsWith('input_');
      if (!trailing) endRow(kind);
    };
    for (const token of translate(json[`message${row}`], messages).split(/(%%|%\d+)/)) {
      if (!/^%\d+$/.test(token)) {
        label += token === '%%' ? '%' : token;
        continue;
      }
      const at = Number(token.slice(1)) - 1;
      if (!unused.delete(at))
        throw new MasonryError(
          'invalid',
          `In block ${quote(type)}, ${token} of "message${row}" is repeated or has no argument.`,
        );
      flush();
      place(at);
    }
    flush();
    // A message that the table lacks names none of its arguments.
    for (const at of unused) place(at);
    if (trailing) endRow('input_dummy');
  }
  const expression = json.output !== undefined;
  const yields = checksOf(json.output);
  const symbols = Object.keys(variableTypes).map((field) => ({ kind: 'variable', field }));
  return {
    type,
    kind: expression ? 'expression' : 'statement',
    parts,
    top: expression || json.previousStatement !== undefined ? undefined : false,
    bottom: expression || json.nextStatement !== undefined ? undefined : false,
    yields: yields?.length === 1 ? yields[0] : yields,
    inline: typeof json.inputsInline === 'boolean' ? json.inputsInline : labelsFollow || undefined,
    color: convertColor(json.colour, json.style, messages),
    tooltip: translate(json.tooltip, messages) || undefined,
    symbols: symbols[0] && symbols,
    blockly: symbols[0] ? { variableTypes } : {},
  };
}
