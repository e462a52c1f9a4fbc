import type { BrickNode, StackList } from '../../brick.js';
import { isObject, lookUp, type Json, type JsonObject } from '../../json.js';
import { itemsOf, keysOf } from '../../languages/language.js';
import { Dialect, without, type Facts, type Thing } from './dialect.js';

/** Between bricks these only make room, which is a matter of position. */
const ROOM: readonly Json[] = ['hidden', 'vspace', 'fullscreen', 'hspace'];
const TURTLES = ['start', 'drum'];

/** The `value` that is saved: the kept one while the brick still shows it, and otherwise the field's. */
function savedValue(brick: BrickNode, kept: Json | undefined): Json | undefined {
  const held = lookUp(brick.fields, 'value');
  if (held === undefined) return kept === undefined ? brick.form.fields.get('value')?.default : kept;
  const retiredVoice = held === 'sine' && typeof kept === 'string' && kept.startsWith('simple ');
  return retiredVoice ? kept : held;
}

/** Music Blocks, as `formats/musicblocks` writes it. */
export class MusicBlocksDialect extends Dialect {
  override blanks(brick: BrickNode): JsonObject | undefined {
    // A clamp that holds only a spacer is run, and an empty one is skipped.
    const runs = Object.entries(keysOf(keysOf(brick.data).spacers));
    const alone = runs.filter(([name]) => brick.form.slotsByName.has(name) && !brick.arg(name));
    return alone.length > 0 ? Object.fromEntries(alone) : undefined;
  }

  override tell(brick: BrickNode, facts: Facts): void {
    const { data } = brick.attributes;
    this.tellCounts(brick, facts);
    for (const name in brick.fields) if (name !== 'value' && name !== 'file') facts.field(name, brick.fields[name]);
    if (!isObject(data)) {
      facts.field('value', savedValue(brick, undefined));
      return facts.state('data', data);
    }
    const { payload, spacers, bare, length, unended, ...rest } = keysOf(data);
    facts.field('value', savedValue(brick, keysOf(payload).value));
    facts.state('state', without(payload, ['value', 'collapsed', ...(TURTLES.includes(brick.type) ? ['id'] : [])]));
    facts.state('data', without(rest, []));
    for (const [name, run] of Object.entries(keysOf(spacers))) {
      const meant = itemsOf(run).filter((spacer) => !ROOM.includes(spacer));
      const saved = name !== 'above' || (!brick.parent && !brick.previous);
      if (saved && meant.length > 0) facts.state(`spacers.${name}`, meant);
    }
  }

  /** Turtles are numbered in the order of the file, where new blocks come last. */
  override startOrder(): StackList[] {
    const rank = ({ bricks }: StackList): number => (/^\d+$/.test(bricks[0]!.id) ? Number(bricks[0]!.id) : 2 ** 53);
    const stacks = this.program.tree.orderedStacks();
    return stacks.filter(({ bricks }) => TURTLES.includes(bricks[0]!.type)).sort((a, b) => rank(a) - rank(b));
  }

  protected override ownThings(): Thing[] {
    const { container, page, spacerStacks, moved, ...rest } = keysOf(this.source.data);
    const things: Thing[] = [...this.groupThings(), { subject: 'data', name: '', value: rest }];
    for (const stack of itemsOf(spacerStacks))
      things.push({ subject: 'data', name: 'spacers', value: keysOf(stack).spacers });
    // Without a page, a title can only have come from a file's name.
    if (page === undefined) return things;
    const value = { ...keysOf(page), title: keysOf(page).title === undefined ? undefined : this.program.title };
    return [...things, { subject: 'data', name: 'page', value, optional: true }];
  }
}
