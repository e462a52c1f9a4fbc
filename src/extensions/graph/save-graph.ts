import type { ExtensionContext, Point } from '../../editor/api.js';
import { canReadCanvas, DASHES, graphSvg, marksOf, type Diagram, type Mark } from '../../editor/unpublished-graph.js';
import { createCanvas } from '../../editor/unpublished.js';
import { fitForFile, offerPicture } from '../shared/offer-picture.js';

/** Browsers give up on larger canvases. */
const MAX_SIDE = 16_384;
const MAX_PIXELS = 2 ** 24;

function paint(pen: CanvasRenderingContext2D, mark: Mark, font: string): void {
  pen.fillStyle = mark.fill ?? 'transparent';
  pen.setLineDash('path' in mark && mark.dashed ? DASHES : []);
  if ('path' in mark) {
    const path = new Path2D(mark.path);
    Object.assign(pen, { strokeStyle: mark.stroke ?? 'transparent', lineWidth: mark.thickness ?? 1 });
    pen.fill(path);
    pen.stroke(path);
    return;
  }
  Object.assign(pen, { strokeStyle: mark.halo ?? 'transparent', lineWidth: 3, font: `500 ${mark.size}px ${font}` });
  pen.textAlign = mark.anchor === 'middle' ? 'center' : mark.anchor;
  pen.strokeText(mark.text, mark.x, mark.y);
  pen.fillText(mark.text, mark.x, mark.y);
}

/** Null if the browser will not give the picture. */
async function pngOf({ view }: ExtensionContext, diagram: Diagram): Promise<Blob | null> {
  if (!canReadCanvas()) return null;
  const { width, height, font } = diagram;
  const scale = Math.min(2, MAX_SIDE / width, MAX_SIDE / height, Math.sqrt(MAX_PIXELS / (width * height)));
  const canvas = createCanvas(view.ownerDocument, Math.floor(width * scale), Math.floor(height * scale));
  // Not in every browser. Kerned text is only a little narrower.
  const pen = Object.assign(canvas.getContext('2d')!, { direction: 'ltr', fontKerning: 'none', lineJoin: 'round' });
  pen.scale(scale, scale);
  for (const mark of marksOf(diagram)) paint(pen, mark, font);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

/** Offers the graph, as far as it has been opened, as SVG or PNG. */
export function offerPictures(context: ExtensionContext, diagram: Diagram, at: Point): void {
  const label = context.t('Graph');
  const title = fitForFile(diagram.nodes[0]!.title).slice(0, 80).trim();
  const name = (): string => `${label} - ${title}`;
  offerPicture(context, { label, name, svg: () => graphSvg(diagram), png: () => pngOf(context, diagram) }, at);
}
