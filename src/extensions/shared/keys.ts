/** Whether the press is Ctrl or ⌘ with one of these letters or, in another script, with the key in its place. */
export function isShortcut(event: KeyboardEvent, ...letters: string[]): boolean {
  const letter = /^[^ -~]$/.test(event.key) ? event.code.slice(3) : event.key;
  // Windows reports AltGr, which types letters such as ś, as Ctrl+Alt.
  return (event.ctrlKey || event.metaKey) && !event.altKey && letters.includes(letter?.toLowerCase());
}

/** The direction of an arrow key, as steps along x and y. */
export function arrowStep(key: string): readonly [number, number] | undefined {
  return ({ ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] } as const)[key];
}
