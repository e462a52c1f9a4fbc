import type { FieldPart, Part, SymbolRole } from '../../model/definition.js';
import { lookUp, type Json } from '../../model/json.js';
import { memberPhrase, phraseOf, type Phrase } from './app-phrases.js';
import { colorOfHue } from './colors.js';
import { shortName } from './field-values.js';
import type { Block } from './flatten-blocks.js';
import { isShallow, objectOf, textOf, type BlocklyDefinition } from './kept-data.js';
import type { Saying } from './mutation-words.js';
import { hueOf, stemOf, titleOf, wordsOf } from './type-words.js';

/** The blocks of one type that have one shape. */
export interface Usage {
  readonly statement: boolean;
  readonly blocks: Block[];
  /** Every value of each field. */
  readonly fields: Map<string, unknown[]>;
  /** Whether each input is a nest. */
  readonly slots: Map<string, boolean>;
}

/** Names that tell nothing but an order, or what any field or input is. */
const PLACEHOLDER = /^((ARG|ADD|NUM|ITEM|DECL|VAR|BOOL|LINE)\d+|[ABC]|OP|op|NAME|this)$|^_|^HANDLER_|_SELECTOR$/;
/** A menu's value such as `Button.A`, which says what it is. */
const QUALIFIED = /^[a-z_]\w*(\.[a-z_]\w*)+(@\w+)?$/i;

/** The words of a type that starts a script. */
const STARTS =
  /\b(on|when|whenever|upon|events?|handler?|interrupt|callback|trigger|schedule|every|interval|timer|start|setup|init|main|program|forever|def|define|definition|functions?|procedures?)\b/;
/** The words of a type that runs within one, whatever else it says: `repeat_every`, `for_each_event`. */
const CONTROLS = /^(?!(on|when)\b).*\b(repeat|while|until|foreach|for each|times|if|switch|try)\b/;

const menu = (labels: Record<string, string>): { label: string; value: string }[] =>
  Object.entries(labels).map(([value, label]) => ({ label, value }));
const TRUTHS = menu({ TRUE: 'true', FALSE: 'false' });
/** Apps copy Blockly's codes for operators into blocks of their own. */
const OPERATORS = [
  menu({ EQ: '=', NEQ: '≠', LT: '<', LTE: '≤', GT: '>', GTE: '≥' }),
  menu({ AND: 'and', OR: 'or' }),
  menu({ ADD: '+', MINUS: '−', MULTIPLY: '×', DIVIDE: '÷', POWER: '^' }),
];

function fieldPart(field: string, values: readonly unknown[], { operators }: Phrase): FieldPart {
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
  const operatorMenus = operators ? [menu(operators)] : OPERATORS;
  const menus = field === 'OP' ? operatorMenus : [TRUTHS];
  const options = menus.find((choices) => all((value) => choices.some((option) => option.value === value)));
  if (options) return { ...known, input: 'options', options };
  if (some(/^`[\s.#]+`$/)) return { ...known, multiline: true, widget: 'matrix' };
  return some(/\n/) ? { ...known, multiline: true } : known;
}

/** The name of the variable that a field holds, if it holds one. Old XML gives a variable by its name alone. */
function variableIn(field: string, { blocks }: Usage, xml: boolean): string | undefined {
  let named: string | undefined;
  for (const { state, variables } of blocks) {
    const value = lookUp(objectOf(state.fields), field);
    const name = variables.nameOf(value);
    if (name !== undefined) return name;
    if (xml && field === 'VAR' && typeof value === 'string') named ??= value;
  }
  return named;
}

/** A field that picks an object may repeat the start of the type, and then the rest of the type is a member. */
function phraseFor(type: string, { fields, slots }: Usage): Phrase {
  for (const [field, [first]] of fields) {
    if (/selector$/i.test(field) && typeof first === 'string' && type.startsWith(`${first}_`))
      return memberPhrase(type.slice(first.length + 1), slots.get('DO') === true);
  }
  return phraseOf(type);
}

const numberIn = (name: string): string | undefined => /^\D+(\d+)$/.exec(name)?.[1];

/** Files leave out empty inputs, so the first block of a type may show `ARG1` before any has shown `ARG0`. */
function inOrder(names: string[]): string[] {
  if (names.join() === 'B,A') return ['A', 'B'];
  const stems = new Set(names.map((name) => (numberIn(name) ? name.replace(/\d+$/, '') : '')));
  const isSeries = stems.size === 1 && !stems.has('');
  return isSeries ? names.sort((a, b) => Number(numberIn(a)) - Number(numberIn(b))) : names;
}

/** Builds the face of a block: its title, its fields, what its mutation says, and its inputs. */
class Face {
  readonly symbols: SymbolRole[] = [];
  readonly phrase: Phrase;
  readonly args: string[];
  readonly nests: string[];
  private readonly title: string;
  private readonly titleStems: Set<string>;
  /** The mutation's names, by the input that each names. */
  private readonly names = new Map<string, string>();

  constructor(
    private readonly type: string,
    private readonly usage: Usage,
    private readonly saying: Saying,
    private readonly xml: boolean,
  ) {
    const { slots } = usage;
    this.args = inOrder([...slots.keys()].filter((name) => !slots.get(name)));
    this.nests = inOrder([...slots.keys()].filter((name) => slots.get(name)));
    this.phrase = phraseFor(type, usage);
    const { nest, title } = this.phrase;
    if (nest && usage.statement && this.nests.length === 0 && !slots.has(nest)) this.nests.push(nest);
    // In Blockly's own families, the operator says all that the type does.
    const isOperation = /^(math|logic|text)_/.test(type) && usage.fields.has('OP');
    this.title = saying.choice ?? title ?? (isOperation ? '' : titleOf(type));
    this.titleStems = new Set(this.title.split(' ').map(stemOf));
    for (const arg of this.args) {
      const part = saying.parts[Number(numberIn(arg))];
      if (part?.id === undefined && part) this.names.set(arg, part.name);
    }
    for (const { id, name } of saying.parts) if (id !== undefined && slots.has(id)) this.names.set(id, name);
  }

  parts(): Part[] {
    const fields = new Map([...this.usage.fields.keys()].map((field) => [field, this.field(field)]));
    return this.line(fields) ?? this.infix(fields) ?? this.list(fields);
  }

  /** The phrase's line, unless the block is another app's of the same type. */
  private line(fields: ReadonlyMap<string, Part[]>): Part[] | undefined {
    const tokens: string[] = this.phrase.line?.match(/\[\w+\]|\(\w+\)|[^[( ][^[(]*/g) ?? [];
    if (tokens.length === 0 || this.nests.some((nest) => nest !== this.phrase.nest)) return undefined;
    const named = tokens.filter((token) => token.startsWith('['));
    const hasFields = named.length === fields.size && named.every((token) => fields.has(token.slice(1, -1)));
    if (!hasFields || !this.args.every((arg) => tokens.includes(`(${arg})`))) return undefined;
    const parts = tokens.map((token): Part => {
      if (token.startsWith('[')) return fields.get(token.slice(1, -1))!.at(-1)!;
      return token.startsWith('(') ? { arg: token.slice(1, -1) } : token.trim();
    });
    return [...parts, ...this.nests.map((nest) => ({ nest }))];
  }

  private infix(fields: ReadonlyMap<string, Part[]>): Part[] | undefined {
    const { args, nests, usage } = this;
    const { between } = this.phrase;
    if (nests.length > 0 || args.length < 2) return undefined;
    if (between && fields.size === 0) return args.flatMap((arg, index) => (index > 0 ? [between, { arg }] : [{ arg }]));
    const operator = fields.size === 1 ? fields.get('OP')?.at(-1) : undefined;
    const isPair = args.join() === 'A,B' || (!usage.statement && args.length === 2 && args.every(numberIn));
    return operator && isPair ? [{ arg: args[0]! }, operator, { arg: args[1]! }] : undefined;
  }

  /** The title, then the fields, what the mutation says, and the inputs. */
  private list(fields: Map<string, Part[]>): Part[] {
    const { saying, phrase } = this;
    if (this.isLiteral()) return [...fields.values()].map((parts) => parts.at(-1)!);
    // An argument with the number of a nest is its condition, as in a switch.
    const branches = new Set(this.nests.map(numberIn).filter(Boolean));
    const conditions = new Map(this.args.map((arg) => [numberIn(arg), arg]));
    const inputs = this.args.flatMap((arg): Part[] => {
      if (branches.has(numberIn(arg)) && conditions.get(numberIn(arg)) === arg) return [];
      // A field that names a numbered input goes just before it.
      const field = `VAR${numberIn(arg)}`;
      const naming = typeof saying.echoes.get(field) === 'number' ? fields.get(field) : undefined;
      if (naming) fields.delete(field);
      const label = naming ? 'to' : this.argumentLabel(arg);
      return [...(naming ?? []), { arg, ...(label && { label }) }];
    });
    const mouths = this.nests.flatMap((nest, index): Part[] => {
      const arg = branches.has(numberIn(nest)) ? conditions.get(numberIn(nest)) : undefined;
      if (arg === undefined) return index > 0 ? [wordsOf(nest).join(' '), { nest }] : [{ nest }];
      conditions.delete(numberIn(nest));
      return [wordsOf(arg.replace(/\d+$/, '')).join(' '), { arg }, { nest }];
    });
    const shown = new Set([
      ...this.names.values(),
      ...[...saying.echoes.values()].map((at) => saying.parts[+at]?.name),
    ]);
    const others = saying.parts.map(({ name }) => name).filter((name) => name && !shown.has(name));
    const hasTitle = this.title !== '' && ![...fields.keys()].some((field) => this.isTitle(field));
    return [
      ...(hasTitle ? [this.title] : []),
      ...[...fields.values()].flat(),
      ...(phrase.member ? [phrase.member] : saying.words),
      ...(others.length > 0 ? [`(${others.join(', ')})`] : []),
      ...(this.nestsFirst() ? [...mouths, ...inputs] : [...inputs, ...mouths]),
    ];
  }

  /** Some apps save a block's title as a field. */
  private isTitle(field: string): boolean {
    return /title$/i.test(field) && this.usage.fields.get(field)!.every((value) => value === this.title);
  }

  /** A value that is all field, as a number, a menu or a parameter is. */
  private isLiteral(): boolean {
    const { statement, blocks, fields, slots } = this.usage;
    const bare = /reporter|picker|^colou?r_/i.test(this.type) || blocks.every(({ shadow }) => shadow);
    return !statement && bare && fields.size === 1 && slots.size === 0;
  }

  /** XML lists inputs in the order in which the block shows them. */
  private nestsFirst(): boolean {
    const order = [...this.usage.slots.values()];
    return this.xml && order.includes(true) && order.lastIndexOf(true) < order.indexOf(false);
  }

  /** A name, less the first words if the title has them: `SERVO_ANGLE` of `servo_write` is `angle`. */
  private label(name: string): string {
    const { fields } = this.usage;
    const given = lookUp(this.phrase.labels, name);
    if (given !== undefined) return given;
    if (fields.size + this.args.length === 1 || PLACEHOLDER.test(name) || this.saying.echoes.has(name)) return '';
    if (fields.get(name)?.every((value) => typeof value === 'string' && QUALIFIED.test(value))) return '';
    const words = wordsOf(name.replace(/_select$/i, ''));
    const fresh = words.findIndex((word) => !this.titleStems.has(stemOf(word)));
    if (fresh >= 0) return words.slice(fresh).join(' ');
    // The title stands just before the first part, but a later one still needs a word.
    const [first = this.args[0]] = fields.keys();
    return name === first ? '' : words.at(-1)!;
  }

  private argumentLabel(arg: string): string {
    const name = this.names.get(arg);
    // In a definition, each input holds a reporter that says the same.
    const saysItself = ({ inputs }: Block): boolean => {
      const input = inputs.find((each) => each.name === arg);
      return Object.values(objectOf((input?.real[0] ?? input?.shadows[0])?.state.fields)).includes(name);
    };
    if (name !== undefined) return this.nests.length > 0 && saysItself(this.usage.blocks[0]!) ? '' : `${name}:`;
    return /DRAG_PARAM/.test(arg) ? '' : this.label(arg);
  }

  private field(field: string): Part[] {
    const variable = variableIn(field, this.usage, this.xml);
    if (variable !== undefined) {
      this.symbols.push({ kind: 'variable', field });
      return [{ field, default: variable }];
    }
    const part = fieldPart(field, this.usage.fields.get(field)!, this.phrase);
    // Calls hold the name in their own mutations, and would be left behind.
    if (this.saying.echoes.get(field) === 'name' || this.isTitle(field)) return [{ ...part, input: 'label' }];
    return this.label(field) ? [this.label(field), part] : [part];
  }
}

/** A loop may lie alone as an event does, and could never be joined as a hat. So a hat must also sound like one. */
function soundsLikeHat(type: string, nests: readonly string[]): boolean {
  if (nests.includes('HANDLER')) return true;
  const words = wordsOf(type).join(' ');
  return nests.length > 0 && STARTS.test(words) && !CONTROLS.test(words);
}

/** The definition for blocks that no one has defined, from how they are used and what their mutation says. */
export function defineUsage(type: string, usage: Usage, saying: Saying, xml: boolean): BlocklyDefinition {
  const { statement, blocks } = usage;
  const face = new Face(type, usage, saying, xml);
  const parts = face.parts();
  const { phrase, args, nests } = face;
  const mayBeHat = statement && (phrase.alone ?? (phrase.nest === undefined && soundsLikeHat(type, nests)));
  const standsAlone = mayBeHat && blocks.every(({ holder, chain }) => !holder && chain.length === 1);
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
    inline: args.length <= 6 && !blocks.every(({ state }) => state.inline === false),
    category: 'project',
    color: colorOfHue(phrase.hue ?? hueOf(type)),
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
