// Lengths in world units, which are CSS pixels at zoom 1.

export const ROW = 32;
/** The least height of a round or hexagonal expression, and of an empty inline socket. */
export const SMALL_ROW = 24;
/** The least height of the bar below a nest. */
export const BAR = 16;
export const CORNER = 4;
export const PADDING = 10;
export const GAP = 6;
/** Between an inline argument and the edge of its row. */
export const INSET = 4;

/** From a statement's left edge to the middle of its notches. */
export const NOTCH_X = 18;
export const NOTCH_LENGTH = 16;
export const NOTCH_DEPTH = 4;
export const PLUG_LENGTH = 12;
export const PLUG_DEPTH = 6;

export const NEST_INDENT = 16;
export const EMPTY_NEST = 24;
export const HAT_HEIGHT = 12;
export const HAT_LENGTH = 72;

export const FONT_SIZE = 14;
/** The labels of side arguments are smaller, to tell them from the brick's own. */
export const CAPTION_SIZE = 12;
export const LINE_HEIGHT = 16;
export const GLYPH_SIZE = 18;
export const FIELD_HEIGHT = 20;
export const FIELD_PADDING = 6;
/** The side of a picture among labels, or in a menu. */
export const PICTURE = 24;
/** The width of a dropdown's arrow, and of each button of a stepper. */
export const BUTTON = 16;
