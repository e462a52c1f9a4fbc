import { Workbench } from '../../formats/workbench.js';
import type { MasonryDocument } from '../../model/document.js';
import { pacer } from '../../model/pace.js';
import { anySignal } from '../any-signal.js';
import type { Emitter } from '../emitter.js';
import type { EditorEvents, OpenResult } from '../events.js';
import type { Workspace } from '../workspace.js';
import type { FileContent, ReadRequest } from './read-request.js';
import { unwrapSource } from './unwrap-source.js';

const MARGIN = 40;

/** A document or a file of any format that Masonry reads, a response that brings one, or a promise of those. */
export type Source = MasonryDocument | Blob | Uint8Array | ArrayBuffer | string | Response | PromiseLike<Source>;

/** Options of `editor.open`. */
export interface OpenOptions {
  /** Cancels the open. The old program stays. */
  readonly signal?: AbortSignal;
  /** The encoding of a file's text, such as `shift_jis`. Left out, the file's own word or its bytes tell. */
  readonly encoding?: string;
  /** @internal Hears how far `editor.read` is. */
  readonly onProgress?: (done: number) => void;
}

/** Opens programs in slices, so that the page keeps painting. The old program stays until the new one is whole. */
export class Opener {
  private current: AbortController | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly events: Emitter<EditorEvents>,
    private readonly alive: AbortSignal,
    private readonly read: (request: ReadRequest) => Promise<FileContent>,
  ) {}

  open(source: Source, options: OpenOptions = {}): Promise<OpenResult> {
    this.current?.abort(new DOMException('Another program was opened first.', 'AbortError'));
    const attempt = (this.current = new AbortController());
    const signal = anySignal(attempt.signal, this.alive, options.signal);
    const loading = this.load(source, signal, options.encoding, () => attempt.abort());
    const opening: Promise<OpenResult> = loading.catch((error: unknown) => {
      // Being overtaken is no fault, so it is not reported as an unhandled one.
      if (signal.aborted) opening.catch(() => {});
      throw error;
    });
    return opening;
  }

  private async load(
    source: Source,
    signal: AbortSignal,
    encoding: string | undefined,
    cancel: () => void,
  ): Promise<OpenResult> {
    const { program, layout } = this.workspace;
    let reported = false;
    const report = (done: number): void => {
      reported = true;
      this.events.emit('progress', { task: 'open', done, cancel });
    };
    try {
      const workbench = new Workbench(program, layout);
      const onProgress = (done: number): void => report(0.5 * done);
      const { format, document, warnings } = await this.contentOf(source, { signal, encoding, onProgress, workbench });
      let read = workbench.finished(document);
      if (!read) {
        const run = pacer(signal, report);
        read = await run(program.read(document), reported ? 0.5 : 0, 0.75);
        await run(layout.prepare(read.tree), 0.75, 0.99);
      }
      signal.throwIfAborted();
      this.events.emit('beforeOpen', {});
      // A listener may have cancelled the open.
      signal.throwIfAborted();
      const result = { format, warnings: [...warnings, ...program.adopt(read)] };
      this.showStart(format !== 'masonry');
      this.events.emit('open', result);
      return result;
    } finally {
      if (reported) report(1);
    }
  }

  async contentOf(
    source: Source,
    options: Omit<ReadRequest, 'content' | 'name' | 'measure' | 'definitions'>,
  ): Promise<FileContent> {
    const held = await unwrapSource(source, options.signal);
    if ('document' in held) return { format: 'masonry', document: held.document, warnings: [] };
    const { ruler, program } = this.workspace;
    const { content, name } = held;
    return this.read({ ...options, content, name, measure: ruler.measure, definitions: program.host.all() });
  }

  /** The origin if something is there, or else the stack nearest the top left. A small import shows whole. */
  private showStart(imported: boolean): void {
    const { program, layout, camera, stage } = this.workspace;
    stage.measure();
    camera.set({ x: 0, y: 0, zoom: 1 });
    const { width, height } = camera.view;
    const bounds = layout.bounds();
    if (!bounds) return;
    if (imported && bounds.width < 1.7 * width && bounds.height < 1.7 * height) return camera.fit();
    let first = { x: Infinity, y: Infinity };
    for (const stack of program.tree.stacks) if (stack.x + stack.y < first.x + first.y) first = stack;
    const { x, y } = first;
    const shows = x >= 0 && y >= 0 && x < Math.max(width - 100, 200) && y < Math.max(height - 50, 200);
    if (imported || !shows) camera.set({ x: x - MARGIN, y: y - (program.groups.length > 0 ? 2 : 1) * MARGIN });
  }
}
