import type { FieldOption, Part, SymbolRole } from '../../model/definition.js';
import { MasonryError } from '../../model/error.js';
import { isObject, lookUp, put, quote, type Json } from '../../model/json.js';
import { colorOfHue, HUES } from './colors.js';
import { isInlineByDefault, partsInRows, type Input } from './convert-rows.js';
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
      const found = textOf(lookUp(messages, key) ?? lookUp(messages, `BKY_${key}`) ?? lookUp(HUE_KEYS, key));
      return found === undefined || depth > 10 || left-- <= 0 ? readable(key) : fill(found, depth + 1);
    });
  return fill(textOf(value) ?? '', 0);
}

/** The colour for a hue, a hex string or the name of one of the classic theme's styles. */
export function convertColor(colour: unknown, style: unknown, messages: MessageTable): string | undefined {
  const text = translate(colour, messages).trim();
  if (/^#([\da-f]{3}){1,2}$/i.test(text)) return text;
  const hue = numberOf(text) ?? lookUp<number>(HUES, (textOf(style) ?? '').replace(/_(blocks|category)$/, ''));
  return hue === undefined ? undefined : colorOfHue(hue);
}

function checksOf(check: unknown): string[] | undefined {
  const types = [check].flat().filter((type) => typeof type === 'string');
  return types.length > 0 ? types : undefined;
}

/** The options of a `field_angle` go before its mode. */
function dialSettings(arg: State): Record<string, Json> {
  const settings: Record<string, Json> = arg.mode === 'compass' ? { clockwise: true, offset: 90 } : {};
  for (const name of ['clockwise', 'offset', 'displayMin', 'displayMax', 'minorTick', 'majorTick', 'symbol'])
    if (arg[name] !== undefined) settings[name] = arg[name] as Json;
  return settings;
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
      return { field, input: 'number', default: numberOf(arg.value) ?? 0, ...range };
    case 'field_angle': {
      const dial = { widget: 'angle', settings: dialSettings(arg) };
      return { field, input: 'number', default: numberOf(arg.value ?? arg.angle) ?? 0, ...range, ...dial };
    }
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
    const image = translate(objectOf(label).src, messages);
    const words = translate(isObject(label) ? label.alt : label, messages) || value;
    return { label: words, value, ...(image.startsWith('data:image/') && { image }) };
  }) satisfies FieldOption[];
  // Code fills a menu that has no options, so any key must be possible.
  return options[0] ? { field, input: 'options', options, default: options[0].value } : { field };
}

function convertArg(
  arg: unknown,
  messages: MessageTable,
  variables: Record<string, State>,
  depth = 0,
): Part | undefined {
  if (!isObject(arg)) return translate(arg, messages) || undefined;
  const name = textOf(arg.name);
  if (arg.type === 'input_value') return { arg: name ?? '', accepts: checksOf(arg.check) };
  if (arg.type === 'input_statement') return { nest: name ?? '', accepts: checksOf(arg.check) };
  if (arg.type === 'input_dummy' || arg.type === 'input_end_row') return undefined;
  if (arg.type === 'field_image') {
    const [image, alt] = [translate(arg.src, messages), translate(arg.alt, messages)];
    return image.startsWith('data:image/') ? { image, alt } : alt === '*' ? undefined : alt || undefined;
  }
  if (arg.type === 'field_label' || !name) return translate(arg.text, messages) || undefined;
  if (arg.type === 'field_variable') put(variables, name, arg);
  const part = convertField(arg, name, messages);
  if (part) return part;
  if (arg.alt && depth < 10)
    return convertArg(isObject(arg.alt) ? { name, ...arg.alt } : arg.alt, messages, variables, depth + 1);
  return { field: name, default: (arg.value ?? arg.text) as Json | undefined };
}

/** A block's inputs, as `Block.interpolate` makes them. `variables` gains the arguments that are variable fields. */
function inputsOf(json: State, type: string, messages: MessageTable, variables: Record<string, State>): Input[] {
  const inputs: Input[] = [];
  for (let row = 0; json[`message${row}`] !== undefined; row++) {
    const args = listOf(json[`args${row}`]);
    const align = textOf(json[`implicitAlign${row}`] || json[`lastDummyAlign${row}`]);
    const unused = new Set(args.keys());
    let parts: Part[] = [];
    let label = '';
    let trailing = false;
    const place = (arg: unknown): void => {
      const kind = textOf(objectOf(arg).type) ?? '';
      const part = convertArg(arg, messages, variables);
      if (part !== undefined) parts.push(part);
      trailing = !kind.startsWith('input_');
      if (trailing) return;
      inputs.push({ kind, align: textOf(objectOf(arg).align), parts });
      parts = [];
    };
    const flush = (): void => {
      if (label.trim() !== '') trailing = parts.push(label.trim()) > 0;
      label = '';
    };
    for (const token of translate(json[`message${row}`], messages).split(/(%%|%\d+|\n)/)) {
      if (!/^(%\d+|\n)$/.test(token)) {
        label += token === '%%' ? '%' : token;
        continue;
      }
      const at = Number(token.slice(1)) - 1;
      if (token !== '\n' && !unused.delete(at))
        throw new MasonryError(
          'invalid',
          `In block ${quote(type)}, ${token} of "message${row}" is repeated or has no argument.`,
        );
      flush();
      place(token === '\n' ? { type: 'input_end_row', align } : args[at]);
    }
    flush();
    // A message that the table lacks names none of its arguments.
    for (const at of unused) place(args[at]);
    if (trailing) place({ type: 'input_dummy', align });
  }
  return inputs;
}

/** The default type comes first, so that a new variable gets it. */
function roleOf(field: string, { variableTypes, defaultType }: State): SymbolRole {
  const types = checksOf(variableTypes);
  return { kind: 'variable', field, types: types && [...new Set([textOf(defaultType) ?? types[0]!, ...types])] };
}

/** Our definition for one of Blockly's. Keys may be undefined until it is checked. */
export function convertDefinition(block: unknown, index: number, messages: MessageTable): BlocklyDefinition {
  const json = objectOf(block);
  const type = textOf(json.type);
  if (!type) throw new MasonryError('invalid', `Block definition ${index + 1} has no "type".`);
  const variables: Record<string, State> = {};
  const inputs = inputsOf(json, type, messages, variables);
  const inline = typeof json.inputsInline === 'boolean' ? json.inputsInline : isInlineByDefault(inputs) || undefined;
  const expression = json.output !== undefined;
  const yields = checksOf(json.output);
  const helpUrl = translate(json.helpUrl, messages).trim();
  const named = Object.entries(variables);
  const variableTypes = Object.fromEntries(named.map(([field, arg]) => [field, textOf(arg.defaultType) ?? '']));
  return {
    type,
    kind: expression ? 'expression' : 'statement',
    parts: partsInRows(inputs, inline === true),
    top: expression || json.previousStatement !== undefined ? undefined : false,
    bottom: expression || json.nextStatement !== undefined ? undefined : false,
    topTypes: expression ? undefined : checksOf(json.previousStatement),
    bottomTypes: expression ? undefined : checksOf(json.nextStatement),
    yields: yields?.length === 1 ? yields[0] : yields,
    inline,
    color: convertColor(json.colour, json.style, messages),
    tooltip: translate(json.tooltip, messages) || undefined,
    // A message that the table lacks is no address.
    helpUrl: /[/.]/.test(helpUrl) ? helpUrl : undefined,
    symbols: named[0] && named.map(([field, arg]) => roleOf(field, arg)),
    blockly: named[0] ? { variableTypes } : {},
  };
}
