import { formatPalette } from '../../../src/formats/index.js';
import {
  Program,
  type Brick,
  type Definition,
  type Editor,
  type MasonryDocument,
  type Name,
  type Stack,
} from '../../../src/index.js';

/** What an edit works with. */
export interface Desk {
  readonly editor: Editor;
  pick<T>(items: readonly T[]): T | undefined;
  /** The open dialog, if there is one. */
  form(): HTMLFormElement | null;
  /** A name that nothing has, noted as standing for the old one. */
  newNameFor(old: string): string;
}

/** Resolves to what was done, or to nothing if the project has no place for the edit or the editor refused it. */
export type Edit = (desk: Desk) => Promise<string | undefined>;

const DEFINITIONS = ['action', 'procedures_definition'];

function realBricks({ program }: Editor): Brick[] {
  return [...program.walk()].filter(({ shadow }) => !shadow);
}

function select({ selection }: Editor, { bricks }: Stack): void {
  selection.set(bricks.map(({ id }) => id));
}

/** Whether a command changed the program. */
async function changes(editor: Editor, command: string, argument?: unknown): Promise<boolean> {
  let changed = false;
  const stop = editor.program.onChange(() => (changed = true));
  await editor.commands.run(command, argument);
  stop();
  return changed;
}

/** Agrees to a dialog, and closes it if it objects. */
function agree(form: HTMLFormElement): void {
  form.requestSubmit();
  if (form.isConnected) form.querySelector<HTMLElement>('.buttons.last > button')?.click();
}

/** Adds 1 to each number in a stack. */
function raiseNumbers({ program }: Editor, { bricks }: Stack): void {
  const numbers = bricks
    .flatMap((top) => [...program.walk(top)])
    .flatMap((brick) =>
      brick.items.flatMap((item) => {
        const isLiteral = item.kind === 'field' && (item.input === 'number' || brick.type.startsWith('math_'));
        const value = isLiteral ? Number.parseFloat(String(brick.field(item.name))) : NaN;
        return isLiteral && Number.isFinite(value) ? [{ id: brick.id, field: item.name, value }] : [];
      }),
    );
  program.transact(() => {
    for (const { id, field, value } of numbers) program.setField(id, field, value + 1);
  });
}

/** Whether the project works out names of this kind as it runs, and has this one in a text, which no editor can follow. */
function mayBeComputed(editor: Editor, { kind, name }: Name): boolean {
  const { names } = editor.program;
  const bricks = [...editor.program.walk()];
  const computes = (brick: Brick): boolean =>
    (brick.definition?.symbols ?? []).some((role) => role.kind === kind && role.arg && brick.arg(role.arg)) &&
    !names.of(brick.id).some((each) => each.kind === kind);
  const spells = (brick: Brick): boolean =>
    brick.items.some(
      (item) => item.kind === 'field' && brick.field(item.name) === name && !names.inField(brick.id, item.name),
    );
  return bricks.some(computes) && bricks.some(spells);
}

const rename: Edit = async ({ editor, pick, form, newNameFor }) => {
  const { names } = editor.program;
  await names.ready();
  const named = realBricks(editor).flatMap(({ id }) =>
    names
      .of(id)
      .slice(0, 1)
      .map((name) => ({ id, name })),
  );
  // By kind first, or the many uses of variables would crowd out the rest.
  const kind = pick([...new Set(named.map(({ name }) => name.kind))]);
  const chosen = pick(named.filter(({ name }) => name.kind === kind));
  if (!chosen || mayBeComputed(editor, chosen.name)) return undefined;
  editor.selection.set([chosen.id]);
  await editor.commands.run('rename');
  const dialog = form();
  if (!dialog) return undefined;
  const to = newNameFor(chosen.name.name);
  dialog.querySelector('input')!.value = to;
  agree(dialog);
  const isDone = names.all(chosen.name.kind).some(({ name }) => name.includes(to));
  return isDone ? `${chosen.name.kind} ${JSON.stringify(chosen.name.name)}` : undefined;
};

const renameSprite: Edit = async ({ editor, pick, form, newNameFor }) => {
  const { program, commands, group } = editor;
  // The first is the stage.
  const sprite = program.sourceFormat === 'scratch' ? pick(program.groups.slice(1)) : undefined;
  if (!sprite) return undefined;
  group.set(sprite.id);
  await commands.run('rename-sprite');
  const dialog = form();
  if (!dialog) return undefined;
  const to = newNameFor(sprite.title);
  dialog.querySelector('input')!.value = to;
  agree(dialog);
  return program.groups.some(({ title }) => title === to) ? JSON.stringify(sprite.title) : undefined;
};

const tidy: Edit = async ({ editor }) => {
  const places = (): string => JSON.stringify(editor.program.stacks.map(({ x, y }) => [x, y]));
  const before = places();
  editor.selection.set([]);
  await editor.commands.run('tidy');
  return places() === before ? undefined : 'all';
};

const cutAndPaste: Edit = async ({ editor, pick }) => {
  const stack = pick(editor.program.stacks);
  if (!stack) return undefined;
  const { x, y } = stack;
  const { id, type } = stack.bricks[0]!;
  select(editor, stack);
  if (!(await changes(editor, 'cut'))) return undefined;
  await editor.commands.run('paste', { at: { x, y } });
  return `${type} ${id}`;
};

/** The copy is changed too, or a call that went over to it would pass unnoticed. */
const duplicateDefinition: Edit = async ({ editor, pick }) => {
  const { program } = editor;
  const stack = pick(program.stacks.filter(({ bricks }) => DEFINITIONS.includes(bricks[0]!.type)));
  if (!stack) return undefined;
  select(editor, stack);
  if (!(await changes(editor, 'duplicate'))) return undefined;
  raiseNumbers(editor, program.get([...editor.selection][0]!)!.stack);
  return stack.bricks[0]!.id;
};

const reorderParameters: Edit = async ({ editor, pick, form }) => {
  const brick = pick(
    realBricks(editor).filter((each) => DEFINITIONS.includes(each.type) && each.parameters.length > 1),
  );
  if (!brick) return undefined;
  const first = brick.parameters[0]!.name;
  editor.selection.set([brick.id]);
  await editor.commands.run('edit-signature');
  const dialog = form();
  if (!dialog) return undefined;
  const down = dialog.querySelector<HTMLElement>('[aria-label="Move Parameter 1 down"]')!;
  for (let row = dialog.querySelectorAll('li').length; row > 0; row--) down.click();
  agree(dialog);
  return editor.program.get(brick.id)?.parameters[0]?.name === first ? undefined : brick.id;
};

/** A statement as the palette offers it. It is no hat or cap, which could not go between two others. */
async function newStatement({ editor: { program }, pick }: Desk): Promise<MasonryDocument | undefined> {
  const fits = ({ kind, top, bottom }: Definition): boolean =>
    kind === 'statement' && top !== false && bottom !== false;
  const palette = await formatPalette(program.source?.format);
  if (palette) {
    const documents = palette.categories.flatMap(({ entries }) => entries.map((entry) => entry.document()));
    return pick(
      documents.filter(({ stacks: [stack, ...others], bricks, definitions }) => {
        const { type } = bricks.find(({ id }) => id === stack!.bricks[0])!;
        const isAlone = others.length === 0 && stack!.bricks.length === 1;
        return isAlone && definitions?.some((each) => each.type === type && fits(each));
      }),
    );
  }
  const definition = pick(program.definitions.filter((each) => fits(each) && !each.hidden && program.admits(each)));
  if (!definition) return undefined;
  const draft = new Program({ definitions: program.definitions });
  draft.create(definition.type, { variant: definition.variant });
  const { format, version, stacks, bricks } = draft.toJSON();
  return { format, version, stacks, bricks };
}

const addAndRemove: Edit = async (desk) => {
  const { editor, pick } = desk;
  const above = pick(realBricks(editor).filter(({ kind, next }) => kind === 'statement' && next));
  const document = await newStatement(desk);
  if (!above || !document) return undefined;
  editor.selection.set([above.id]);
  if (!(await changes(editor, 'place', document))) return undefined;
  const { type, stack } = editor.program.get([...editor.selection][0]!)!;
  const isJoined = stack === above.stack;
  await editor.commands.run('delete');
  return isJoined ? `${type} at ${above.id}` : undefined;
};

/** The edits that should keep a project's meaning, each made by the editor's commands and dialogs. */
export const EDITS = {
  rename,
  'rename a sprite': renameSprite,
  tidy,
  'cut and paste': cutAndPaste,
  'duplicate a definition': duplicateDefinition,
  'reorder parameters': reorderParameters,
  'add and remove': addAndRemove,
} satisfies Record<string, Edit>;

/** Changes the meaning on purpose, by adding 1 to every number. */
export function changeMeaning(editor: Editor): void {
  for (const stack of editor.program.stacks) raiseNumbers(editor, stack);
}
