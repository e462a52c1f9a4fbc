import type { Editor } from '../../editor/api.js';
import { lastSelected } from '../shared/bricks.js';

/** The web page about the selected brick. A file can name any URL, so other schemes are left out. */
export function helpUrlOf(editor: Editor): string | undefined {
  const url = lastSelected(editor)?.definition?.helpUrl;
  return url !== undefined && /^https?:\/\//i.test(url) && URL.canParse(url) ? url : undefined;
}
