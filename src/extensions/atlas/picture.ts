import type { ExtensionContext } from '../../editor/api.js';
import { createCanvas, TimeSlicer, windowOf } from '../../editor/unpublished.js';
import { AtlasCanvas, type Atlas, type Look } from '../../editor/unpublished-atlas.js';
import { wayOf } from '../shared/direction.js';
import { drawFindings } from './dots.js';

/** Milliseconds of painting between two frames, when there is an earlier picture to show meanwhile. */
const SLICE = 6;

/** The colours that bricks have on the canvas, with the tints of a search, a comparison or the heat map. */
export function lookOf({ appearance }: ExtensionContext): Look {
  return (brick, depth) => {
    if (depth === 0) appearance.begin('still');
    return appearance.enter(brick, depth) === 'paint' ? appearance.color : undefined;
  };
}

/** Makes a canvas fit an atlas, which clears it. Returns its pixels for each of the atlas. */
export function fitCanvas(canvas: HTMLCanvasElement, { plan: { size } }: Atlas, density: number): number {
  Object.assign(canvas, { width: Math.round(size.width * density), height: Math.round(size.height * density) });
  Object.assign(canvas.style, { width: `${size.width}px`, height: `${size.height}px` });
  return density;
}

export function densityOf({ view }: ExtensionContext): number {
  return Math.min(2, windowOf(view).devicePixelRatio);
}

/** The cells with their miniatures, and over them the findings. Neither is painted again while the pointer moves. */
export class Picture {
  private cells: HTMLCanvasElement;
  private readonly findings: HTMLCanvasElement;
  private readonly papers: readonly [cells: AtlasCanvas, findings: AtlasCanvas];
  private job: object | undefined;

  /** `onImage` hears that an image on a brick has arrived. */
  constructor(
    private readonly context: ExtensionContext,
    parent: HTMLElement,
    onImage: () => void,
  ) {
    const page = parent.ownerDocument;
    this.cells = parent.appendChild(createCanvas(page));
    this.findings = parent.appendChild(createCanvas(page));
    this.findings.className = 'findings';
    this.papers = [new AtlasCanvas(page, onImage), new AtlasCanvas(page, onImage)];
    context.own(() => {
      this.cancel();
      this.cells.width = this.findings.width = 0;
    });
  }

  /** Stops a painting that is under way, as must be done when the program changes. */
  cancel(): void {
    this.job = undefined;
  }

  paint(atlas: Atlas): void {
    this.cancel();
    Array.from(this.work(atlas, this.cells));
  }

  /** Paints in slices on a canvas of its own, which takes the place of the old one when it is done. */
  async repaint(atlas: Atlas): Promise<void> {
    const job = (this.job = {});
    const canvas = createCanvas(this.cells.ownerDocument);
    const slicer = new TimeSlicer(SLICE);
    for (const work = this.work(atlas, canvas); !work.next().done;) {
      if (slicer.due) await slicer.pause();
      if (this.job !== job) return;
    }
    this.cells.replaceWith(canvas);
    this.cells.width = 0;
    this.cells = canvas;
  }

  paintFindings(atlas: Atlas): void {
    drawFindings(this.context, atlas, this.open(this.papers[1], atlas, this.findings));
  }

  private work(atlas: Atlas, canvas: HTMLCanvasElement): Generator<void> {
    return atlas.paint(this.open(this.papers[0], atlas, canvas), lookOf(this.context));
  }

  private open(paper: AtlasCanvas, atlas: Atlas, canvas: HTMLCanvasElement): AtlasCanvas {
    const density = fitCanvas(canvas, atlas, densityOf(this.context));
    return paper.open(canvas, density, atlas.style.theme.font, wayOf(this.context.editor) < 0);
  }
}
