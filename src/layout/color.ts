// Colours are numbers of the form 0xrrggbb.

/** Reads `#rgb` or `#rrggbb`. */
export function parseColor(text: string): number {
  return parseInt(text.length === 4 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1), 16);
}

export function cssColor(color: number): string {
  return `#${color.toString(16).padStart(6, '0')}`;
}

/** The colour that lies `amount` of the way from `a` to `b`. */
export function mix(a: number, b: number, amount: number): number {
  const red = (a >> 16) + ((b >> 16) - (a >> 16)) * amount;
  const green = ((a >> 8) & 255) + (((b >> 8) & 255) - ((a >> 8) & 255)) * amount;
  const blue = (a & 255) + ((b & 255) - (a & 255)) * amount;
  return (Math.round(red) << 16) | (Math.round(green) << 8) | Math.round(blue);
}

function luminance(color: number): number {
  const linear = (shift: number): number => {
    const value = ((color >> shift) & 255) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0);
}

/** White where it reaches WCAG's contrast of 4.5 on the colour. Elsewhere a dark ink that does. */
export function inkOn(color: number): number {
  const light = luminance(color) + 0.05;
  if (1.05 / light >= 4.5) return 0xffffff;
  return light > 0.28 ? 0x16181d : 0x000000;
}
