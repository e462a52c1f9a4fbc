import type { ExtensionContext } from '../../editor/api.js';
import { formatPalette, type FormatPalette } from '../../editor/unpublished.js';
import { coalesced } from './coalesced.js';

/** Gives today's menus to definitions that were stored with others. Returns what takes them away again. */
function renewPickers(context: ExtensionContext, { pickers }: FormatPalette): (() => void)[] {
  const { definitions } = context.editor.program;
  return pickers.flatMap(({ type, field, options }) => {
    const parts = definitions.find((each) => each.type === type && each.variant === undefined)?.parts;
    const part = parts?.find((each) => typeof each !== 'string' && 'field' in each);
    if (!part || JSON.stringify(part.options) === JSON.stringify(options)) return [];
    return [context.addFieldRule({ type, field, options: () => options })];
  });
}

/** A host's own `repeat` would stand in for the format's, so the format's is defined over it. */
function outrankHost({ editor, own }: ExtensionContext, { categories }: FormatPalette): (() => void)[] {
  const { program } = editor;
  const foreign = new Set(program.definitions.filter((each) => !program.admits(each)).map(({ type }) => type));
  const wanted = categories
    .flatMap(({ entries }) => entries.filter(({ types }) => types.some((type) => foreign.has(type))))
    .flatMap((entry) => entry.document().definitions ?? [])
    .filter(({ type }) => foreign.delete(type));
  return wanted.length > 0 ? [own(program.define(wanted))] : [];
}

/** Tells of the palette of the open program's format, which loads once the program has been drawn. */
export function watchFormat(context: ExtensionContext, changed: (palette: FormatPalette | undefined) => void): void {
  const { editor, signal } = context;
  const { program } = editor;
  let shown: { readonly format: string | undefined; readonly palette: FormatPalette } | undefined;
  let renewed: (() => void)[] = [];

  const follow = coalesced(context, async () => {
    const format = program.sourceFormat;
    if (editor.readOnly || format === undefined) return;
    await editor.settled();
    const palette = await formatPalette(format);
    if (signal.aborted || !palette || format !== program.sourceFormat) return;
    if (renewed.length === 0) renewed = [...renewPickers(context, palette), ...outrankHost(context, palette)];
    if (shown?.palette === palette) return;
    shown = { format, palette };
    changed(palette);
  });

  context.on('change', ({ origin }) => {
    if (origin !== 'load') return;
    for (const remove of renewed.splice(0)) remove();
    if (shown && shown.format !== program.sourceFormat) {
      shown = undefined;
      changed(undefined);
    }
    follow();
  });
  context.on('options', follow);
  follow();
}
