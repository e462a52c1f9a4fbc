import {
  MasonryError,
  type Action,
  type Brick,
  type Editor,
  type ExtensionContext,
  type Field,
  type MasonryDocument,
  type Point,
} from '../../editor/api.js';

/** The brick itself or, for a shadow, the real brick that it belongs to. */
export function ownerOf(brick: Brick): Brick {
  let at = brick;
  while (at.shadow && at.parent) at = at.parent;
  return at;
}

export function selected({ selection, program }: Editor): Brick[] {
  return Array.from(selection, (id) => program.get(id)!);
}

/** The selection, in which a hat that is selected alone stands for its stack. */
export function selectedScripts(editor: Editor): string[] {
  const [first] = editor.selection;
  const brick = editor.selection.size === 1 ? editor.program.get(first!) : undefined;
  return brick?.definition?.top === false ? brick.siblings.map(({ id }) => id) : [...editor.selection];
}

export function lastSelected({ selection, program }: Editor): Brick | undefined {
  let last = '';
  for (const id of selection) last = id;
  return program.get(last);
}

export function editableFields(brick: Brick): Field[] {
  return brick.items.filter((item): item is Field => item.kind === 'field' && item.input !== 'label');
}

/** Whether the user may do this to a brick. If not, they are told why. */
export function allows({ editor, edit }: ExtensionContext, action: Action, id: string): boolean {
  const refusal = editor.program.checkAction(action, id);
  if (!refusal) return true;
  // The editor has the translations of its own refusals.
  return edit(() => {
    throw new MasonryError('refused', refusal.message);
  });
}

/** A document of bricks in which each run lies where it does on the canvas. */
export function extract({ program, layout }: Editor, ids: Iterable<string>): MasonryDocument {
  const document = program.extract(ids);
  for (const stack of document.stacks) {
    const { x, y } = layout.rectOf(stack.bricks[0]!);
    Object.assign(stack, { x, y });
  }
  return document;
}

export function cornerOf({ stacks }: MasonryDocument): Point {
  return stacks.reduce((least, { x, y }) => ({ x: Math.min(least.x, x), y: Math.min(least.y, y) }), {
    x: Infinity,
    y: Infinity,
  });
}

/** Unfolds whatever hides a brick, if the program may be changed, and brings it into view. */
export function goTo(editor: Editor, id: string): void {
  const { program, layout } = editor;
  if (!program.get(id)) return;
  const path = program.pathTo(id);
  const outermost = path.findIndex(
    (brick, index) =>
      brick.folded &&
      path[index + 1] &&
      !layout.rectOfItem(
        brick.id,
        brick.slots.find(({ name }) => name === path[index + 1]!.slot)!,
      ),
  );
  // Asking the layout costs a brick's depth, so it is not asked about those that are already known to be hidden.
  const hiders = outermost < 0 ? [] : path.slice(outermost, -1).filter(({ folded }) => folded);
  if (!editor.readOnly) program.transact(() => hiders.forEach((brick) => program.update(brick.id, { folded: false })));
  editor.selection.set([ownerOf(editor.readOnly && hiders[0] ? hiders[0] : path.at(-1)!).id]);
  editor.camera.reveal(id, { animate: true });
}
