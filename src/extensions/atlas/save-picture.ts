import type { ExtensionContext } from '../../editor/api.js';
import { createCanvas } from '../../editor/unpublished.js';
import { AtlasCanvas, atlasSvg, canReadCanvas, type Atlas, type AtlasPaper } from '../../editor/unpublished-atlas.js';
import { wayOf } from '../shared/direction.js';
import { download } from '../shared/file-dialogs.js';
import { picker } from '../shared/popup.js';
import { drawFindings } from './dots.js';
import { fitCanvas, lookOf } from './picture.js';

function paint(context: ExtensionContext, atlas: Atlas, paper: AtlasPaper): void {
  Array.from(atlas.paint(paper, lookOf(context)));
  drawFindings(context, atlas, paper);
}

async function pngOf(context: ExtensionContext, current: () => Atlas): Promise<Blob | null> {
  if (!canReadCanvas()) return null;
  const page = context.view.ownerDocument;
  const canvas = createCanvas(page);
  let loaded = (): void => {};
  const paper: AtlasCanvas = new AtlasCanvas(page, () => paper.loading === 0 && loaded());
  const draw = (atlas: Atlas): void => {
    const mirrored = wayOf(context.editor) < 0;
    paint(context, atlas, paper.open(canvas, fitCanvas(canvas, atlas, 2), atlas.style.theme.font, mirrored));
  };
  draw(current());
  if (paper.loading > 0) {
    await new Promise<void>((resolve) => (loaded = resolve));
    draw(current());
  }
  return new Promise((resolve) => canvas.toBlob(resolve));
}

/** Offers the atlas as it shows, with its findings, as SVG or PNG. `current` gives that of the program as it is. */
export function savePicture(context: ExtensionContext, current: () => Atlas): void {
  const { editor, notify, t } = context;
  const svgOf = (atlas: Atlas): Blob =>
    new Blob([atlasSvg(atlas, wayOf(editor) < 0, (paper) => paint(context, atlas, paper))], { type: 'image/svg+xml' });
  const save = async (format: string): Promise<void> => {
    const blob = format === 'svg' ? svgOf(current()) : await pngOf(context, current);
    if (!blob) return notify(t('Could not save.'), 'warning');
    const title = editor.program.title?.replace(/[\p{Cc}\\/:*?"<>|]/gu, ' ').trim();
    const name = `${title?.slice(0, 80) || 'program'}.atlas.${format}`;
    download(context, new File([blob], name, { type: blob.type }));
    notify(t('Saved {name}', { name }));
  };
  picker(
    context,
    t('Save a picture'),
    ['svg', 'png'].map((format) => ({ label: t('Atlas'), detail: `.${format}`, pick: () => save(format) })),
  );
}
