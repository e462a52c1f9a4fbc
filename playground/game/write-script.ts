import type { BrickRecord } from 'pixi-masonry/core';
import { SHARED_VARIABLES, type Actor, type Script } from './plan.js';

/** Heights in the world. They are a little generous, so that stacks never overlap. */
const HEIGHT = { hat: 48, plain: 34, sum: 42, bar: 18 };
const DEEPEST = 4;
const PARAMETER = 'amount';
const VARIANT = JSON.stringify({ params: [{ id: PARAMETER, name: PARAMETER }] });

/** A script is mostly of one of these trades, which gives it its colour from afar. */
const TRADES = [
  ['set', 'set', 'set', 'move'],
  ['move', 'turn', 'move', 'set'],
  ['show', 'resize', 'show', 'move'],
  ['play', 'play', 'play', 'show'],
];

/** What all the scripts of a game share. */
export interface Setting {
  readonly bricks: BrickRecord[];
  readonly messages: readonly string[];
  readonly random: () => number;
}

/** Writes one script, of exactly its size. */
export class ScriptWriter {
  height = HEIGHT.hat;
  private readonly trade: readonly string[];

  constructor(
    private readonly setting: Setting,
    private readonly actor: Actor,
    private readonly script: Script,
  ) {
    this.trade = this.pick(TRADES);
  }

  /** Returns the ids of its statements. */
  write(): string[] {
    const { hat, name, size, takes, callees } = this.script;
    const { bricks } = this.setting;
    const end = bricks.length + size;
    const top = this.add(hat, hat === 'start' ? undefined : { name });
    if (takes) top.variant = VARIANT;
    const ids = [top.id];
    if (takes) ids.push(this.statement('set', () => this.add('parameter', { name: PARAMETER }).id));
    for (const [index, callee] of callees.entries()) {
      const left = callees.length - index;
      ids.push(...this.list(Math.floor((end - bricks.length - 2 * left) / (left + 1)), 0), this.call(callee));
    }
    return [...ids, ...this.list(end - bricks.length, 0)];
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.setting.random() * items.length)]!;
  }

  /** The first few are picked far more often than the rest. */
  private favour<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.setting.random() ** 3 * items.length)]!;
  }

  private add(type: string, fields?: BrickRecord['fields']): BrickRecord {
    const { bricks } = this.setting;
    const brick: BrickRecord = { id: `b${bricks.length}`, type };
    if (fields) brick.fields = fields;
    bricks.push(brick);
    return brick;
  }

  private variable(): { name: string } {
    return { name: this.favour(this.setting.random() < 0.1 ? SHARED_VARIABLES : this.actor.variables) };
  }

  private leaf(): string {
    const chance = this.setting.random();
    if (chance < 0.5) return this.add('number', { value: Math.ceil(this.setting.random() ** 3 * 999) }).id;
    if (chance < 0.6 && this.script.takes) return this.add('parameter', { name: PARAMETER }).id;
    return this.add('get', this.variable()).id;
  }

  private operator(type: string, signs: readonly string[]): string {
    const brick = this.add(type, { op: this.pick(signs) });
    brick.args = { a: this.add('get', this.variable()).id, b: this.leaf() };
    this.height += HEIGHT.sum - HEIGHT.plain;
    return brick.id;
  }

  private statement(type: string, value?: () => string): string {
    const brick = this.add(type, type === 'set' ? this.variable() : undefined);
    if (value) brick.args = { value: value() };
    this.height += HEIGHT.plain;
    return brick.id;
  }

  private call({ name, takes }: Script): string {
    const brick = this.add('call', { name });
    if (takes) Object.assign(brick, { variant: VARIANT, args: { [PARAMETER]: this.leaf() } });
    this.height += HEIGHT.plain;
    return brick.id;
  }

  private compound(size: number, depth: number): string {
    const isLoop = this.setting.random() < 0.35;
    const brick = this.add(isLoop ? 'repeat' : 'if');
    brick.args = isLoop ? { value: this.leaf() } : { test: this.operator('compare', ['<', '=', '>']) };
    brick.nests = { do: this.list(size - (isLoop ? 2 : 4), depth + 1) };
    this.height += HEIGHT.plain + HEIGHT.bar;
    return brick.id;
  }

  /** Statements of so many bricks in all. */
  private list(size: number, depth: number): string[] {
    const { bricks, random } = this.setting;
    const end = bricks.length + size;
    const ids: string[] = [];
    while (bricks.length < end) {
      const room = end - bricks.length;
      const nests = room >= 8 && depth < DEEPEST && random() < 0.25;
      ids.push(
        nests ? this.compound(6 + Math.floor(random() ** 2 * Math.min(room - 5, 160)), depth) : this.simple(room),
      );
    }
    return ids;
  }

  private simple(room: number): string {
    const { random, messages } = this.setting;
    const chance = random();
    if (room === 1) return this.statement('rest');
    if (chance < 0.006) {
      this.height += HEIGHT.plain;
      return this.add('send', { name: this.pick(messages) }).id;
    }
    // The actor's first procedures are its helpers, which all the others call.
    const helper = chance < 0.08 ? this.favour(this.actor.scripts.slice(0, 12)) : undefined;
    if (helper?.hat === 'define') return this.call(helper);
    const isSum = room >= 4 && random() < 0.4;
    return this.statement(this.pick(this.trade), () =>
      isSum ? this.operator('sum', ['+', '−', '×', '÷']) : this.leaf(),
    );
  }
}
