import type { Chrome } from '../stage/chrome.js';
import type { Controls } from './controls.js';
import type { Emitter } from './emitter.js';
import type { EditorEvents } from './events.js';
import type { Editor } from './interfaces.js';
import type { Workspace } from './workspace.js';

/** The parts of an editor. Only the context of an extension gets them all. */
export interface EditorParts {
  readonly editor: Editor;
  readonly events: Emitter<EditorEvents>;
  readonly chrome: Chrome;
  readonly workspace: Workspace;
  readonly controls: Controls;
  readonly conditions: Set<readonly [name: string, holds: () => boolean]>;
  readonly signal: AbortSignal;
}
