import type { FieldPart, Part, SymbolRole } from '../../model/definition.js';
import { own, type Json } from '../../model/json.js';
import { phraseOf } from './app-phrases.js';
import { colorOfHue } from './colors.js';
import { shortName } from './field-values.js';
import type { Block } from './flatten-blocks.js';
import { isShallow, objectOf, textOf, type BlocklyDefinition } from './kept-data.js';
import type { Saying } from './mutation-words.js';
import { hash, readable } from './type-names.js';

/** The blocks of one type that have one shape. */
export interface Usage {
  readonly statement: boolean;
  readonly blocks: Block[];
  /** Every value of each field. */
  readonly fields: Map<string, unknown[]>;
  /** Whether each input is a nest. */
  readonly slots: Map<string, boolean>;
}

/** Names that tell nothing but an order. */
const PLACEHOLDER = /^((ARG|ADD|NUM|ITEM|DECL|VAR|BOOL)\d+|[AB])$/;
/** The first words of types that tell only their category or their app. */
const PREFIX = /^(pxt |device |controls? )+(?=\S)/;

const COMPARISONS = [
  { label: '=', value: 'EQ' },
  { label: '≠', value: 'NEQ' },
  { label: '<', value: 'LT' },
  { label: '≤', value: 'LTE' },
  { label: '>', value: 'GT' },
  { label: '≥', value: 'GTE' },
];

function fieldPart(field: string, values: readonly unknown[]): FieldPart {
  const all = (test: (value: unknown) => boolean): boolean => values.every(test);
  const some = (pattern: RegExp): boolean => values.some((value) => typeof value === 'string' && pattern.test(value));
  const [first] = values;
  if (some(/^data:image\//)) return { field, input: 'image', default: '' };
  if (some(/^data:\w+\//) || values.some((value) => shortName(value) !== undefined)) return { field, input: 'label' };
  // A menu's other choices are unknown, so a new brick starts with a value that the app is known to take.
  const known = { field, default: first as Json };
  if (values.some((value) => typeof value === 'object' && value !== null)) return { ...known, input: 'label' };
  if (all((value) => typeof value === 'number')) return { ...known, input: 'number' };
  if (all((value) => typeof value === 'boolean')) return { ...known, input: 'boolean' };
  if (all((value) => typeof value === 'string' && /^#[\da-f]{6}$/i.test(value))) return { ...known, input: 'color' };
  if (field === 'OP' && all((value) => COMPARISONS.some((option) => option.value === value)))
    return { ...known, input: 'options', options: COMPARISONS };
  return some(/\n/) ? { ...known, multiline: true } : known;
}

/** The name of the variable that a field holds, if it holds one. Old XML gives a variable by its name alone. */
function variableIn(field: string, { blocks }: Usage, xml: boolean): string | undefined {
  let named: string | undefined;
  for (const { state, variables } of blocks) {
    const value = own(objectOf(state.fields), field);
    const name = variables.nameOf(value);
    if (name !== undefined) return name;
    if (xml && field === 'VAR' && typeof value === 'string') named ??= value;
  }
  return named;
}

/** Builds the face of a block: its title, its fields, what its mutation says, and its inputs. */
class Face {
  readonly symbols: SymbolRole[] = [];
  private readonly args: string[];
  private readonly nests: string[];
  private readonly title: string;
  /** The mutation's names, by the input that each names. */
  private readonly names = new Map<string, string>();

  constructor(
    private readonly type: string,
    private readonly usage: Usage,
    private readonly saying: Saying,
    private readonly xml: boolean,
  ) {
    const { slots } = usage;
    this.args = [...slots.keys()].filter((name) => !slots.get(name));
    this.nests = [...slots.keys()].filter((name) => slots.get(name));
    this.title = saying.choice ?? phraseOf(type).title ?? readable(type).replace(PREFIX, '');
    for (const arg of this.args) {
      const part = saying.parts[Number(/^\D+(\d+)$/.exec(arg)?.[1])];
      if (part?.id === undefined && part) this.names.set(arg, part.name);
    }
    for (const { id, name } of saying.parts) if (id !== undefined && slots.has(id)) this.names.set(id, name);
  }

  parts(): Part[] {
    const { usage, saying, args, nests } = this;
    const { between } = phraseOf(this.type);
    const fields = new Map([...usage.fields.keys()].map((field) => [field, this.field(field)]));
    if (between && fields.size + nests.length === 0 && args.length > 1)
      return args.flatMap((arg, index) => (index > 0 ? [between, { arg }] : [{ arg }]));
    if (args.join() === 'A,B' && [...fields.keys()].join() === 'OP' && nests.length === 0)
      return [{ arg: 'A' }, fields.get('OP')!.at(-1)!, { arg: 'B' }];

    // A field that names a numbered input goes just before it.
    const inputs = args.flatMap((arg): Part[] => {
      const field = `VAR${/\d+$/.exec(arg)?.[0]}`;
      const naming = typeof saying.echoes.get(field) === 'number' ? fields.get(field) : undefined;
      if (naming) fields.delete(field);
      const label = naming ? '' : this.argumentLabel(arg);
      return [...(naming ?? []), { arg, ...(label && { label }) }];
    });
    const mouths = nests.flatMap((nest, index): Part[] => (index > 0 ? [readable(nest), { nest }] : [{ nest }]));
    const shown = new Set([
      ...this.names.values(),
      ...[...saying.echoes.values()].map((at) => saying.parts[+at]?.name),
    ]);
    const others = saying.parts.map(({ name }) => name).filter((name) => name && !shown.has(name));
    return [
      ...(this.isLiteral() || !this.title ? [] : [this.title]),
      ...[...fields.values()].flat(),
      ...saying.words,
      ...(others.length > 0 ? [`(${others.join(', ')})`] : []),
      ...(this.nestsFirst() ? [...mouths, ...inputs] : [...inputs, ...mouths]),
    ];
  }

  /** A value that is all field, as a number, a menu or a parameter is. */
  private isLiteral(): boolean {
    const { statement, blocks, fields, slots } = this.usage;
    const bare = /reporter/.test(this.type) || blocks.every(({ shadow }) => shadow);
    return !statement && bare && fields.size === 1 && slots.size === 0;
  }

  /** XML lists inputs in the order in which the block shows them. */
  private nestsFirst(): boolean {
    const order = [...this.usage.slots.values()];
    return this.xml && order.lastIndexOf(true) < order.indexOf(false);
  }

  private label(name: string): string {
    const alone = this.usage.fields.size + this.args.length === 1;
    const repeats = ` ${this.title}`.endsWith(` ${readable(name)}`);
    const silent = alone || repeats || PLACEHOLDER.test(name) || this.saying.echoes.has(name);
    return own(phraseOf(this.type).labels, name) ?? (silent ? '' : readable(name));
  }

  private argumentLabel(arg: string): string {
    const name = this.names.get(arg);
    // In a definition, each input holds a reporter that says the same.
    const saysItself = ({ inputs }: Block): boolean => {
      const input = inputs.find((each) => each.name === arg);
      return Object.values(objectOf((input?.real[0] ?? input?.shadows[0])?.state.fields)).includes(name);
    };
    if (name !== undefined) return this.nests.length > 0 && saysItself(this.usage.blocks[0]!) ? '' : name;
    return /DRAG_PARAM/.test(arg) ? '' : this.label(arg);
  }

  private field(field: string): Part[] {
    const variable = variableIn(field, this.usage, this.xml);
    if (variable !== undefined) {
      this.symbols.push({ kind: 'variable', field });
      return [{ field, default: variable }];
    }
    const part = fieldPart(field, this.usage.fields.get(field)!);
    // Calls hold the name in their own mutations, and would be left behind.
    if (this.saying.echoes.get(field) === 'name') return [{ ...part, input: 'label' }];
    return this.label(field) ? [this.label(field), part] : [part];
  }
}

/** The definition for blocks that no one has defined, from how they are used and what their mutation says. */
export function defineUsage(type: string, usage: Usage, saying: Saying, xml: boolean): BlocklyDefinition {
  const { statement, blocks, slots } = usage;
  const face = new Face(type, usage, saying, xml);
  const parts = face.parts();
  const nests = [...slots.values()].filter(Boolean).length;
  const standsAlone = statement && nests > 0 && blocks.every(({ holder, chain }) => !holder && chain.length === 1);
  const symbols = [...face.symbols];
  const defines = /def/.test(type);
  if (saying.name !== undefined && (defines || /call/.test(type)))
    symbols.unshift({ kind: 'procedure', name: saying.name, scope: 'group', ...(defines && { defines }) });
  const { extraState } = blocks[0]!.state;
  const echoes = textOf(extraState) === undefined ? [] : [...saying.echoes];
  return {
    type,
    kind: statement ? 'statement' : 'expression',
    parts,
    ...(standsAlone && { top: false, bottom: false }),
    inline: slots.size - nests <= 6 && !blocks.every(({ state }) => state.inline === false),
    category: 'project',
    color: colorOfHue(hash(readable(type).split(' ')[0]!) % 360),
    // A second definition of one function would clash with the first.
    ...((blocks.every(({ shadow }) => shadow) || symbols[0]?.defines) && { hidden: true }),
    ...(symbols.length > 0 && { symbols }),
    blockly: {
      inferred: true,
      ...(extraState !== undefined && isShallow(extraState) && { extraState: extraState as Json }),
      ...(echoes.length > 0 && { echoes: Object.fromEntries(echoes) }),
    },
  };
}
