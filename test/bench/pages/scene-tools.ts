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
    /** Goes to the view that has the most bricks, of those on a grid of a quarter of a view. Returns their number. */
    showDensest(zoom: number) {
      camera.set({ zoom });
      const { width, height } = camera.view;
      const cells = new Map<string, number>();
      const add = (table: Map<string, number>, key: string, count: number) =>
        table.set(key, (table.get(key) ?? 0) + count);
      for (const { id } of program.walk()) {
        const { x, y } = layout.rectOf(id);
        add(cells, `${Math.floor((4 * x) / width)} ${Math.floor((4 * y) / height)}`, 1);
      }
      const totals = new Map<string, number>();
      for (const [cell, count] of cells) {
        const [column, row] = cell.split(' ').map(Number);
        for (let i = 0; i < 16; i++) add(totals, `${column! - (i % 4)} ${row! - (i >> 2)}`, count);
      }
      const [key, count] = [...totals].reduce((most, total) => (total[1] > most[1] ? total : most));
      const [column, row] = key.split(' ').map(Number);
      camera.set({ x: (column! * width) / 4, y: (row! * height) / 4 });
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
