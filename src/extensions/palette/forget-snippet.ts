import type { ExtensionContext } from '../../editor/api.js';
import { controls } from './controls.js';
import { removeSnippet, type Snippet } from './snippets.js';

/** Removes a snippet, and offers to put it back. */
export function forgetSnippet(context: ExtensionContext, snippet: Snippet): void {
  const { editor, notify, t } = context;
  const name = snippet.title;
  let putBack: () => void;
  try {
    putBack = removeSnippet(snippet);
  } catch {
    return notify(t('The snippet could not be removed: the storage is blocked.'), 'warning');
  }
  const action = { label: t('Bring it back'), run };
  function run(): void {
    try {
      putBack();
    } catch {
      return notify(t('The snippet could not be kept: the storage is full or blocked.'), 'warning', { action });
    }
    controls(context).refresh();
    notify(t('Brought back {name}', { name }));
  }
  editor.focus();
  controls(context).refresh();
  notify(t('Removed the snippet “{name}”.', { name }), 'info', { action });
}
