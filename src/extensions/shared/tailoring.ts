import type { Definition, Editor, ExtensionContext } from '../../editor/api.js';

/** Gives a definition as the palette is to offer it. While nothing changes, it must give the same objects. */
type Tailor = (definition: Definition) => Definition;

const tailors = new WeakMap<Editor, Tailor>();

/** Has the palette's definitions pass through a function until the context ends. `refreshPalette` asks it again. */
export function tailorPalette(context: ExtensionContext, tailor: Tailor): void {
  tailors.set(context.editor, (definition) => context.guard(tailor)(definition) ?? definition);
  context.own(() => {
    tailors.delete(context.editor);
    context.refreshPalette();
  });
  context.refreshPalette();
}

/** The definitions in force, as the palette is to offer them. */
export function offeredDefinitions(editor: Editor): Definition[] {
  const tailor = tailors.get(editor);
  return tailor ? editor.program.definitions.map(tailor) : editor.program.definitions;
}
