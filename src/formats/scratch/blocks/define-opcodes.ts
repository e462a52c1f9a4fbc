import { DIRECTION } from '../../../model/languages/scratch-blocks.js';
import type { Definition, FieldOption, FieldPart, Part, SymbolRole } from '../../../model/definition.js';
import { lookUp } from '../../../model/json.js';
import { categoryOf } from './categories.js';
import type { Table } from './table.js';

/** The shadows that hold a typed value, by the kind that a table calls them. */
const PRIMITIVES: Readonly<Record<string, readonly [opcode: string, field: FieldPart]>> = {
  number: ['math_number', { field: 'NUM', input: 'number', default: '' }],
  positive: ['math_positive_number', { field: 'NUM', input: 'number', default: '', min: 0 }],
  whole: ['math_whole_number', { field: 'NUM', input: 'number', default: '', min: 0 }],
  integer: ['math_integer', { field: 'NUM', input: 'number', default: '' }],
  angle: ['math_angle', { field: 'NUM', input: 'number', default: '90', ...DIRECTION }],
  color: ['colour_picker', { field: 'COLOUR', input: 'color', default: '#4c97ff' }],
  text: ['text', { field: 'TEXT', default: '' }],
  note: ['note', { field: 'NOTE', input: 'number', default: '60', min: 0, max: 130 }],
  matrix: ['matrix', { field: 'MATRIX', default: '0'.repeat(25), widget: 'matrix' }],
  broadcast: ['event_broadcast_menu', { field: 'BROADCAST_OPTION', default: 'message1' }],
};

const PICTURES: Readonly<Record<string, Part>> = {
  flag: { icon: 'M4 2h2v20H4zM7 4c5-3 8 3 14 0v10c-6 3-9-3-14 0z', color: '#1f8a35', alt: 'green flag' },
  right: {
    icon: 'M12 4a8 8 0 1 0 7.4 11l-2.8-1.1A5 5 0 1 1 15.5 8.4L13 11h8V3l-3.3 3.3A8 8 0 0 0 12 4z',
    alt: 'right',
  },
  left: { icon: 'M12 4a8 8 0 1 1-7.4 11l2.8-1.1A5 5 0 1 0 8.5 8.4L11 11H3V3l3.3 3.3A8 8 0 0 1 12 4z', alt: 'left' },
};

/** The name that a new brick has, by the kind of symbol. */
const FIRST_NAMES: Readonly<Record<string, string>> = { variable: 'my variable', list: 'my list', message: 'message1' };
const DEFINERS: readonly string[] = ['data_setvariableto', 'event_whenbroadcastreceived'];

/** The definitions of the literals. */
export function definePrimitives(): Definition[] {
  return Object.values(PRIMITIVES).map(([opcode, field]) => defineShadow(opcode, field));
}

/** The definitions of a table's blocks, then of its menu shadows. */
export function defineTable(table: Table): Definition[] {
  const blocks = table.rows.trim().split('\n');
  const menus = Object.keys(table.shadows ?? table.menus ?? {});
  return [
    ...blocks.map((row) => defineRow(table, row)),
    ...menus.map((menu) => {
      const [opcode, field] = shadowOf(table, menu);
      return defineShadow(opcode, menuField(table, menu, field));
    }),
  ];
}

function defineShadow(type: string, field: FieldPart): Definition {
  return {
    type,
    kind: 'expression',
    outline: 'round',
    inline: true,
    parts: [field],
    ...categoryOf(type),
    hidden: true,
  };
}

function defineRow(table: Table, row: string): Definition {
  const [name = '', marked = '', label = ''] = row.split('|').map((cell) => cell.trim());
  const type = `${table.prefix}_${name}`;
  const shape = marked.replace('*', '');
  const parts: Part[] = [];
  const symbols: SymbolRole[] = [];
  const pieces = label.split(/\s*(\[.*?\])\s*/).filter((piece) => piece !== '');
  for (const piece of pieces) {
    if (!piece.startsWith('[')) {
      parts.push(piece);
      continue;
    }
    const [slot = '', kind = '', ...words] = piece.slice(1, -1).split(' ');
    const firstName = lookUp(FIRST_NAMES, kind);
    if (kind === 'broadcast') symbols.push({ kind: 'message', arg: slot });
    if (firstName === undefined) {
      parts.push(lookUp(PICTURES, slot) ?? partOf(table, slot, kind, words.join(' ')));
      continue;
    }
    parts.push({ field: slot, ...(pieces.length === 1 && { input: 'label' }), default: firstName });
    symbols.push({ kind, field: slot, ...(DEFINERS.includes(type) && { defines: true }) });
  }
  return {
    type,
    ...(shape === 'round' || shape === 'hexagon' ? { kind: 'expression', outline: shape } : { kind: 'statement' }),
    // A reporter needs a type of its own, since one with none would fit a hexagon socket too.
    ...(shape === 'round' && { yields: 'value' }),
    ...(shape === 'hexagon' && { yields: 'boolean' }),
    ...(shape === 'hat' && { top: false }),
    ...(shape === 'cap' && { bottom: false }),
    inline: true,
    parts,
    ...categoryOf(type),
    ...(marked !== shape && { hidden: true }),
    ...(symbols.length > 0 && { symbols }),
  };
}

function partOf(table: Table, name: string, kind: string, initial: string): Part {
  if (kind === 'nest') return { nest: name };
  if (kind === 'boolean') return { arg: name, outline: 'hexagon', accepts: ['boolean'] };
  const menu = kind.slice(1);
  if (kind.startsWith('#')) return menuField(table, menu, name, initial);
  const primitive = lookUp(PRIMITIVES, kind);
  const [type, field] = primitive ? [primitive[0], primitive[1].field] : shadowOf(table, menu);
  const value = primitive ? initial : (menuField(table, menu, field, initial).default ?? '');
  return { arg: name, outline: 'round', shadow: { type, fields: { [field]: value } } };
}

function shadowOf(table: Table, menu: string): readonly [opcode: string, field: string] {
  return lookUp(table.shadows, menu) ?? [`${table.prefix}_menu_${menu}`, menu];
}

function menuField(table: Table, menu: string, field: string, initial = ''): FieldPart {
  const choices = lookUp(table.menus, menu) ?? '';
  if (choices === '') return { field, default: initial };
  const pairs = choices.split(/,\s*/).map((choice) => choice.split('='));
  const options = pairs.map(([label = '', value]): FieldOption => (value === undefined ? label : { label, value }));
  return { field, input: 'options', options, default: initial || pairs[0]?.at(-1) };
}
