import type { Brick, Editor, ExtensionContext, FieldEdit, Name, Point } from '../../editor/api.js';
import { lastSelected } from '../shared/bricks.js';
import { withCommands } from '../shared/manifest.js';
import { offerNameActions } from '../shared/name-actions.js';
import { declarableKinds, procedureDefinitions } from '../shared/name-kinds.js';
import { NAME_EDITOR, namedBrick } from '../shared/naming.js';
import { dragParameter } from './parameter-drag.js';
import { pencils } from './pencils.js';

type Code = typeof import('./name-editing.js');

/** What the commands can be told. One that acts on a brick takes the selected one by default. */
interface Argument {
  readonly kind?: string;
  readonly group?: string;
  readonly type?: string;
  readonly brick?: string;
  /** The id of one of the brick's parameters. */
  readonly parameter?: string;
  /** Where the menu was opened. */
  readonly at?: Point;
}

/** Waits for the dialogs' code and for the index of names. */
async function load({ editor, signal }: ExtensionContext): Promise<Code> {
  const [code] = await Promise.all([import('./name-editing.js'), editor.program.names.ready()]);
  signal.throwIfAborted();
  return code;
}

function command(run: (code: Code, context: ExtensionContext, argument: Argument) => void) {
  return async (context: ExtensionContext, argument?: unknown): Promise<void> =>
    run(await load(context), context, (argument ?? {}) as Argument);
}

function brickOf(editor: Editor, { brick }: Argument): Brick | undefined {
  return brick === undefined ? lastSelected(editor) : editor.program.get(brick);
}

/** The brick's own name or, if the argument points at one, that of its parameter. */
function nameOf(editor: Editor, argument: Argument): Name | undefined {
  const brick = namedBrick(brickOf(editor, argument));
  if (!brick) return undefined;
  const hit = argument.at && editor.layout.hitTest(argument.at);
  const item = hit?.brick === brick && typeof hit.item === 'object' ? hit.item : undefined;
  const id = item?.kind === 'parameter' ? item.name : argument.parameter;
  const parameter = brick.parameters.find((each) => each.id === id);
  const all = editor.program.names.of(brick.id);
  return parameter ? all.findLast(({ name }) => name === parameter.name) : all[0];
}

function onName(dialog: 'askRename' | 'askDelete' | 'askStartValue'): ReturnType<typeof command> {
  return command((code, context, argument) => {
    const name = nameOf(context.editor, argument);
    const brick = brickOf(context.editor, argument);
    const role = brick?.definition?.symbols?.[0];
    if (dialog === 'askRename' && role?.signature && role.kind === name?.kind) code.editSignature(context, brick!);
    else if (name) code[dialog](context, name);
    else context.notify(context.t('This brick has no name.'), 'info');
  });
}

function hasSignature(brick: Brick | undefined): boolean {
  return brick?.definition?.parts.some((part) => typeof part !== 'string' && 'signature' in part) ?? false;
}

/** It needs no index, since the toolbar asks after each edit. */
function hasStartValue(editor: Editor): boolean {
  const kind = namedBrick(lastSelected(editor))?.definition?.symbols?.[0]?.kind;
  return editor.program.sourceFormat === 'scratch' && (kind === 'variable' || kind === 'list');
}

function start(context: ExtensionContext): void {
  const { editor } = context;
  context.addCondition('named', () => namedBrick(lastSelected(editor)) !== undefined);
  context.addCondition('valued', () => hasStartValue(editor));
  context.addCondition('signature', () => hasSignature(lastSelected(editor)));
  context.addCondition('declarable', () => declarableKinds(editor.program).length > 0);
  context.addCondition('procedures', () => procedureDefinitions(editor.program).length > 0);
  // Fetched ahead of the first menu, once a program with names is drawn. If that fails, the menu tries again.
  context.on('definitions', async () => {
    if (editor.readOnly || !editor.program.definitions.some(({ symbols }) => symbols)) return;
    await editor.settled();
    await import('./name-editing.js').catch(() => {});
  });
  context.addGesture((press) => dragParameter(context, press));
  offerNameActions(context, async (name) => (await import('./name-editing.js')).nameActions(context, name));
}

async function editName(context: ExtensionContext, edit: FieldEdit): Promise<void> {
  (await load(context)).editName(context, edit);
}

/** Makes, picks, renames and deletes names, and edits signatures. */
export const names = withCommands(
  'names',
  {
    'new-name': {
      title: 'New variable or other name',
      menu: 430,
      when: ['editable', 'declarable', '!moving'],
      run: command((code, context, { kind, group }) => code.newName(context, { kind, group })),
    },
    'new-procedure': {
      title: 'New procedure',
      menu: 431,
      when: ['editable', 'procedures', '!moving'],
      run: command((code, context, { type, group }) => code.newProcedure(context, { type, group })),
    },
    'edit-signature': {
      title: 'Edit the procedure',
      keys: ['e'],
      menu: 40,
      when: ['editable', 'signature', '!moving'],
      run: command((code, context, argument) => {
        const brick = brickOf(context.editor, argument);
        if (brick) code.editSignature(context, brick);
      }),
    },
    rename: {
      title: 'Rename',
      keys: ['F2'],
      menu: 41,
      when: ['editable', 'named', '!moving'],
      run: onName('askRename'),
    },
    'start-value': {
      title: 'Start value',
      menu: 43,
      when: ['editable', 'valued', '!moving'],
      run: onName('askStartValue'),
    },
    'delete-name': {
      title: 'Delete the name and its uses',
      menu: 42,
      when: ['editable', 'named', '!moving'],
      run: onName('askDelete'),
    },
  },
  { start, fieldEditors: { [NAME_EDITOR]: editName }, overlays: { pencils } },
  {
    requires: ['fields'],
    strings: {
      en: {
        '{count} uses will be deleted with it.': {
          one: '1 use will be deleted with it.',
          other: '{count} uses will be deleted with it.',
        },
      },
    },
    contributes: { fieldEditors: [{ id: NAME_EDITOR }], overlays: [{ id: 'pencils' }] },
  },
);
