import type { Editor } from '../../editor/api.js';

/** How far a long task is, from 0 to 1. Its `cancel` is the same throughout, and tells it from other tasks. */
export interface Progress {
  readonly label: string;
  readonly done: number;
  readonly cancel: () => void;
}

/** Where the shell shows the progress of each editor's tasks. */
export const progressBars = new WeakMap<Editor, (progress: Progress) => void>();
