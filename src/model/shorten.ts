/** Below this code, no character joins its neighbour. */
const FIRST_MARK = 0x300;

/** The start of a text, of at most `length` code units, that ends between two graphemes. */
export function startOf(text: string, length: number): string {
  if (text.length <= length) return text;
  if (text.charCodeAt(length - 1) < FIRST_MARK && text.charCodeAt(length) < FIRST_MARK) return text.slice(0, length);
  // Whether a grapheme ends here depends on the whole of the next character, which may take two units.
  const { index } = new Intl.Segmenter().segment(text.slice(0, length + 2)).containing(length)!;
  if (index > 0) return text.slice(0, index);
  // A letter under a heap of marks is still shown.
  return text.slice(0, text.codePointAt(length - 1)! > 0xffff ? length - 1 : length);
}

/** The text or, if it has over `length` code units, its start and an ellipsis. */
export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${startOf(text, length)}…`;
}
