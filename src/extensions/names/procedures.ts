import { Program, type Brick, type ExtensionContext, type SignatureUpdate } from '../../editor/api.js';
import { allows } from '../shared/bricks.js';
import { currentGroup, insertInGroup } from '../shared/groups.js';
import { procedureDefinitions } from '../shared/name-kinds.js';
import { brief, explain } from '../shared/name-wording.js';
import { wordsOf } from '../shared/words.js';
import { definedName } from './defined-name.js';
import { askSignature } from './signature-dialog.js';

/** What is known of a new procedure before the user is asked. */
export interface ProcedureRequest {
  /** That of its definition. */
  readonly type?: string;
  readonly group?: string;
  readonly text?: string;
  /** Puts the name to use, in the same undo step. */
  use?(name: string): void;
}

/** Asks for a signature, and adds the definition clear of other bricks, with the cursor on it. */
export function newProcedure(context: ExtensionContext, request: ProcedureRequest): void {
  const { editor, notify, t } = context;
  const { program } = editor;
  const definition = procedureDefinitions(program).find(({ type }) => type === (request.type ?? type));
  if (!definition) return notify(t('This language has no such procedures.'), 'info');
  if (program.remaining() === 0) return notify(t('That is the limit.'), 'info');
  const group = request.group ?? currentGroup(editor);
  const {
    kind = 'procedure',
    field,
    signature,
    scope = program.names.rulesOf(kind).scope,
  } = definition.symbols?.[0] ?? {};
  const place = { kind, group: scope === 'group' ? group : undefined };
  // It is built aside, so that its signature can be judged, and its size is known when it is placed.
  const draft = new Program({ definitions: program.definitions });
  const brick = draft.create(definition.type);
  const suggested = request.text ?? (field === undefined ? '' : String(brick.field(field) ?? ''));

  const spelledBy = (update: SignatureUpdate): string => {
    draft.names.setSignature(brick.id, update);
    return draft.names.of(brick.id)[0]!.name;
  };
  const add = (name: string, update: SignatureUpdate): void => {
    let id = '';
    const done = context.edit(() => {
      if (field !== undefined) draft.setField(brick.id, field, name);
      draft.names.setSignature(brick.id, update);
      const { format, version, stacks, bricks } = draft.toJSON();
      id = insertInGroup(editor, { format, version, stacks, bricks }, group)[0]!.bricks[0]!.id;
      request.use?.(name);
    });
    if (!done) return;
    editor.selection.set([id]);
    editor.camera.reveal(id);
    editor.focus();
    notify(t('Added {brick} {place}', { brick: wordsOf(program.get(id)!, t), place: t('on its own') }));
  };
  askSignature(context, {
    title: signature ? t('New block') : t('New procedure'),
    agree: t('Create'),
    program: draft,
    brick,
    name: field === undefined ? undefined : suggested.trim() && program.names.fresh({ ...place, name: suggested }),
    checkName: (name, update) => program.names.checkDeclare({ ...place, name: signature ? spelledBy(update) : name }),
    act: add,
  });
}

/** Edits the name and signature of a definition, or of the one that a call leads to, as one undo step. */
export function editSignature(context: ExtensionContext, from: Brick): void {
  const { editor, notify, t } = context;
  const { program } = editor;
  const { names } = program;
  const [called] = names.of(from.id);
  const candidates = from.definition?.procedure || !called ? [from] : names.definitionsOf(called);
  const brick = candidates.find(({ definition }) => definition?.procedure);
  if (!brick) return notify(t('No brick defines {name}.', { name: called ? brief(called.name) : t('blank') }), 'info');
  if (!allows(context, 'edit', brick.id)) return;
  const { kind = 'procedure', field, signature } = brick.definition!.symbols?.[0] ?? {};
  const old = field === undefined ? undefined : String(brick.field(field) ?? '');
  const fixed = names.checkSignature(brick.id, {});
  if (fixed?.reason === 'fixed') return notify(explain(fixed, old ?? '', t), 'info');
  askSignature(context, {
    title: signature ? t('Edit the block') : t('Edit the procedure'),
    agree: t('Apply'),
    program,
    brick,
    name: old,
    checkName: (name) =>
      signature || (name && name === old) ? undefined : definedName(program, brick, field!, kind).check(name),
    act(name, update) {
      const done = context.edit(() => {
        if (field !== undefined && name !== old) definedName(program, brick, field, kind).set(name);
        names.setSignature(brick.id, update);
      });
      if (done) notify(t('Set to {value}', { value: wordsOf(brick, t) }));
    },
  });
}
