/** How well a key press fits the keys that a command declares. The better fit wins. */
export type Fit = 'character' | 'position';

/** Whether a key press is the one that a command declares, such as `Mod+Shift+z`. */
export function matchesKeys(keys: string, event: KeyboardEvent, fit: Fit = 'character'): boolean {
  const [, prefix = '', key = ''] = /^((?:\w+\+)*)(.+)$/.exec(keys) ?? [];
  const wants = (modifier: string): boolean => prefix.includes(`${modifier}+`);
  const held = wants('Mod') === (event.ctrlKey || event.metaKey) && wants('Alt') === event.altKey;
  const shifted = wants('Shift') === event.shiftKey;
  // On AZERTY the row of digits types other characters, unless Shift is held.
  if (fit === 'position') return event.code === `Digit${key}` && held && shifted;
  // On a keyboard for another script, shortcuts are where the Latin letters would be.
  const typed = /^[^ -~]$/.test(event.key) && /^Key/.test(event.code) ? event.code.slice(3) : event.key;
  if ((key === 'Space' ? ' ' : key).toLowerCase() !== typed?.toLowerCase()) return false;
  // Symbols and digits need Shift, or AltGr, on some layouts and not on others.
  const symbol = /^[^\w ]$/.test(key);
  if (symbol && event.getModifierState('AltGraph')) return !wants('Mod');
  return held && (shifted || symbol || (/^\d$/.test(key) && event.shiftKey));
}
