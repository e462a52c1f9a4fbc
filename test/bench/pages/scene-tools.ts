import type { Editor, LiveView, Rect } from 'pixi-masonry';
import { stampSteps } from './clock.js';

const MARKED = 8;

/** What the rows on marks, gaps and live views ask of the editor. */
export function createSceneTools(editor: Editor) {
  const { camera, layout, program } = editor;
  let views: LiveView[] = [];
  let gaps = new Set<string>();
  let watching = () => {};

  const inView = () => {
    const { x, y, width, height } = camera.view;
    return layout.bricksIn(camera.view).filter(({ id }) => {
      const rect = layout.rectOf(id);
      return rect.x >= x && rect.y >= y && rect.x < x + width - 100 && rect.y < y + height - 40;
    });
  };

  return {
    /** Goes to the view that has the most bricks, of those on a grid of half a view. Returns their number. */
    showDensest(zoom: number) {
      camera.set({ zoom });
      const { width, height } = camera.view;
      const cells = new Map<string, number>();
      for (const { id } of program.walk()) {
        const { x, y } = layout.rectOf(id);
        const [column, row] = [Math.floor((2 * x) / width), Math.floor((2 * y) / height)];
        for (const key of [0, 1, 2, 3].map((i) => `${column - (i % 2)} ${row - (i >> 1)}`))
          cells.set(key, (cells.get(key) ?? 0) + 1);
      }
      const [key, count] = [...cells].reduce((most, cell) => (cell[1] > most[1] ? cell : most));
      const [column, row] = key.split(' ').map(Number);
      camera.set({ x: (column! * width) / 2, y: (row! * height) / 2 });
      return count;
    },

    /** The number or text that is nearest to the middle of the view. */
    middleField() {
      const { x, y, width, height } = camera.view;
      const gap = (rect: Rect) => Math.hypot(rect.x - x - width / 2, rect.y - y - height / 2);
      const fields = inView().flatMap(({ id, items }) =>
        items.flatMap((item) =>
          item.kind === 'field' && !item.symbol && (item.input === 'number' || item.input === 'text')
            ? [{ id, name: item.name, gap: gap(layout.rectOf(id)) }]
            : [],
        ),
      );
      return fields.sort((a, b) => a.gap - b.gap)[0];
    },

    /** Eight threads, spread over the view, each go on to their next statement in every frame. */
    stampMarks(steps: number) {
      const ids = inView().flatMap(({ id, kind }) => (kind === 'statement' ? [id] : []));
      const at = (thread: number, step: number) =>
        ids[(Math.floor((thread * ids.length) / MARKED) + step) % ids.length]!;
      return stampSteps(steps, (step) =>
        editor.mark(
          'executing',
          Array.from({ length: MARKED }, (_, thread) => at(thread, step)),
        ),
      );
    },

    unmark: () => editor.mark('executing', []),

    /** Holds so many of the bricks in view that have no nest, and are not inside one another. Returns how many. */
    holdViews(count: number) {
      const plain = inView().filter(
        ({ kind, slots }) => kind === 'statement' && slots.every((slot) => slot.kind === 'arg'),
      );
      views = plain.slice(0, count).map(({ id }) => editor.viewOf(id));
      for (const { container } of views) container.pivot.set(40, 16);
      return views.length;
    },

    stampViewChanges: (steps: number) =>
      stampSteps(steps, (step) =>
        views.forEach(({ container }, index) => {
          const wave = Math.sin(step / 4 + index);
          container.rotation = wave / 12;
          container.scale.set(1 + wave / 10);
          container.alpha = 0.85 + wave * 0.15;
        }),
      ),

    /** Returns how many views are left. */
    async releaseViews() {
      for (const view of views.splice(0)) view.release();
      await editor.settled();
      return editor.stats.liveViews;
    },

    /** Starts noting each brick below which the next has made room. */
    watchGaps() {
      gaps = new Set();
      watching = editor.on('move', ({ move }) => {
        const note = () => {
          if (!move?.active) return removeEventListener('pointermove', note);
          const above = move.target && 'after' in move.target ? program.get(move.target.after) : undefined;
          if (!above?.next) return;
          const { y, height } = layout.rectOf(above.id);
          if (layout.rectOf(above.next.id).y > y + height) gaps.add(above.id);
        };
        addEventListener('pointermove', note);
      });
    },

    gapsOpened() {
      watching();
      return gaps.size;
    },
  };
}

export type SceneTools = ReturnType<typeof createSceneTools>;
