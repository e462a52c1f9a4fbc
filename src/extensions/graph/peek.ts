import type { Brick, ExtensionContext, MasonryDocument, Rect } from '../../editor/api.js';
import { StackWindow } from '../../editor/unpublished-graph.js';
import { windowOf } from '../../editor/unpublished.js';
import { goTo } from '../shared/bricks.js';
import { covers } from '../shared/cover.js';
import { h, iconButton } from '../shared/elements.js';
import { namedBrick } from '../shared/naming.js';
import { popup } from '../shared/popup.js';
import { remember } from '../shared/way-back.js';
import { wordsOf } from '../shared/words.js';
import STYLE from './peek.css?inline';

const ZOOM = 0.85;
/** The most statements that a screen reader is given. */
const SPOKEN = 200;

/** The statement that holds a brick, with all below it. */
function runFrom(brick: Brick): Brick[] {
  let first = brick;
  while (first.kind === 'expression' && first.parent) first = first.parent;
  return first.siblings.slice(first.index);
}

/** Nothing in it is folded, as nothing can be unfolded there. */
function documentOf({ editor }: ExtensionContext, run: readonly Brick[]): MasonryDocument {
  const document = editor.program.extract(run.map(({ id }) => id));
  for (const record of document.bricks) delete record.folded;
  return document;
}

function spokenList({ editor, t }: ExtensionContext, run: readonly Brick[]): HTMLElement {
  const list = h('ol', { className: 'spoken' });
  for (const top of run) {
    for (const brick of editor.program.walk(top)) {
      if (brick.kind === 'statement' || brick === top) list.append(h('li', {}, wordsOf(brick, t)));
      if (list.childElementCount >= SPOKEN) return list;
    }
  }
  return list;
}

/** Shows one of some bricks, with what follows it, beside a place in client coordinates. The camera stays. */
export function peek(context: ExtensionContext, bricks: readonly Brick[], at: Rect, index = 0): void {
  const { editor, t } = context;
  const brick = editor.program.get(bricks[index]?.id ?? '');
  if (!brick) return;
  const run = runFrom(brick);
  const picture = new StackWindow(context, documentOf(context, run), ZOOM);
  const group = editor.program.groups.find(({ id }) => id === brick.stack.group)?.title;
  const place = bricks.length > 1 && t('{index} of {count}', { index: index + 1, count: bricks.length });
  const title = [place, wordsOf(brick.stack.bricks[0]!, t), group].filter(Boolean).join(' · ');
  const paper = h('div', { ariaHidden: 'true' }, picture.canvas);
  Object.assign(paper.style, { width: `${picture.width}px`, height: `${picture.height}px` });
  const scroller = h('div', { className: 'bricks', tabIndex: 0, role: 'group', ariaLabel: title });
  scroller.append(paper, spokenList(context, run));
  const heading = h('div', { className: 'heading' }, h('h2', { title }, title));
  const box = h(
    'div',
    { className: 'peek', role: 'dialog', ariaLabel: t('Peek at the definition') },
    heading,
    scroller,
  );
  const { inner, end } = popup(context, box, at);
  inner.addStyle(STYLE);

  const next = (): void => peek(context, bricks, at, (index + 1) % bricks.length);
  const go = (): void => {
    end();
    covers.get(editor)?.close();
    remember(context);
    goTo(editor, brick.id);
    editor.focus();
  };
  if (place) heading.append(iconButton(inner, 'down', `${t('Next stack')} (K)`, next));
  heading.append(
    iconButton(inner, 'M7 17 17 7M9 7h8v8', `${t('Go to the definition')} (${t('Enter')})`, go),
    iconButton(inner, 'close', t('Close'), end),
  );
  inner.listen(scroller, 'keydown', (event) => {
    if (event.key === 'Enter') go();
    else if (event.key.toLowerCase() === 'k' && !event.ctrlKey && !event.metaKey) (place ? next : end)();
    else return;
    event.preventDefault();
  });
  const draw = (): void => {
    const { scrollLeft, scrollTop: y, clientWidth, clientHeight } = scroller;
    const [width, height] = [Math.min(clientWidth, picture.width), Math.min(clientHeight, picture.height)];
    picture.show({ x: Math.abs(scrollLeft), y, width, height });
  };
  inner.listen(scroller, 'scroll', draw);
  // What it shows is a copy, which an edit would leave behind.
  inner.on('change', end);
  const sizes = new (windowOf(box).ResizeObserver)(draw);
  sizes.observe(scroller);
  inner.own(() => sizes.disconnect());
  scroller.focus({ preventScroll: true });
}

/** Shows what a brick calls, the receivers of what it sends, or the setters of its variable. */
export async function peekAtDefinition(context: ExtensionContext, selected: Brick | undefined): Promise<void> {
  const { editor, notify, t } = context;
  const { program } = editor;
  await program.names.ready();
  const brick = namedBrick(program.get(selected?.id ?? ''));
  const names = brick ? program.names.of(brick.id) : [];
  if (!brick || !names[0]) return notify(t('This brick has no name.'), 'info');
  const all = names.map((name) => program.names.definitionsOf(name));
  const found = all.find((each) => each.length > 0 && !each.includes(brick)) ?? all[0]!;
  if (found.length === 0) return notify(t('No brick defines {name}.', { name: names[0].name }), 'info');
  const isNear = (each: Brick): number => Number(each.stack.group === brick.stack.group);
  peek(
    context,
    found.toSorted((a, b) => isNear(b) - isNear(a)),
    editor.rectOf(brick.id),
  );
}
