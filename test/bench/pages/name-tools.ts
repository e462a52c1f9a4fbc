import type { Editor } from 'pixi-masonry';
import { createClock, nextPresentation } from './clock.js';
import { POPULAR, popularUses } from './named-program.js';

/** What a renaming took. `affected` counts the uses and their ancestors. */
export interface Renaming {
  time: number;
  uses: number;
  affected: number;
  laidOut: number;
}

/** Each returns its own milliseconds, and throws if the result is wrong. */
export interface NameTools {
  /** The longest frame until the index is built, and what waited for it is drawn. */
  index(): Promise<number>;
  /** Until the menu of a brick's name is on screen. It is left open. */
  menu(brick: string): Promise<number>;
  /** Until the next frame is on screen. */
  rename(): Promise<Renaming>;
  /** One `editor.check()`, once the editor's own run has ended. */
  checks(): Promise<number>;
}

export function createNameTools(editor: Editor): NameTools {
  const { program } = editor;
  const { names } = program;
  // The editor's own build is the one to watch: a second, beside it, would take slices of its own.
  let building: Promise<void> | undefined;
  const ready = names.ready.bind(names);
  names.ready = () => (building = ready());
  editor.on('beforeOpen', () => (building = undefined));

  return {
    async index() {
      const clock = createClock();
      await clock.watchFrames();
      await (building ?? names.ready());
      await editor.settled();
      await nextPresentation();
      await nextPresentation();
      return clock.longestFrame();
    },

    async menu(brick) {
      const root = document.querySelector('.masonry')!.shadowRoot!;
      const start = performance.now();
      await editor.commands.run('edit-field', { brick, name: 'name' });
      while (!root.querySelector('[role=listbox] [role=option]')) {
        if (performance.now() - start > 10_000) throw new Error('No menu of names opened.');
        await new Promise((resolve) => setTimeout(resolve));
      }
      return (await nextPresentation()) - start;
    },

    async checks() {
      names.declare({ kind: 'variable', name: 'spare' });
      // The editor's own run begins after a pause, and must be over before the clock starts.
      await new Promise((resolve) => setTimeout(resolve, 500));
      await editor.check();
      const start = performance.now();
      const problems = await editor.check();
      const time = performance.now() - start;
      program.undo();
      if (!problems.some(({ message }) => message.includes('spare'))) throw new Error('The names were not checked.');
      return time;
    },

    async rename() {
      const renamed = { ...POPULAR, name: 'high score' };
      const before = editor.stats.bricksLaidOut;
      const start = performance.now();
      names.rename(POPULAR, renamed.name);
      const time = (await nextPresentation()) - start;
      await editor.settled();
      const laidOut = editor.stats.bricksLaidOut - before;
      const uses = names.usesOf(renamed);
      const expected = popularUses(program.size);
      if (uses.length !== expected) throw new Error(`${uses.length} uses were renamed, not ${expected}.`);
      const affected = new Set(uses.flatMap(({ id }) => program.pathTo(id))).size;
      return { time, uses: uses.length, affected, laidOut };
    },
  };
}
