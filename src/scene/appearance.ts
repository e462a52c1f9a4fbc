import { mix, parseColor } from '../layout/color.js';
import { restingColor } from '../layout/face.js';
import type { Layout } from '../layout/layout.js';
import { colorOf, type Theme } from '../layout/theme.js';
import type { Brick } from '../model/brick-types.js';
import type { BrickNode } from '../model/brick.js';
import type { Form } from '../model/form.js';
import type { Lift } from './lift.js';

/** How a brick can look, beside its plain self. States combine, and none needs layout. */
export type BrickState =
  'hovered' | 'selected' | 'executing' | 'highlighted' | 'unconnected' | 'dragged' | 'disabled' | 'hidden';

/** Changes a brick's colour, as 0xrrggbb. It is asked only about bricks that are being painted. */
export type Tint = (brick: Brick, color: number) => number;

// What a brick passes on to those inside it.
const DISABLED = 1;
const LIFTED = 2;
const LOOSE = 4;
const LIVE = 8;

const NO_RINGS: readonly number[] = [];

/** A state that is kept as a set of ids. */
export type Mark = keyof Appearance['marked'];

/** Decides, during a walk from the top down, whether and in what colour each brick is painted. */
export class Appearance {
  readonly marked = {
    hovered: new Set<string>(),
    selected: new Set<string>(),
    executing: new Set<string>(),
    highlighted: new Set<string>(),
    hidden: new Set<string>(),
  };
  readonly tints = new Set<Tint>();
  /** The ids of the bricks whose views are held. */
  readonly held = new Set<string>();
  lift: Lift | undefined;
  theme: Theme = undefined!;
  background = 0;

  // What `enter` found.
  color = 0;
  /** The brick is in the hand, and only its trace is left here. */
  ghost = false;
  /** It is held, or inside a brick that is. */
  live = false;
  rings = NO_RINGS;

  private inHand = false;
  private root: { readonly brick: BrickNode; readonly flags: number } | undefined;
  private colors = new WeakMap<Form, number>();
  private ringColors: (readonly [Set<string>, number])[] = [];
  private readonly inherited: number[] = [];

  constructor(
    theme: Theme,
    private readonly layout: Layout,
  ) {
    this.setTheme(theme);
  }

  setTheme(theme: Theme): void {
    const { executing, highlighted, selected } = this.marked;
    this.theme = theme;
    this.background = parseColor(theme.background);
    this.colors = new WeakMap();
    this.ringColors = [
      [executing, parseColor(theme.executing)],
      [highlighted, parseColor(theme.highlighted)],
      [selected, parseColor(theme.accent)],
    ];
  }

  statesOf(brick: BrickNode): BrickState[] {
    const states = Object.entries(this.marked).flatMap(([state, ids]) =>
      ids.has(brick.id) ? [state as BrickState] : [],
    );
    if (!brick.stack.bricks[0]!.form.statement) states.push('unconnected');
    if (this.lift?.carries(brick)) states.push('dragged');
    let at: BrickNode | undefined = brick;
    while (at && !at.disabled) at = at.parent;
    return at ? [...states, 'disabled'] : states;
  }

  /** How far the shadows of still bricks fall. */
  get shadow(): number {
    return this.theme.dropShadow ? 2 : 0;
  }

  /** The colours of a brick's rings, from the outside in. */
  ringsOf(id: string): readonly number[] {
    let rings = NO_RINGS;
    for (const [ids, color] of this.ringColors) if (ids.size > 0 && ids.has(id)) rings = [...rings, color];
    return rings;
  }

  /** Whether the brick is hidden, or inside one that is. */
  hides(brick: BrickNode): boolean {
    const { hidden } = this.marked;
    let at = hidden.size > 0 ? brick : undefined;
    while (at && !hidden.has(at.id)) at = at.parent;
    return at !== undefined;
  }

  /** Starts a walk of what lies still, or of what is in the hand. */
  begin(layer: 'still' | 'hand'): this {
    this.inHand = layer === 'hand';
    this.root = undefined;
    return this;
  }

  /** Starts a walk of a held brick. It leaves out the held bricks inside that one, and what is lifted out of it. */
  beginAt(brick: BrickNode): this {
    let flags = brick.stack.bricks[0]!.form.statement ? 0 : LOOSE;
    for (let at = brick.parent; at; at = at.parent) if (at.disabled) flags |= DISABLED;
    this.inHand = this.lift?.carries(brick) ?? false;
    this.root = { brick, flags: this.inHand ? flags | LIFTED : flags };
    return this;
  }

  /** `skip` leaves out the brick and all inside it. `pass` leaves out the brick alone. */
  enter(brick: BrickNode, depth: number): 'paint' | 'pass' | 'skip' {
    const { hidden, hovered } = this.marked;
    const { lift, inHand, root, held } = this;
    if (hidden.size > 0 && hidden.has(brick.id)) return 'skip';
    const { form } = brick;
    let flags = depth > 0 ? this.inherited[depth - 1]! : (root?.flags ?? (form.statement ? 0 : LOOSE));
    if (brick.disabled) flags |= DISABLED;
    if (lift?.holds(brick)) {
      const leavesTrace = !root && !(flags & LIVE) && !(depth === 0 && lift.empties(brick.list));
      if (!inHand && !leavesTrace) return 'skip';
      flags |= LIFTED;
    }
    const lifted = (flags & LIFTED) !== 0;
    // New bricks in the hand belong to another program, whose ids mean nothing here.
    if (held.size > 0 && lifted === inHand && held.has(brick.id) && (!inHand || lift!.layout === this.layout)) {
      if (root && brick !== root.brick) return 'skip';
      if (!root) flags |= LIVE;
    }
    this.inherited[depth] = flags;
    if (inHand && !lifted) return 'pass';

    let color = this.colors.get(form);
    if (color === undefined) this.colors.set(form, (color = colorOf(brick.definition, this.theme)));
    color = restingColor(brick, color, (flags & DISABLED) !== 0);
    if (flags & LOOSE && !lifted) color = mix(color, 0x9a9da3, 0.35);
    if (this.tints.size > 0) for (const tint of this.tints) color = tint(brick, color);
    this.ghost = lifted && !inHand;
    this.live = (flags & LIVE) !== 0;
    this.rings = this.ghost ? NO_RINGS : this.ringsOf(brick.id);
    if (this.ghost) color = mix(color, this.background, 0.86);
    else if (hovered.size > 0 && hovered.has(brick.id)) color = mix(color, 0, 0.09);
    this.color = color;
    return 'paint';
  }
}
