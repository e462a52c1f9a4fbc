import { API_VERSION, type Extension } from '../../editor/api.js';

/** Options of `autosave`. */
export interface AutosaveOptions {
  /** Names the stored program. Editors that hold different programs need different keys. */
  readonly key: string;
  /** A larger program is not saved, and the user is told so. The default is 250,000. */
  readonly maxBricks?: number;
}

/** The autosave extension of one editor. */
export interface Autosave extends Extension {
  /** Resolves to whether a stored program was opened. Wait for it before you open a program of your own. */
  readonly restored: Promise<boolean>;
}

/** An extension that keeps the program in IndexedDB, and opens it again when the editor starts. */
export function autosave({ key, maxBricks = 250_000 }: AutosaveOptions): Autosave {
  let settle!: (restored: boolean) => void;
  const restored = new Promise<boolean>((resolve) => (settle = resolve));
  const load: Extension['load'] = () => ({
    async start(context) {
      let opened = false;
      try {
        opened = await (await import('./saver.js')).startSaving(context, key, maxBricks);
      } finally {
        settle(opened);
      }
    },
  });
  return {
    id: 'masonry.autosave',
    version: '1.0.0',
    apiVersion: API_VERSION,
    eager: true,
    load,
    restored,
  };
}
