import type { Brick, ExtensionContext } from '../../editor/api.js';
import { h, textButton } from '../shared/elements.js';
import type { Results } from './results.js';

/** What replacing needs of the search. */
export interface Searching {
  readonly results: Results;
  /** Brings the matches in step with the search box, and gives its text. */
  query(): Promise<string>;
}

/** The row of the search panel that replaces values. */
export function replaceRow(context: ExtensionContext, { results, query }: Searching): HTMLElement {
  const { editor, notify, t } = context;
  const input = h('input', { ariaLabel: t('Replace with'), placeholder: t('Replace with'), dir: 'auto' });

  const replace = async (pick: () => readonly Brick[]): Promise<boolean> => {
    const [{ replaceIn }] = await Promise.all([import('./replace.js'), editor.program.names.ready()]);
    const text = await query();
    if (text === '' || context.signal.aborted) return false;
    const replaced = replaceIn(context, pick(), text, input.value);
    if (!replaced) return false;
    const { done, left } = replaced;
    const told = [
      t('Values replaced: {count}.', { count: done }),
      left > 0 &&
        t('Left as they were: {count} (names, locked bricks, or fields that cannot take it).', { count: left }),
    ];
    notify(told.filter(Boolean).join(' '), 'info');
    return true;
  };
  // The first press shows the match that the next will change.
  const replaceOne = async (): Promise<void> => {
    await query();
    const brick = results.matches?.[results.index];
    if (!brick || (await replace(() => [brick]))) await results.step(1);
  };
  context.listen(input, 'keydown', (event) => event.key === 'Enter' && !event.isComposing && replaceOne());
  return h(
    'div',
    { className: 'replace' },
    input,
    textButton(context, t('Replace'), replaceOne),
    textButton(context, t('Replace all'), () => replace(() => results.matches ?? [])),
  );
}
