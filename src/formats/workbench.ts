import type { Rect } from '../geometry/rect.js';
import { Layout, type Prepared } from '../layout/layout.js';
import type { MeasureText } from '../layout/measure-text.js';
import type { MasonryDocument } from '../model/document.js';
import { checkHeader } from '../model/header.js';
import type { JsonObject } from '../model/json.js';
import { declarationsIn } from '../model/languages/languages.js';
import { between } from '../model/pace.js';
import { Program } from '../model/program.js';
import type { ReadDocument, Work } from '../model/read-document.js';

/**
 * Measures stacks for a reader, which needs their sizes to place them. That takes linking and laying out every brick,
 * so an editor lends its own program and layout, and takes the result over. Its open program is left alone.
 */
export class Workbench {
  private last:
    { readonly draft: MasonryDocument; readonly read: ReadDocument; readonly prepared: Prepared } | undefined;

  constructor(
    private readonly program: Program,
    private readonly layout: Layout,
  ) {}

  /** Gives the rectangle of the stack that holds a brick. The draft needs its `source.format`. */
  *measure(draft: MasonryDocument): Work<(id: string) => Rect> {
    const read = yield* between(0, 0.5, this.program.read(draft));
    const prepared = yield* between(0.5, 1, this.layout.prepare(read.tree));
    this.last = { draft, read, prepared };
    return (id) => prepared.index.rectOf(read.tree.need(id).stack)!;
  }

  /** The measured tree, ready to be adopted, if the reader has since changed only positions and the header. */
  finished(document: MasonryDocument): ReadDocument | undefined {
    const { format, version, definitions, stacks, bricks, ...header } = document;
    if (!this.last) return undefined;
    const { draft, read, prepared } = this.last;
    if (bricks !== draft.bricks || stacks !== draft.stacks || definitions !== draft.definitions) return undefined;
    for (const [name, value] of Object.entries(header)) checkHeader(name, value);
    read.tree.header = header as unknown as JsonObject;
    read.tree.declarations.reset(declarationsIn(header.source));
    for (const stack of read.tree.stacks) {
      const { x, y } = stacks[stack.order]!;
      prepared.index.set(Object.assign(stack, { x, y }), { ...prepared.index.rectOf(stack)!, x, y });
    }
    prepared.index.commit();
    return read;
  }
}

export function newWorkbench(measure: MeasureText | undefined): Workbench {
  const program = new Program();
  return new Workbench(program, new Layout(program, { measure }));
}
