import type { ExtensionContext } from '../../editor/api.js';
import { createCanvas } from '../../editor/unpublished.js';
import { AtlasCanvas, atlasSvg, canReadCanvas, type Atlas, type AtlasPaper } from '../../editor/unpublished-atlas.js';
import { wayOf } from '../shared/direction.js';
import { fitForFile, offerPicture } from '../shared/offer-picture.js';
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
  const { editor, t } = context;
  offerPicture(context, {
    label: t('Atlas'),
    name() {
      const title = fitForFile(editor.program.title ?? '').trim();
      return `${title.slice(0, 80) || 'program'}.atlas`;
    },
    svg() {
      const atlas = current();
      return atlasSvg(atlas, wayOf(editor) < 0, (paper) => paint(context, atlas, paper));
    },
    png: () => pngOf(context, current),
  });
}
