/** The blocks whose opcodes share a prefix. */
export interface Table {
  /** What comes before the first `_` of each opcode. */
  readonly prefix: string;
  /**
   * One block a line, in the palette's order: `name | shape | label`.
   * - The shape is `stack`, `hat`, `cap`, `round` or `hexagon`. A `*` after it keeps the block out of the palette.
   * - In the label, `[NAME kind default]` is an input or a field. The kind is a primitive such as `number`, `@menu`
   *   for an input whose shadow is that menu, `#menu` for a field with its choices, `boolean`, `nest`, or a field
   *   that names a `variable`, `list` or `message`. `[flag]`, `[right]` and `[left]` are pictures.
   */
  readonly rows: string;
  /** By name, the choices of each menu, as `value` or `label=value` between commas. With none, a name is typed. */
  readonly menus?: Readonly<Record<string, string>>;
  /** The core's menu shadows: by name, the opcode and its field. An extension's follow from the menus' names. */
  readonly shadows?: Readonly<Record<string, readonly [opcode: string, field: string]>>;
}
