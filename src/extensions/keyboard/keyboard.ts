import type { Brick, ExtensionContext, MasonryDocument, Target } from '../../editor/api.js';
import { editableFields, ownerOf } from '../shared/bricks.js';
import { wayOf } from '../shared/direction.js';
import { insertInGroup } from '../shared/groups.js';
import { withCommands, type CommandTable } from '../shared/manifest.js';
import { parameterCopy } from '../shared/parameter-copy.js';
import { perEditor } from '../shared/per-editor.js';
import { wordsOf } from '../shared/words.js';
import { Cursor } from './cursor.js';
import { describeTarget } from './describe.js';
import { MoveMode } from './move-mode.js';
import { isEnd, itemAt, START, targetsAt, type Stop } from './tour.js';

const cursorOf = perEditor((context) => new Cursor(context));
const moving = perEditor((): { mode?: MoveMode } => ({}));

function modeOf(context: ExtensionContext): MoveMode | undefined {
  const { mode } = moving(context);
  return mode?.active ? mode : undefined;
}

/** Up and Down stop once a line: at each statement, each loose expression, and each empty nest. */
function isLine(stop: Stop): boolean {
  const { brick, at } = stop;
  const item = itemAt(stop);
  if (item) return item.kind === 'nest' && brick.nest(item.name).every(({ shadow }) => shadow);
  return at === START && !brick.shadow && (brick.kind === 'statement' || !brick.parent);
}

/** Left and Right stop at each brick, field, button, parameter and connection point. A shadow's field stands for its socket. */
function isPart(stop: Stop): boolean {
  const { brick, at } = stop;
  const item = itemAt(stop);
  if (at === START) return !brick.shadow;
  if (!item) return brick.kind === 'statement' && !brick.shadow && brick.definition?.bottom !== false;
  if (item.kind === 'field') return item.input !== 'label';
  if (item.kind !== 'arg') return 'name' in item;
  const child = brick.arg(item.name);
  return !child || (child.shadow && editableFields(child).length === 0);
}

function arrow(title: string, key: string, dx: number, dy: number): CommandTable[string] {
  return {
    title,
    keys: [key],
    hidden: true,
    run(context) {
      const mode = modeOf(context);
      const on = dx * wayOf(context.editor);
      if (mode) return mode.step(on, dy);
      travel(context, (cursor, from) => cursor.tour.find(from, on + dy, dy ? isLine : isPart));
    },
  };
}

function shiftArrow(title: string, key: string, dx: number, dy: number): CommandTable[string] {
  return {
    title,
    keys: [`Shift+${key}`],
    hidden: true,
    run(context) {
      const mode = modeOf(context);
      if (mode) mode.nudge(dx * wayOf(context.editor), dy);
      else if (dy) travel(context, (cursor, from) => cursor.tour.find(from, dy, isLine), 'extend');
    },
  };
}

function travel(
  context: ExtensionContext,
  to: (cursor: Cursor, from: Stop) => Stop | undefined,
  selection?: 'extend',
): void {
  const cursor = cursorOf(context);
  const stop = cursor.stop ? to(cursor, cursor.stop) : cursor.tour.first();
  if (stop) cursor.go(stop, selection);
  else context.notify(context.t('Nothing more that way.'));
}

function jump(
  title: string,
  keys: string,
  to: (brick: Brick, cursor: Cursor) => Brick | undefined,
): CommandTable[string] {
  const find = (cursor: Cursor, { brick }: Stop): Stop | undefined => {
    const found = to(brick, cursor);
    return found && { brick: found, at: START };
  };
  return { title, keys: [keys], hidden: true, when: ['!moving'], run: (context) => travel(context, find) };
}

function activate(context: ExtensionContext): unknown {
  const { commands, extensions } = context.editor;
  const mode = modeOf(context);
  if (mode) return mode.drop();
  const { stop } = cursorOf(context);
  const run = (id: string, argument?: unknown): unknown =>
    extensions.contributions('commands').some(({ item }) => item.id === id) && commands.run(id, argument);
  const item = stop && itemAt(stop);
  if (!stop || isEnd(stop) || item?.kind === 'arg' || item?.kind === 'nest') return run('palette');
  const { brick } = stop;
  if (item?.kind === 'parameter') {
    const document = parameterCopy(context.editor, brick, item);
    if (!document) return run('menu');
    return (moving(context).mode = new MoveMode(context, cursorOf(context), { document, words: item.text }));
  }
  if (item && 'name' in item)
    return run(item.kind === 'field' ? 'edit-field' : 'grow', { brick: brick.id, name: item.name });
  const holder = [brick, ...brick.children.filter(({ shadow }) => shadow)].find(
    (each) => editableFields(each).length > 0,
  );
  return holder ? run('edit-field', { brick: holder.id, name: editableFields(holder)[0]!.name }) : run('menu');
}

/** The places near the cursor at which a new brick is tried, the likeliest first. None of them pops a brick out. */
function placesNear(stop: Stop): Target[] {
  const { brick } = stop;
  const owner = ownerOf(brick);
  const vacant = owner.slots.filter(({ name }) => !owner.folded && owner.nest(name).every(({ shadow }) => shadow));
  const covering = brick.shadow && brick.parent === owner ? [{ parent: owner.id, slot: brick.slot! }] : [];
  let line = owner;
  while (line.kind === 'expression' && line.parent) line = line.parent;
  const here = stop.at === START ? [] : targetsAt(stop);
  return [
    ...here,
    ...covering,
    ...vacant.map(({ name }) => ({ parent: owner.id, slot: name })),
    { after: line.id },
    { before: line.id },
  ];
}

function place(context: ExtensionContext, argument: unknown): void {
  const { editor, notify, t } = context;
  const { program } = editor;
  const cursor = cursorOf(context);
  const document = argument as MasonryDocument;
  const places = cursor.stop ? placesNear(cursor.stop) : [];
  const { brick, where } = program.transact(() => {
    const added = insertInGroup(editor, document, cursor.stop?.brick.stack.group)[0]!.bricks[0]!;
    const target = places.find((each) => !program.checkConnection(added.id, each, { user: true }));
    const words = target ? describeTarget(target, program, t) : t('on its own');
    if (target) program.connect(added.id, target);
    return { brick: added, where: words };
  });
  editor.selection.set([brick.id]);
  editor.camera.reveal(brick.id);
  notify(t('Added {brick} {place}', { brick: wordsOf(brick, t), place: where }));
}

function pickUp(title: string, key: string, alone: boolean): CommandTable[string] {
  return {
    title,
    keys: [key],
    when: ['editable', 'selection', 'cursor', '!moving'],
    run: (context) => void (moving(context).mode = new MoveMode(context, cursorOf(context), { alone })),
  };
}

/** Runs a command on the item at the cursor, whose name it passes under `key`. */
function onItem(command: string, key: string): CommandTable[string]['run'] {
  return (context) => {
    const stop = cursorOf(context).stop!;
    const { name } = itemAt(stop) as { name: string };
    return context.editor.commands.run(command, { brick: stop.brick.id, [key]: name });
  };
}

function start(context: ExtensionContext): void {
  const cursor = cursorOf(context);
  context.addCondition('cursor', () => cursor.stop !== undefined);
  for (const [condition, kind] of Object.entries({
    onStepper: 'stepper',
    onButton: 'button',
    onParameter: 'parameter',
  }))
    context.addCondition(condition, () => cursor.stop !== undefined && itemAt(cursor.stop)?.kind === kind);
  context.listen(context.view, 'focusout', ({ relatedTarget }) => {
    if (!context.view.contains(relatedTarget as Node | null)) modeOf(context)?.cancel();
  });
}

/** All that the pointer can do, by key, and a voice for screen readers. */
export const keyboard = withCommands(
  'keyboard',
  {
    down: arrow('Next line', 'ArrowDown', 0, 1),
    up: arrow('Previous line', 'ArrowUp', 0, -1),
    right: arrow('Next brick, field or connection point', 'ArrowRight', 1, 0),
    left: arrow('Previous brick, field or connection point', 'ArrowLeft', -1, 0),
    'shift-down': shiftArrow('Select downwards, or move freely', 'ArrowDown', 0, 1),
    'shift-up': shiftArrow('Select upwards, or move freely', 'ArrowUp', 0, -1),
    'shift-right': shiftArrow('Move freely to the right', 'ArrowRight', 1, 0),
    'shift-left': shiftArrow('Move freely to the left', 'ArrowLeft', -1, 0),
    top: jump('Top of the stack', 'Home', ({ stack }) => stack.bricks[0]),
    bottom: jump('Bottom of the stack', 'End', ({ stack }) => stack.bricks.at(-1)),
    out: jump('Enclosing brick', 'Alt+ArrowUp', ({ parent }) => parent),
    'next-stack': jump('Next stack', 'PageDown', (brick, { tour }) => tour.stackBeside(brick, 1)?.bricks[0]),
    'previous-stack': jump('Previous stack', 'PageUp', (brick, { tour }) => tour.stackBeside(brick, -1)?.bricks[0]),
    activate: {
      title: 'Edit, add here, or drop',
      keys: ['Enter', 'Space'],
      hidden: true,
      when: ['editable'],
      run: activate,
    },
    'shrink-here': {
      title: 'Remove a part',
      keys: ['Delete', 'Backspace'],
      hidden: true,
      when: ['editable', 'onStepper', '!moving'],
      run: onItem('shrink', 'name'),
    },
    'press-here': {
      title: 'Press the button',
      keys: ['Enter', 'Space'],
      hidden: true,
      when: ['onButton', '!moving'],
      run: onItem('press-button', 'name'),
    },
    'rename-here': {
      title: 'Rename the parameter',
      keys: ['F2'],
      hidden: true,
      when: ['editable', 'named', 'onParameter', '!moving'],
      run: onItem('rename', 'parameter'),
    },
    move: pickUp('Move', 'm', false),
    'move-alone': pickUp('Move without the bricks below', 'Shift+m', true),
    escape: {
      title: 'Cancel, or select nothing',
      keys: ['Escape'],
      hidden: true,
      when: ['selection'],
      run(context) {
        const mode = modeOf(context);
        if (mode) return mode.cancel();
        context.editor.selection.clear();
        cursorOf(context).set(undefined);
        context.notify(context.t('Nothing is selected'));
      },
    },
    place: { title: 'Add bricks at the cursor', hidden: true, when: ['editable', '!moving'], run: place },
  },
  { start, overlays: { cursor: (context) => () => cursorOf(context).draw() } },
  { requires: ['fields'], contributes: { overlays: [{ id: 'cursor' }] } },
);
