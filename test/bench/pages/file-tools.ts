import type { Editor, MasonryDocument } from 'pixi-masonry';
import { createClock, nextPresentation } from './clock.js';

const EDITS = 100;
const EMPTY: MasonryDocument = { format: 'masonry', version: 1, stacks: [], bricks: [] };

/** Milliseconds of a long piece of work. */
export interface LongWork {
  longestFrame: number;
  total: number;
}

export interface FileTools {
  /** Keeps the program as a file, off the clock. Then it empties the editor, edits the program, or does neither. */
  keepFile(then: 'empty' | 'edit' | 'leave'): Promise<void>;
  openKept(): Promise<LongWork>;
  saveAgain(): Promise<LongWork>;
  compareWithKept(): Promise<LongWork>;
}

/** What times opening, saving and comparing. Each throws if the result is wrong. */
export function createFileTools(editor: Editor): FileTools {
  const { program } = editor;
  const clock = createClock();
  let kept: { file: File; size: number };

  async function watch(work: () => Promise<unknown>): Promise<LongWork> {
    await clock.watchFrames();
    const start = performance.now();
    await work();
    await editor.settled();
    const total = (await nextPresentation()) - start;
    return { longestFrame: clock.longestFrame(), total };
  }

  function edit(): void {
    const leaves = [...program.walk()].filter(({ type }) => type === 'stamp');
    program.transact(() => {
      for (let index = 0; index < EDITS; index++)
        program.setField(leaves[Math.floor(((index + 0.5) * leaves.length) / EDITS)]!.id, 'name', `changed ${index}`);
    });
  }

  return {
    async keepFile(then) {
      kept = { file: await editor.save(), size: program.size };
      if (then === 'empty') await editor.open(EMPTY);
      if (then === 'edit') edit();
      await editor.settled();
    },

    async openKept() {
      const times = await watch(() => editor.open(kept.file));
      if (program.size !== kept.size) throw new Error(`${program.size} of ${kept.size} bricks were opened.`);
      return times;
    },

    async saveAgain() {
      let size = 0;
      const times = await watch(async () => (size = (await editor.save()).size));
      if (size !== kept.file.size) throw new Error(`${size} of ${kept.file.size} bytes were saved.`);
      return times;
    },

    async compareWithKept() {
      const times = await watch(async () => editor.commands.run('compare', kept.file));
      const shown = document.querySelector('.masonry')!.shadowRoot!.querySelector('[data-panel=diff] output');
      if (shown?.textContent !== `added: 0, removed: 0, changed: ${EDITS}, moved: 0`)
        throw new Error(`The comparison says "${shown?.textContent}".`);
      editor.panels.close('diff');
      program.undo();
      return times;
    },
  };
}
