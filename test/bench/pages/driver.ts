import type { MasonryDocument } from 'pixi-masonry/core';
import { createClock, nextPresentation, stampSteps } from './clock.js';
import { landmarksOf } from './landmarks.js';
import { scratchProject, SHAPES } from './shapes.js';
import type { Subject, View } from './subject.js';

/** What the runner can ask of a page with an editor in it. All timing happens here, on the page's own clock. */
export function createDriver(subject: Subject) {
  let openPrepared: (() => Promise<unknown>) | undefined;

  async function settle() {
    await subject.settled();
    return nextPresentation();
  }

  return {
    ...createClock(),
    ...subject.files!,
    ...subject.scene!,
    settle,
    detail: () => subject.detail,
    size: subject.size,
    view: subject.view,
    setView: subject.setView,
    fit: subject.fit,
    undo: subject.undo,
    showAtlas: (wanted: boolean) => subject.showAtlas!(wanted),
    search: (query: string) => subject.search!(query),
    diff: () => subject.diff!(),
    nameMenu: (brick: string) => subject.names!.menu(brick),
    checks: () => subject.names!.checks(),
    rename: () => subject.names!.rename(),
    counters: subject.counters,
    cornersOf: (ids: string[]) => ids.map(subject.cornerOf),

    prepare(shape: keyof typeof SHAPES, bricks: number) {
      // Through JSON, so that objects and strings are laid out in memory as those of a parsed file are.
      const program: MasonryDocument = JSON.parse(JSON.stringify(SHAPES[shape](bricks)));
      openPrepared = subject.prepare(program);
      return landmarksOf(program);
    },

    /** Takes a file in base 64, or the size of a Scratch project to generate. */
    prepareFile(file: string | number) {
      const bytes =
        typeof file === 'number'
          ? new TextEncoder().encode(scratchProject(file))
          : Uint8Array.from(atob(file), (letter) => letter.charCodeAt(0));
      openPrepared = () => subject.openFile!(bytes);
    },

    /** Returns the time until the new view is fully drawn and presented. */
    async jump(view: View) {
      const start = performance.now();
      subject.setView(view);
      return (await settle()) - start;
    },

    /**
     * Opens the prepared program and releases its source. Returns the time to the first full frame and, if asked, the
     * longest frame from then until the names are indexed. The editor starts on those at once, so no later call could tell.
     */
    async open(watchIndex: boolean) {
      const start = performance.now();
      await openPrepared!();
      openPrepared = undefined;
      const time = (await settle()) - start;
      return { time, indexFrame: watchIndex ? await subject.names!.index() : undefined };
    },

    stampViews: (views: View[]) => stampSteps(views.length, (index) => subject.setView(views[index]!)),

    stampEdits: (id: string, name: string, values: number[]) =>
      stampSteps(values.length, (index) => subject.setField(id, name, values[index]!)),
  };
}

export type Driver = ReturnType<typeof createDriver>;
