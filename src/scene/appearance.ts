import { mix, parseColor } from '../layout/color.js';
import { restingColor } from '../layout/face.js';
import { colorOf, type Theme } from '../layout/theme.js';
import type { Brick, BrickNode } from '../model/brick.js';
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
  lift: Lift | undefined;
  /** Paints only what is lifted, rather than what lies still. */
  inHand = false;
  theme: Theme = undefined!;
  background = 0;

  // What `enter` found.
  color = 0;
  /** The brick is in the hand, and only its trace is left here. */
  ghost = false;
  /** The colours of its rings, from the outside in. */
  readonly rings: number[] = [];

  private colors = new WeakMap<Form, number>();
  private ringColors: (readonly [Set<string>, number])[] = [];
  private readonly inherited: number[] = [];

  constructor(theme: Theme) {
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

  /** `skip` leaves out the brick and all inside it. `pass` leaves out the brick alone. */
  enter(brick: BrickNode, depth: number): 'paint' | 'pass' | 'skip' {
    const { hidden, hovered } = this.marked;
    if (hidden.size > 0 && hidden.has(brick.id)) return 'skip';
    const { form } = brick;
    let flags = depth > 0 ? this.inherited[depth - 1]! : form.statement ? 0 : LOOSE;
    if (brick.disabled) flags |= DISABLED;
    if (this.lift?.holds(brick)) {
      if (!this.inHand && depth === 0 && this.lift.empties(brick.list)) return 'skip';
      flags |= LIFTED;
    }
    this.inherited[depth] = flags;
    const lifted = (flags & LIFTED) !== 0;
    if (this.inHand && !lifted) return 'pass';

    let color = this.colors.get(form);
    if (color === undefined) this.colors.set(form, (color = colorOf(brick.definition, this.theme)));
    color = restingColor(brick, color, (flags & DISABLED) !== 0);
    if (flags & LOOSE && !lifted) color = mix(color, 0x9a9da3, 0.35);
    if (this.tints.size > 0) for (const tint of this.tints) color = tint(brick, color);
    this.ghost = lifted && !this.inHand;
    this.rings.length = 0;
    if (this.ghost) color = mix(color, this.background, 0.86);
    else {
      if (hovered.size > 0 && hovered.has(brick.id)) color = mix(color, 0, 0.09);
      for (const [ids, ring] of this.ringColors) if (ids.size > 0 && ids.has(brick.id)) this.rings.push(ring);
    }
    this.color = color;
    return 'paint';
  }
}
