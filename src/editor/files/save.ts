import { endingFor, OUTPUTS, outputsOf, type OutputFormat } from '../../formats/outputs.js';
import { Picture, type Paper } from '../../formats/picture.js';
import { renderSvg } from '../../formats/svg.js';
import { writeProgram } from '../../formats/write-program.js';
import { cssColor } from '../../layout/color.js';
import type { Theme } from '../../layout/theme.js';
import type { DocumentSource, MasonryDocument } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import { pacer, type Pacer } from '../../model/pace.js';
import { Snapshot } from '../../model/snapshot.js';
import { CanvasSurface } from '../../scene/canvas-surface.js';
import { DETAIL_ZOOM } from '../../scene/scene.js';
import { anySignal } from '../any-signal.js';
import type { Emitter } from '../emitter.js';
import type { EditorEvents } from '../events.js';
import type { Workspace } from '../workspace.js';
import { documentParts } from './document-parts.js';
import { canReadCanvas } from './readback.js';
import { createElement } from '../../stage/page.js';

/** Browsers give up on larger canvases, some by turning them black, so a large picture is scaled down. */
const MAX_SIDE = 16_384;
const MAX_PIXELS = 2 ** 24;

/** What `editor.save` can make. */
export type SaveFormat = OutputFormat | 'svg' | 'png';

/** Options of `editor.save`. */
export interface SaveOptions {
  /** Saves only these bricks, with what is inside them. For `masonry`, `svg` and `png`. */
  readonly bricks?: Iterable<string>;
  /** Cancels the save. */
  readonly signal?: AbortSignal;
}

/** A file that takes a program back to the app that it came from. */
export interface SaveChoice {
  readonly format: SaveFormat;
  /** That of the app or of its format, such as `App Inventor`. */
  readonly name: string;
  /** That of the file's name, such as `.aia`. */
  readonly ending: string;
}

export function saveChoices(source: DocumentSource | undefined): SaveChoice[] {
  return outputsOf(source).map((format) => ({ format, name: OUTPUTS[format].name, ending: endingFor(format, source) }));
}

async function renderPng(picture: Picture, theme: Theme, page: Document, mirrored: boolean): Promise<Blob> {
  if (!canReadCanvas())
    throw new MasonryError(
      'unsupported',
      'The privacy settings of this browser keep the page from reading a canvas, so a PNG would come out wrong. Allow canvas data for this site, or save the picture as SVG.',
    );
  const { width, height } = picture.area;
  const scale = Math.min(2, MAX_SIDE / width, MAX_SIDE / height, Math.sqrt(MAX_PIXELS / (width * height)));
  const canvas = createElement('canvas');
  canvas.width = Math.max(1, width * scale);
  canvas.height = Math.max(1, height * scale);
  let loaded = (): void => {};
  const surface = new CanvasSurface(page, () => surface.loading === 0 && loaded(), true);
  const paper: Paper = Object.assign(surface, {
    mirrored,
    moveTo: (x: number, y: number) => surface.begin(x, y, scale),
    // An edge thinner than a pixel would only darken the picture.
    outline: (path: string, fill: number, edge: number) =>
      surface.path(path, 0, 0, 1, fill, scale > DETAIL_ZOOM ? cssColor(edge) : undefined),
  });
  surface.reset(canvas.getContext('2d')!, theme.font);
  picture.draw(paper);
  if (surface.loading > 0) {
    await new Promise<void>((resolve) => (loaded = resolve));
    picture.draw(paper);
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  canvas.width = 0;
  if (!blob) throw new MasonryError('unsupported', 'The browser could not make a picture this large. Save it as SVG.');
  return blob;
}

function nameOf(title: string | undefined): string {
  return (
    title
      ?.replace(/[\p{Cc}\\/:*?"<>|]/gu, ' ')
      .trim()
      .slice(0, 80) || 'program'
  );
}

/** A document of some bricks, each run where it is drawn. */
function extract({ program, layout }: Workspace, bricks: Iterable<string>): MasonryDocument {
  const content = program.extract(bricks);
  for (const stack of content.stacks) {
    const { x, y } = layout.rectOf(stack.bricks[0]!);
    Object.assign(stack, { x, y });
  }
  return content;
}

async function savePicture(workspace: Workspace, format: 'svg' | 'png', bricks: SaveOptions['bricks']): Promise<File> {
  const { program, layout, scene, ruler, stage, awaited } = workspace;
  // Measuring a field is what loads its face.
  layout.update();
  if (awaited.size > 0) await Promise.all(awaited);
  const content = bricks ? extract(workspace, bricks) : program.toJSON();
  const name = `${nameOf(program.title)}.${format}`;
  const { theme } = scene.appearance;
  const { measure } = ruler;
  const { fieldRules, fieldFaces } = program.host;
  const direction = stage.mirrored ? 'rtl' : 'ltr';
  if (format === 'svg') {
    const svg = renderSvg(content, { theme, measure, fieldRules, fieldFaces, direction });
    return new File([svg], name, { type: 'image/svg+xml' });
  }
  const png = await renderPng(new Picture(content, theme, measure, program.host), theme, stage.page, stage.mirrored);
  return new File([png], name, { type: 'image/png' });
}

/** The file holds the program as it is now, whatever is edited while it is written. */
async function saveProgram(
  workspace: Workspace,
  format: OutputFormat,
  bricks: SaveOptions['bricks'],
  run: Pacer,
): Promise<File> {
  const { tree, title } = workspace.program;
  const source = tree.header.source as DocumentSource | undefined;
  const fileOf = (parts: BlobPart[]): File =>
    new File(parts, nameOf(title) + endingFor(format, source), { type: OUTPUTS[format].type });
  if (bricks) return fileOf([await writeProgram(extract(workspace, bricks), format)]);
  const snapshot = new Snapshot(tree);
  try {
    if (format === 'masonry') return fileOf(await run(documentParts(snapshot), 0, 0.99));
    return fileOf([await writeProgram(await run(snapshot.document(), 0, 0.5), format)]);
  } finally {
    snapshot.release();
  }
}

export async function save(
  { workspace, events }: { readonly workspace: Workspace; readonly events: Emitter<EditorEvents> },
  format: SaveFormat,
  options: SaveOptions,
): Promise<File> {
  const { bricks } = options;
  const isPicture = format === 'svg' || format === 'png';
  if (bricks && format !== 'masonry' && !isPicture)
    throw new MasonryError('unsupported', `Only a whole program can be saved as ${format}.`);
  const attempt = new AbortController();
  const signal = anySignal(attempt.signal, options.signal);
  const cancel = (): void => attempt.abort();
  let reported = false;
  const report = (done: number): void => {
    reported = true;
    events.emit('progress', { task: 'save', done, cancel });
  };
  try {
    signal.throwIfAborted();
    const file = await (isPicture
      ? savePicture(workspace, format, bricks)
      : saveProgram(workspace, format, bricks, pacer(signal, report)));
    signal.throwIfAborted();
    return file;
  } finally {
    if (reported) report(1);
  }
}
