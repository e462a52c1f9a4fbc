// A field's box is pale in every theme, so what is drawn on it needs no theme.

export const INK = 0x1c1f24;
export const FAINT = 0xcfd3da;
export const LIT = 0xd92d20;
