import type { ExtensionContext } from '../../editor/api.js';
import { extract, lastSelected } from '../shared/bricks.js';
import { withCommands } from '../shared/manifest.js';
import { wordsOf } from '../shared/words.js';
import { controls } from './controls.js';
import { palettePanel } from './panel.js';
import { changeSnippets } from './snippets.js';

function keep(context: ExtensionContext): void {
  const { editor, notify, t } = context;
  const { bricks } = lastSelected(editor)!.stack;
  const title = wordsOf(bricks[0]!, t);
  const document = extract(
    editor,
    bricks.map(({ id }) => id),
  );
  try {
    changeSnippets((all) => [...all, { title, document }]);
  } catch {
    return notify(t('The snippet could not be kept: the storage is full or blocked.'), 'warning');
  }
  controls(context).refresh();
  notify(t('Kept in the palette, under Snippets'), 'info');
}

/** The bricks on offer, and the user's snippets. */
export const palette = withCommands(
  'palette',
  {
    palette: {
      title: 'Add a brick',
      keys: ['p'],
      when: ['editable', '!moving'],
      run: (context, argument) => controls(context).focus((argument as { category?: string } | undefined)?.category),
    },
    'keep-snippet': { title: 'Keep the stack as a snippet', menu: 300, when: ['editable', 'selection'], run: keep },
  },
  { panels: { palette: palettePanel } },
  {
    requires: ['keyboard'],
    contributes: { panels: [{ id: 'palette', title: 'Palette', place: 'left', open: true, bare: true }] },
  },
);
