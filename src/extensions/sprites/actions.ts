import type { Editor, ExtensionContext } from '../../editor/api.js';
import { ask, entry, nameBox, type Fault } from '../shared/dialog.js';
import { open } from '../shared/lifetimes.js';
import { castOf, type Sprite } from './cast.js';
import { addSprite, duplicateSprite, renameSprite } from './sprite-edits.js';

/** The values that Scratch's menus of sprites have for their other choices. */
const RESERVED = ['_mouse_', '_stage_', '_edge_', '_myself_', '_random_'];
const MARGIN = 16;
/** A large sprite is shown from its corner rather than too small to read. */
const LEAST_ZOOM = 0.6;

export function currentSprite({ program, group }: Editor): Sprite | undefined {
  return castOf(program).find((sprite) => sprite.group.id === group.current);
}

/** Makes a sprite the current one, and brings its frame into view. */
export function goToSprite({ program, group, camera }: Editor, id: string): void {
  const frame = program.groups.find((each) => each.id === id);
  if (!frame) return;
  group.set(id);
  const [width, height] = [camera.view.width * camera.zoom, camera.view.height * camera.zoom];
  const fitting = Math.min((width - 2 * MARGIN) / frame.width, (height - 2 * MARGIN) / frame.height);
  const zoom = Math.max(LEAST_ZOOM, Math.min(1, fitting));
  // The corner of a large frame can be empty, so the view starts at the script that is nearest to it.
  const scripts = fitting < LEAST_ZOOM ? program.stacks.filter((stack) => stack.group === id) : [];
  const first = scripts.sort((a, b) => a.x + a.y - b.x - b.y)[0];
  const x = Math.max(frame.x, (first?.x ?? frame.x) - 48);
  const y = Math.max(frame.y, (first?.y ?? frame.y) - 96);
  camera.set({ x: x - MARGIN / zoom, y: y - MARGIN / zoom, zoom }, { animate: true });
}

function addAndShow(context: ExtensionContext, make: () => string): void {
  const { editor, notify, t } = context;
  let id = '';
  if (!context.edit(() => (id = make()))) return;
  goToSprite(editor, id);
  notify(t('Added the sprite {name}', { name: currentSprite(editor)!.group.title }));
}

export function add(context: ExtensionContext): void {
  addAndShow(context, () => addSprite(context.editor.program));
}

export function duplicate(context: ExtensionContext): void {
  const sprite = currentSprite(context.editor);
  if (sprite) addAndShow(context, () => duplicateSprite(context.editor.program, sprite));
}

export function remove(context: ExtensionContext): void {
  const { editor, notify, t } = context;
  const { program } = editor;
  const { group } = currentSprite(editor)!;
  const index = program.groups.indexOf(group);
  if (!context.edit(() => program.setGroup(group.id, undefined))) return;
  goToSprite(editor, (program.groups[index] ?? program.groups.at(-1)!).id);
  // After another edit, undo would take back something else.
  const { inner, end } = open(context.root);
  inner.on('change', end);
  const run = (): void => {
    program.undo();
    goToSprite(editor, group.id);
  };
  const action = { label: t('Bring it back'), run };
  notify(t('Deleted the sprite {name}', { name: group.title }), 'info', { action, signal: inner.signal });
}

export function rename(context: ExtensionContext): void {
  const { editor, notify, t } = context;
  const { program } = editor;
  const { id, title } = currentSprite(editor)!.group;
  const input = nameBox(title);
  const check = (): Fault | undefined => {
    const name = input.value.trim();
    const isTaken = castOf(program).some(({ group, isStage }) => !isStage && group.id !== id && group.title === name);
    if (name === '') return { problem: t('A sprite needs a name.'), input };
    if (RESERVED.includes(name)) return { problem: t('Scratch keeps this name for itself.'), input };
    return isTaken ? { problem: t('Another sprite has this name.'), input } : undefined;
  };
  const act = (): void => {
    const name = input.value.trim();
    const sprite = castOf(program).find(({ group }) => group.id === id);
    if (sprite && context.edit(() => renameSprite(program, sprite, name)))
      notify(t('The sprite is now {name}', { name }));
  };
  const body = [entry(t('Name of the sprite'), input)];
  ask(context, t('Rename the sprite'), () => ({ body, agree: t('Rename it'), check, act }));
}
