import type { Editor, ExtensionCode, ExtensionContext, Group, Stack } from '../../editor/api.js';
import { windowOf } from '../../editor/unpublished.js';
import { goTo, lastSelected } from '../shared/bricks.js';
import { wayOf } from '../shared/direction.js';
import { h, textButton } from '../shared/elements.js';
import { debounced, rebuildable } from '../shared/lifetimes.js';
import { wordsOf } from '../shared/words.js';
import STYLE from './outline-panel.css?inline';

const ROW = 32;
/** Browsers cannot scroll much further, so beyond this the scrollbar is scaled. */
const MAX_HEIGHT = 4_000_000;
/** Up to this many stacks, the largest come first. Sorting more would stall the page. */
const MAX_SORTED = 50_000;
const MAX_CRUMBS = 5;

interface Heading {
  readonly frame: Group;
  readonly stacks: Stack[];
}

type Row = Stack | Heading;

function rowsOf({ program, layout }: Editor, closed: ReadonlySet<string>): Row[] {
  let { stacks } = program;
  if (stacks.length <= MAX_SORTED) {
    const heights = new Map(stacks.map((stack) => [stack, layout.stackRect(stack.bricks[0]!.id).height]));
    stacks = stacks.sort((a, b) => heights.get(b)! - heights.get(a)!);
  }
  if (program.groups.length === 0) return stacks;
  const headings = new Map<string | undefined, Heading>(
    program.groups.map((frame) => [frame.id, { frame, stacks: [] }]),
  );
  const loose = stacks.filter((stack) => !headings.get(stack.group)?.stacks.push(stack));
  return [
    ...[...headings.values()].flatMap((heading) => [heading, ...(closed.has(heading.frame.id) ? [] : heading.stacks)]),
    ...loose,
  ];
}

function crumbs(context: ExtensionContext, element: HTMLElement): void {
  const { editor, t } = context;
  const brick = lastSelected(editor);
  if (!brick) return element.replaceChildren(h('p', { className: 'hint' }, t('Select a brick.')));
  const path = [...new Set([brick.stack.bricks[0]!, ...editor.program.pathTo(brick.id)])];
  const shown = path.length > MAX_CRUMBS ? [path[0]!, ...path.slice(1 - MAX_CRUMBS)] : path;
  const area = editor.program.groups.find(({ id }) => id === brick.stack.group);
  element.replaceChildren(
    ...(area ? [textButton(context, area.title, () => editor.camera.fit({ area, animate: true }), '')] : []),
    ...shown.map((each) =>
      textButton(
        context,
        wordsOf(each, t),
        () => {
          goTo(editor, each.id);
          editor.focus();
        },
        '',
      ),
    ),
  );
}

function panel(context: ExtensionContext, element: HTMLElement): void {
  const { editor, t } = context;
  const spacer = h('div');
  const list = h('div', { className: 'outline', role: 'tree', tabIndex: 0, ariaLabel: t('Outline') }, spacer);
  list.style.setProperty('--row', `${ROW}px`);
  const trail = h('div', { className: 'crumbs', role: 'group', ariaLabel: t('Where the selected brick is') });
  const closed = new Set<string>();
  const sizes = new Map<Stack, number>();
  let rows: Row[] = [];
  let active = 0;
  let outdated = false;

  const sizeOf = (stack: Stack): number => {
    let size = sizes.get(stack) ?? 0;
    if (!sizes.has(stack)) for (const { shadow } of editor.program.walk(stack)) size += Number(!shadow);
    sizes.set(stack, size);
    return size;
  };
  /** How many pixels of the list one pixel of scrolling stands for. */
  const gearing = (): number =>
    Math.max(1, (rows.length * ROW - list.clientHeight) / Math.max(1, spacer.offsetHeight - list.clientHeight));
  const itemOf = (row: Row, index: number, top: number): HTMLElement => {
    const item = h('div', {
      role: 'treeitem',
      id: `row-${index}`,
      ariaSelected: String(index === active),
      ariaPosInSet: `${index + 1}`,
      ariaSetSize: `${rows.length}`,
    });
    const size = 'frame' in row ? row.stacks.reduce((sum, stack) => sum + sizeOf(stack), 0) : sizeOf(row);
    const name = 'frame' in row ? row.frame.title : wordsOf(row.bricks[0]!, t);
    if ('frame' in row) Object.assign(item, { ariaLevel: '1', ariaExpanded: String(!closed.has(row.frame.id)) });
    else {
      item.ariaLevel = row.group === undefined ? '1' : '2';
      item.appendChild(h('i')).style.background = editor.colorOf(row.bricks[0]!.definition);
    }
    item.append(
      h('span', { className: 'name', dir: 'auto' }, name),
      h('small', { ariaHidden: 'true' }, size.toLocaleString(editor.locale)),
    );
    item.append(h('span', { className: 'spoken' }, `, ${t('contains {count} bricks', { count: size })}`));
    item.style.top = `${top}px`;
    return item;
  };
  const draw = (): void => {
    if (outdated) return refill();
    const offset = list.scrollTop * gearing();
    const first = Math.floor(offset / ROW);
    const shown = rows.slice(first, first + Math.ceil(list.clientHeight / ROW) + 1);
    spacer.replaceChildren(
      ...shown.map((row, index) => itemOf(row, first + index, list.scrollTop + (first + index) * ROW - offset)),
    );
    if (active >= first && active < first + shown.length) list.setAttribute('aria-activedescendant', `row-${active}`);
    else list.removeAttribute('aria-activedescendant');
  };
  const refill = (): void => {
    outdated = false;
    rows = rowsOf(editor, closed);
    active = Math.max(0, Math.min(active, rows.length - 1));
    spacer.style.height = `${Math.min(MAX_HEIGHT, rows.length * ROW)}px`;
    draw();
  };
  const toggleGroup = ({ frame: { id } }: Heading, shut = !closed.has(id)): void => {
    closed[shut ? 'add' : 'delete'](id);
    refill();
  };
  const visit = (index: number): void => {
    if (outdated) refill();
    const row = rows[(active = Math.max(0, Math.min(rows.length - 1, index)))];
    const offset = Math.max((active + 1) * ROW - list.clientHeight, Math.min(list.scrollTop * gearing(), active * ROW));
    list.scrollTop = Math[offset < list.scrollTop * gearing() ? 'floor' : 'ceil'](offset / gearing());
    draw();
    if (row && 'frame' in row) editor.camera.fit({ area: row.frame, animate: true });
    else if (row) goTo(editor, row.bricks[0]!.id);
  };

  context.addStyle(STYLE);
  element.append(trail, list);
  const refreshTrail = rebuildable(context, (inner) => crumbs(inner, trail));
  const later = debounced(context, 200, () => {
    draw();
    refreshTrail();
  });
  context.on('selection', refreshTrail);
  context.on('change', () => {
    outdated = true;
    sizes.clear();
    later();
  });
  context.on('options', later);
  context.listen(list, 'scroll', draw);
  context.listen(list, 'click', ({ target }) => {
    const index = Number((target as Element).closest('[role=treeitem]')?.id.slice(4) ?? NaN);
    const row = rows[index];
    if (row && 'frame' in row && index === active) toggleGroup(row);
    else if (row) visit(index);
  });
  context.listen(list, 'keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, Home: -Infinity, End: Infinity, Enter: 0 }[
      event.key
    ];
    const row = rows[active];
    if (step !== undefined) visit(active + step);
    else if (row && 'frame' in row && /^Arrow(Left|Right)$/.test(event.key))
      toggleGroup(row, event.key === (wayOf(editor) < 0 ? 'ArrowRight' : 'ArrowLeft'));
    else return;
    if (event.key === 'Enter') editor.focus();
    event.preventDefault();
  });
  const observer = new (windowOf(context.view).ResizeObserver)(context.guard(draw));
  observer.observe(list);
  context.own(() => observer.disconnect());
  refill();
}

const code: ExtensionCode = {
  panels: { outline: panel },
  commands: {
    async outline({ editor, frame }) {
      await editor.panels.toggle('outline');
      frame.querySelector<HTMLElement>('.outline')?.focus();
    },
  },
};
export default code;
