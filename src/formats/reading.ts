import type { MeasureText } from '../layout/measure-text.js';
import type { Definition } from '../model/definition.js';
import type { Warning } from '../model/document.js';
import type { Workbench } from './workbench.js';

/** What each format's reader is given beside the file. A reader is `Work`, so that it can be paused and cancelled. */
export interface Reading {
  readonly measure: MeasureText | undefined;
  /** The host's, for a format whose files hold no shapes. */
  readonly definitions: readonly Definition[];
  readonly workbench?: Workbench | undefined;
  /** The reader adds to these. */
  readonly warnings: Warning[];
}
