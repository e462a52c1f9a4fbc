import type { Spacer } from '../kept-data.js';
import { KNOWN_SHAPES } from './known-shapes.js';
import type { Shape } from './shape.js';

/** The blocks with a nest that have nothing to undo or to open when it has run. */
const PLAIN = new Set(
  `action aidebugger aimusic case clamp defaultcase drum forever hat if ifelse ifthenelse reflection repeat
  sandwichclampcollapsed setturtle start temperament1 until while`.split(/\s+/),
);

/**
 * Whether a block needs a spacer below it that it does not have. Music Blocks ends the effect of a clamp, and opens a
 * widget, when it has run the block below. With no spacer there the effect reaches too far, or never ends.
 */
export function lacksEnd(name: string, shape: Shape, below: readonly Spacer[] = []): boolean {
  if (shape !== KNOWN_SHAPES.get(name) || shape.kind !== 'statement' || PLAIN.has(name)) return false;
  const [first] = below.flat();
  return first !== 'hidden' && first !== 'hiddennoflow' && shape.slots.some(({ holds }) => holds === 'statement');
}
