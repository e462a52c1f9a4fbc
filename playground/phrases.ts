import type { BrickRecord } from 'pixi-masonry/core';

/** A statement or an expression with all that is inside it. */
export interface Phrase {
  readonly type: string;
  /** The fields of a copy. Each copy has its own serial number, so no two show the same label. */
  readonly fields?: (serial: number) => BrickRecord['fields'];
  readonly args?: Readonly<Record<string, Phrase>>;
  readonly nests?: Readonly<Record<string, readonly Phrase[]>>;
}

const named = (type: string, prefix: string): Phrase => ({ type, fields: (serial) => ({ name: prefix + serial }) });
const repeat = (...body: Phrase[]): Phrase => ({ type: 'repeat', args: { times: number }, nests: { do: body } });
const choose = (then: Phrase[], otherwise: Phrase[]): Phrase => ({
  type: 'if',
  args: { test: { type: 'less', args: { a: variable, b: number } } },
  nests: { then, else: otherwise },
});

const number: Phrase = { type: 'number', fields: (serial) => ({ value: serial }) };
const text: Phrase = { type: 'text', fields: (serial) => ({ value: `hello ${serial}` }) };
const variable = named('variable', 'x');
const forward: Phrase = { type: 'forward', args: { steps: number } };
const turn: Phrase = { type: 'turn', args: { angle: { type: 'add', args: { a: variable, b: number } } } };
const say: Phrase = { type: 'say', args: { words: text } };
const play: Phrase = { type: 'play', args: { pitch: number, beats: variable } };
const set: Phrase = { ...named('set', 'y'), args: { value: number } };

/** A statement of one brick, which can fill a stack to any size. */
export const SINGLE = named('stamp', 'star ');

/** The ten bricks with which every stack starts. */
export const OPENING: readonly Phrase[] = [named('action', 'dance '), set, turn, play];

/** The ninety bricks that follow, in any order. */
export const BODY: readonly Phrase[] = [
  repeat(forward, turn, SINGLE),
  repeat(play, repeat(forward, say), turn),
  choose([say, play], [turn, set]),
  choose([repeat(turn, forward)], [play, SINGLE]),
  repeat(set, turn, play, say),
  forward,
  forward,
  turn,
  turn,
  say,
  say,
  set,
  play,
  SINGLE,
];

/** How many bricks a copy of the phrase has. */
export function sizeOf(phrase: Phrase): number {
  const children = [...Object.values(phrase.args ?? {}), ...Object.values(phrase.nests ?? {}).flat()];
  return children.reduce((sum, child) => sum + sizeOf(child), 1);
}

/** Appends a copy of the phrase to `bricks`, and returns the id of its first brick. */
export function writePhrase(phrase: Phrase, bricks: BrickRecord[]): string {
  const serial = bricks.length;
  const brick: BrickRecord = { id: `b${serial}`, type: phrase.type };
  bricks.push(brick);
  if (phrase.fields) brick.fields = phrase.fields(serial);
  if (phrase.args) brick.args = mapValues(phrase.args, (child) => writePhrase(child, bricks));
  if (phrase.nests) brick.nests = mapValues(phrase.nests, (list) => list.map((child) => writePhrase(child, bricks)));
  return brick.id;
}

function mapValues<From, To>(record: Readonly<Record<string, From>>, convert: (value: From) => To): Record<string, To> {
  const result: Record<string, To> = {};
  for (const [name, value] of Object.entries(record)) result[name] = convert(value);
  return result;
}
