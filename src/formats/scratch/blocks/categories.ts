import { lookUp } from '../../../model/json.js';

const EXTENSION_COLOR = '#0fbd8c';
const MY_BLOCKS = ['My Blocks', '#ff6680'] as const;
const LITERAL = /^(?:math_(?:\w*number|integer|angle)|colour_picker|text|note|matrix)$/;

const CATEGORIES: Readonly<Record<string, readonly [category: string, color?: string]>> = {
  motion: ['Motion', '#4c97ff'],
  looks: ['Looks', '#9966ff'],
  sound: ['Sound', '#cf63cf'],
  event: ['Events', '#ffbf00'],
  control: ['Control', '#ffab19'],
  sensing: ['Sensing', '#5cb1d6'],
  operator: ['Operators', '#59c059'],
  data: ['Variables', '#ff8c1a'],
  procedures: MY_BLOCKS,
  argument: MY_BLOCKS,
  music: ['Music'],
  pen: ['Pen'],
  videoSensing: ['Video Sensing'],
  text2speech: ['Text to Speech'],
  translate: ['Translate'],
  makeymakey: ['Makey Makey'],
  microbit: ['micro:bit'],
  ev3: ['LEGO EV3'],
  boost: ['BOOST'],
  wedo2: ['WeDo 2.0'],
  gdxfor: ['Force and Acceleration'],
};

/** The palette category and colour of any opcode. An unknown extension's category is its id. */
export function categoryOf(opcode: string): { category: string; color: string } {
  if (LITERAL.test(opcode)) return { category: 'Values', color: '#ffffff' };
  const prefix = opcode.split('_', 1)[0] ?? '';
  if (prefix === 'data' && opcode.includes('list')) return { category: 'Lists', color: '#ff661a' };
  const [category, color = EXTENSION_COLOR] = lookUp(CATEGORIES, prefix) ?? [prefix || 'Other'];
  return { category, color };
}
