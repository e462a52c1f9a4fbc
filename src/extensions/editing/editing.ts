import type {
  Action,
  Brick,
  BrickUpdate,
  Editor,
  ExtensionContext,
  Gesture,
  Pointer,
  Press,
  Rect,
  Stack,
} from '../../editor/api.js';
import { windowOf } from '../../editor/unpublished.js';
import { cornerOf, extract, ownerOf, selected, selectedScripts } from '../shared/bricks.js';
import { covers } from '../shared/cover.js';
import { h } from '../shared/elements.js';
import { withCommands } from '../shared/manifest.js';
import { insertAndSelect } from '../shared/placing.js';
import { remove } from '../shared/remove.js';
import { place, toView } from '../shared/view-rect.js';
import { EDITING_ENGLISH } from './english.js';
import { helpUrlOf } from './help.js';
import { isMovable, tidy } from './tidy.js';
import STYLE from './editing.css?inline';

const ON_SELECTION = ['editable', 'selection', '!moving'];
const ON_PROGRAM = ['editable', 'bricks', '!moving'];

const PRESSABLE = ['stepper', 'field', 'button', 'parameter'];

const canFold = ({ slots }: Brick): boolean => slots.length > 0;
const nests = ({ slots }: Brick): boolean => slots.some(({ kind }) => kind === 'nest');

function updateAll(
  { editor: { program }, notify }: ExtensionContext,
  bricks: Iterable<Brick>,
  values: BrickUpdate,
  news: string,
): void {
  program.transact(() => {
    for (const { id } of [...bricks]) program.update(id, values);
  });
  notify(news);
}

function* where(bricks: Iterable<Brick>, wanted: (brick: Brick) => boolean): Generator<Brick> {
  for (const brick of bricks) if (wanted(brick)) yield brick;
}

function shownStacks({ program, group }: Editor): Stack[] {
  return program.stacks.filter((stack) => group.shows(stack));
}

function* shownBricks(editor: Editor): Generator<Brick> {
  for (const stack of shownStacks(editor)) yield* editor.program.walk(stack);
}

function some({ selection, program }: Editor, wanted: (brick: Brick) => boolean): boolean {
  for (const id of selection) if (wanted(program.get(id)!)) return true;
  return false;
}

function editable(editor: Editor): Brick[] {
  return selected(editor).filter(({ id }) => !editor.program.checkAction('edit', id));
}

function duplicate({ editor, notify, t }: ExtensionContext): void {
  const copy = extract(editor, selectedScripts(editor));
  const { x, y } = cornerOf(copy);
  notify(t('{count} bricks added', { count: insertAndSelect(editor, copy, { x: x + 40, y: y + 48 }) }));
}

const removeSelected = (context: ExtensionContext): void => remove(context, [...context.editor.selection]);

function enable(context: ExtensionContext): void {
  const { editor, notify, t } = context;
  const bricks = editable(editor);
  editor.program.transact(() => {
    for (const { id } of bricks) editor.program.update(id, { disabled: false });
  });
  const reason = bricks.find(({ suspended }) => suspended)?.suspended;
  if (reason === 'outside') notify(t('This brick stays off until it is inside a brick that it works in.'), 'info');
  else if (reason) notify(t('This brick stays off while its definition is disabled.'), 'info');
  else notify(t('Enabled'));
}

function foldsIn({ program }: Editor, brick: Brick): boolean {
  return program.lacks('flat-folding') ? nests(brick) : canFold(brick);
}

/** Whether any stack can be moved. The toolbar asks after each edit, so the last one found is tried first. */
function tidyCondition({ program }: Editor): () => boolean {
  let witness = '';
  return () => {
    const known = program.get(witness)?.stack;
    const stack = known && isMovable(program, known) ? known : program.stacks.find((each) => isMovable(program, each));
    witness = stack?.bricks[0]!.id ?? '';
    return stack !== undefined;
  };
}

function marquee(context: ExtensionContext, press: Press): Gesture | undefined {
  if (!press.shiftKey || (press.hit && context.editor.selection.has(ownerOf(press.hit.brick).id))) return undefined;
  const { editor } = context;
  const box = context.view.appendChild(h('div', { className: 'marquee' }));
  const cancel = context.own(() => box.remove());
  const areaTo = ({ world: { x, y } }: Pointer): Rect => ({
    x: Math.min(x, press.world.x),
    y: Math.min(y, press.world.y),
    width: Math.abs(x - press.world.x),
    height: Math.abs(y - press.world.y),
  });
  return {
    scrolls: true,
    move: (pointer) => place(box, toView(editor, areaTo(pointer))),
    end(pointer) {
      cancel();
      editor.selection.set([
        ...editor.selection,
        ...editor.layout.bricksIn(areaTo(pointer)).map((brick) => ownerOf(brick).id),
      ]);
      context.notify(context.t('{count} bricks selected', { count: editor.selection.size }));
    },
    cancel,
  };
}

function start(context: ExtensionContext): void {
  const { editor } = context;
  context.addStyle(STYLE);
  context.addGesture((press) => marquee(context, press));
  context.addCondition('foldable', () => some(editor, (brick) => foldsIn(editor, brick) && !brick.folded));
  context.addCondition('folded', () => some(editor, (brick) => brick.folded));
  const may = (action: Action, { id }: Brick): boolean => !editor.program.checkAction(action, id);
  context.addCondition(
    'enabled',
    () => !editor.program.lacks('disabling') && some(editor, (brick) => !brick.disabled && may('edit', brick)),
  );
  context.addCondition('disabled', () => some(editor, (brick) => brick.disabled && may('edit', brick)));
  context.addCondition('deletable', () => some(editor, (brick) => may('delete', brick)));
  context.addCondition('atLimit', () => some(editor, ({ type }) => editor.program.remaining(type) === 0));
  context.addCondition('tidyable', tidyCondition(editor));
  context.addCondition('helpUrl', () => helpUrlOf(editor) !== undefined);
  const bin = context.addElement(h('div', { className: 'bin card' }, context.icon('bin')));
  context.addDropZone({ element: bin, drop: (ids) => remove(context, ids) });
  context.on('click', ({ hit, brick, count, shiftKey }) => {
    if (!brick || editor.readOnly || shiftKey) return;
    const plain = typeof hit?.item !== 'string' && !PRESSABLE.includes(hit?.item?.kind ?? '');
    if (
      hit?.item === 'fold'
        ? count === 1
        : count === 2 && plain && nests(brick) && (brick.folded || editor.commands.isEnabled('fold'))
    )
      context.edit(() => editor.program.update(brick.id, { folded: !brick.folded }));
  });
}

/** Undo, selecting, deleting, folding, disabling, tidying and help. */
export const editing = withCommands(
  'editing',
  {
    undo: {
      title: 'Undo',
      icon: 'undo',
      keys: ['Mod+z'],
      toolbar: 200,
      menu: 400,
      when: ['editable', 'canUndo'],
      run: ({ editor, notify, t }) => editor.program.undo() && notify(t('Undone')),
    },
    redo: {
      title: 'Redo',
      icon: 'redo',
      keys: ['Mod+Shift+z', 'Mod+y'],
      toolbar: 210,
      menu: 410,
      when: ['editable', 'canRedo'],
      run: ({ editor, notify, t }) => editor.program.redo() && notify(t('Redone')),
    },
    'select-all': {
      title: 'Select all',
      keys: ['Mod+a'],
      menu: 500,
      when: ['bricks', '!moving'],
      run({ editor, notify, t }) {
        editor.selection.set(shownStacks(editor).flatMap(({ bricks }) => bricks.map(({ id }) => id)));
        notify(t('{count} bricks selected', { count: editor.selection.size }));
      },
    },
    duplicate: {
      title: 'Duplicate',
      keys: ['Mod+d'],
      menu: 130,
      when: [...ON_SELECTION, '!atLimit'],
      run: duplicate,
    },
    delete: {
      title: 'Delete',
      keys: ['Delete', 'Backspace'],
      menu: 140,
      when: [...ON_SELECTION, 'deletable'],
      run: removeSelected,
    },
    // Menus leave out what a lock or a limit forbids. Its key still says why, and is kept from the browser.
    'duplicate-at-limit': {
      title: 'Duplicate',
      keys: ['Mod+d'],
      hidden: true,
      when: [...ON_SELECTION, 'atLimit'],
      run: duplicate,
    },
    'delete-locked': {
      title: 'Delete',
      keys: ['Delete', 'Backspace'],
      hidden: true,
      when: [...ON_SELECTION, '!deletable'],
      run: removeSelected,
    },
    fold: {
      title: 'Fold',
      keys: ['f'],
      menu: 200,
      when: [...ON_SELECTION, 'foldable'],
      run: (context) =>
        updateAll(
          context,
          selected(context.editor).filter((brick) => foldsIn(context.editor, brick)),
          { folded: true },
          context.t('Folded'),
        ),
    },
    unfold: {
      title: 'Unfold',
      keys: ['u'],
      menu: 201,
      when: [...ON_SELECTION, 'folded'],
      run: (context) => updateAll(context, selected(context.editor), { folded: false }, context.t('Unfolded')),
    },
    disable: {
      title: 'Disable',
      keys: ['d'],
      menu: 210,
      when: [...ON_SELECTION, 'enabled'],
      run: (context) => updateAll(context, editable(context.editor), { disabled: true }, context.t('Disabled')),
    },
    enable: {
      title: 'Enable',
      keys: ['d'],
      menu: 211,
      when: [...ON_SELECTION, '!enabled', 'disabled'],
      run: enable,
    },
    help: {
      title: 'Help for this brick',
      keys: ['F1'],
      menu: 390,
      when: ['helpUrl'],
      run: ({ editor, view }) => void windowOf(view).open(helpUrlOf(editor), '_blank', 'noopener,noreferrer'),
    },
    'fold-all': {
      title: 'Fold all',
      keys: ['Shift+f'],
      menu: 510,
      when: ON_PROGRAM,
      run: (context) =>
        updateAll(context, where(shownBricks(context.editor), nests), { folded: true }, context.t('Folded')),
    },
    'unfold-all': {
      title: 'Unfold all',
      keys: ['Shift+u'],
      menu: 511,
      when: ON_PROGRAM,
      run: (context) =>
        updateAll(
          context,
          where(shownBricks(context.editor), ({ folded }) => folded),
          { folded: false },
          context.t('Unfolded'),
        ),
    },
    tidy: {
      title: 'Tidy up',
      icon: 'tidy',
      keys: ['t'],
      toolbar: 220,
      menu: 520,
      when: [...ON_PROGRAM, 'tidyable'],
      run({ editor, notify, t }) {
        covers.get(editor)?.close();
        const chosen = new Set(selected(editor).map(({ stack }) => stack));
        tidy(editor, chosen.size > 1 ? [...chosen] : shownStacks(editor));
        const [first] = editor.selection;
        if (first !== undefined) editor.camera.reveal(first, { animate: true });
        notify(t('Tidied'));
      },
    },
  },
  { start },
  { strings: { en: EDITING_ENGLISH } },
);
