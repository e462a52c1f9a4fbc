/** The hues of Blockly's classic theme, by the first word of a style's name. */
export const HUES = {
  logic: 210,
  loop: 120,
  math: 230,
  text: 160,
  list: 260,
  colour: 20,
  variable: 330,
  variable_dynamic: 310,
  procedure: 290,
} as const;

/** The colour that Blockly gives a hue. */
export function colorOfHue(hue: number): string {
  const [saturation, value] = [0.45, 0.65];
  const channel = (offset: number): string => {
    const sector = (((offset + hue / 60) % 6) + 6) % 6;
    const level = value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
    return Math.floor(level * 255)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(5)}${channel(3)}${channel(1)}`;
}
