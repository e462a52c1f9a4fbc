import type { Brick, ExtensionContext, Name } from '../../editor/api.js';
import { goTo, lastSelected } from '../shared/bricks.js';
import { h, iconButton } from '../shared/elements.js';
import { debounced } from '../shared/lifetimes.js';
import { withCommands } from '../shared/manifest.js';
import { namedBrick } from '../shared/naming.js';
import { perEditor } from '../shared/per-editor.js';
import { placesOf, remember } from '../shared/way-back.js';
import { wordsOf } from '../shared/words.js';
import { replaceRow } from './replace-row.js';
import { Results } from './results.js';
import { textTest } from './text-test.js';
import STYLE from './search.css?inline';

const stateOf = perEditor((context) => {
  return { results: new Results(context), input: h('input', { type: 'search' }), showReplace: (): void => {} };
});

function searchFor(context: ExtensionContext, query: string): Promise<void> {
  const { results, input } = stateOf(context);
  input.placeholder = context.t('Search labels, values and comments');
  input.dataset.searched = query;
  return results.show(query.trim() ? textTest(query) : undefined);
}

async function step(context: ExtensionContext, way: number): Promise<void> {
  const { results, input } = stateOf(context);
  if (input.value !== input.dataset.searched) void searchFor(context, input.value);
  const brick = await results.step(way);
  if (brick)
    context.notify(
      `${wordsOf(brick, context.t)}, ${context.t('{index} of {count}', { index: results.index + 1, count: results.matches?.length ?? 0 })}`,
    );
}

function panel(context: ExtensionContext, element: HTMLElement): void {
  const { editor, t } = context;
  const { results, input } = stateOf(context);
  const count = h('output', { ariaLive: 'off' });
  const close = (): void => editor.panels.close('search');
  input.ariaLabel = t('Search the program');
  element.classList.add('search');
  context.addStyle(STYLE);
  const query = async (): Promise<string> => {
    if (input.value !== input.dataset.searched) await searchFor(context, input.value);
    await results.catchUp();
    return input.value.trim();
  };
  const row = Object.assign(replaceRow(context, { results, query }), { hidden: true });
  const showRow = (shown: boolean): void => {
    row.hidden = !shown;
    toggle.ariaExpanded = String(shown);
  };
  const toggle = iconButton(context, 'replace', t('Replace values'), () => showRow(Boolean(row.hidden)));
  showRow(false);
  stateOf(context).showReplace = () => showRow(true);
  element.append(
    input,
    iconButton(context, 'up', t('Previous match'), () => step(context, -1)),
    iconButton(context, 'down', t('Next match'), () => step(context, 1)),
    toggle,
    count,
    iconButton(context, 'close', t('Close'), close),
    row,
  );
  results.onChange = () => {
    const { matches, index } = results;
    const idle = input.value.trim() === '' && matches?.length === 0;
    const total = { index: index + 1, count: matches?.length ?? 0 };
    count.textContent =
      idle || !matches ? '' : index < 0 ? t('{count} matches', total) : t('{index} of {count}', total);
  };
  context.own(() => void results.show(undefined));
  const typed = debounced(context, 120, async () => {
    if (input.value === input.dataset.searched) return;
    await searchFor(context, input.value);
    if (count.textContent) context.notify(count.textContent);
  });
  context.listen(input, 'input', typed);
  context.listen(element, 'keydown', (event) => {
    if (event.isComposing) return;
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && event.target === input) void step(context, event.shiftKey ? -1 : 1);
    else return;
    event.preventDefault();
  });
}

/** The name that the selected brick is about, once the index is ready. If there is none, the user is told. */
async function subjectOf(context: ExtensionContext): Promise<{ brick: Brick; name: Name } | undefined> {
  const { editor, notify, t } = context;
  await editor.program.names.ready();
  const brick = namedBrick(lastSelected(editor));
  const name = brick && editor.program.names.of(brick.id)[0];
  if (name) return { brick, name };
  notify(t('This brick has no name.'), 'info');
  return undefined;
}

async function goToDefinition(context: ExtensionContext): Promise<void> {
  const { editor, notify, t } = context;
  const subject = await subjectOf(context);
  if (!subject) return;
  const found = editor.program.names.definitionsOf(subject.name);
  // From a definition, it goes on to the next: a variable is set, and a message received, in many places.
  const { group } = subject.brick.stack;
  const brick = found.includes(subject.brick)
    ? found[(found.indexOf(subject.brick) + 1) % found.length]
    : (found.find(({ stack }) => stack.group === group) ?? found[0]);
  if (!brick) return notify(t('No brick defines {name}.', { name: subject.name.name }), 'info');
  remember(context);
  goTo(editor, brick.id);
  notify(wordsOf(brick, t));
}

async function findUses(context: ExtensionContext): Promise<void> {
  const { editor, notify, t } = context;
  const { program } = editor;
  const subject = await subjectOf(context);
  if (!subject) return;
  const { results, input } = stateOf(context);
  remember(context);
  await editor.panels.open('search');
  input.value = input.dataset.searched = '';
  input.placeholder = t('Uses of {name}', { name: subject.name.name });
  input.focus();
  await results.showList(() => {
    // The name is read again, so that the list outlives a renaming.
    const { id } = subject.brick;
    const name = program.get(id) && program.names.of(id)[0];
    return name ? [...new Set([...program.names.definitionsOf(name), ...program.names.usesOf(name)])] : [];
  });
  notify(t('{count} matches', { count: results.matches?.length ?? 0 }));
}

async function openSearch(context: ExtensionContext, query?: unknown): Promise<void> {
  const { input } = stateOf(context);
  await context.editor.panels.open('search');
  if (typeof query === 'string') input.value = query;
  input.focus();
  input.select();
  await searchFor(context, input.value);
}

function start(context: ExtensionContext): void {
  context.on('change', ({ origin }) => origin === 'load' && placesOf(context.editor).splice(0));
  context.addCondition('symbol', () => namedBrick(lastSelected(context.editor)) !== undefined);
  context.addCondition('travelled', () => placesOf(context.editor).length > 0);
  context.addCondition('searching', () => context.editor.panels.isOpen('search'));
}

/** Search and replace, going to a definition, and finding uses. */
export const search = withCommands(
  'search',
  {
    search: {
      title: 'Search the program',
      icon: 'search',
      keys: ['Mod+f'],
      toolbar: 400,
      run: openSearch,
    },
    replace: {
      title: 'Replace values',
      keys: ['r'],
      when: ['editable', '!moving'],
      async run(context) {
        await context.editor.panels.open('search');
        stateOf(context).showReplace();
        await openSearch(context);
      },
    },
    'next-match': {
      title: 'Next match',
      keys: ['F3', 'Mod+g'],
      when: ['searching'],
      run: (context) => step(context, 1),
    },
    'previous-match': {
      title: 'Previous match',
      keys: ['Shift+F3', 'Mod+Shift+g'],
      when: ['searching'],
      run: (context) => step(context, -1),
    },
    definition: {
      title: 'Go to the definition',
      keys: ['g'],
      menu: 50,
      when: ['symbol', '!moving'],
      run: goToDefinition,
    },
    uses: { title: 'Find uses', keys: ['Shift+g'], menu: 51, when: ['symbol', '!moving'], run: findUses },
    back: {
      title: 'Go back',
      keys: ['b'],
      menu: 52,
      when: ['travelled', '!moving'],
      run(context) {
        const { camera, selection } = placesOf(context.editor).pop()!;
        context.editor.selection.set(selection);
        context.editor.camera.set(camera, { animate: true });
        context.notify(context.t('Back where you were'));
      },
    },
  },
  { start, panels: { search: panel } },
  {
    requires: ['map'],
    contributes: { panels: [{ id: 'search', title: 'Search the program', place: 'top', bare: true }] },
  },
);
