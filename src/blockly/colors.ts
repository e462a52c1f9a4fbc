import type { Block, Blockly, Options } from './types.js';

/** A colour as `#rrggbb`, from anything that Blockly takes for one: a hue, a name, or a message. */
export function hexOf(Blockly: Blockly, color: string | number | undefined): string | undefined {
  if (color === undefined || color === '') return undefined;
  try {
    return Blockly.utils.parsing.parseBlockColour(color).hex;
  } catch {
    return undefined;
  }
}

/** The colours of blocks, whose styles name entries of the app's theme. */
export class Colors {
  private readonly byStyle = new Map<string, string | undefined>();

  constructor(
    private readonly Blockly: Blockly,
    readonly theme: Options['theme'],
  ) {}

  of(block: Block): string {
    const style = block.getStyleName();
    if (!this.byStyle.has(style))
      this.byStyle.set(style, hexOf(this.Blockly, this.theme.blockStyles[style]?.colourPrimary));
    return this.byStyle.get(style) ?? block.getColour();
  }
}
