import type { Brick, Declaration, ExtensionContext, NameScope } from '../../editor/api.js';
import { lastSelected } from '../shared/bricks.js';
import { ask, entry, nameBox, tick } from '../shared/dialog.js';
import { h } from '../shared/elements.js';
import { currentGroup } from '../shared/groups.js';
import { declarableKinds, scopesOffered } from '../shared/name-kinds.js';
import { brief, explain, newTitle } from '../shared/name-wording.js';
import { picker } from '../shared/popup.js';

/** What is known of a new name before the user is asked. */
export interface NameRequest {
  readonly kind: string;
  readonly group?: string;
  /** The brick whose stack the name can be confined to. */
  readonly brick?: Brick;
  readonly text?: string;
  /** The types to choose from, where `''` is none. */
  readonly types?: readonly string[];
  /** Puts the name to use, in the same undo step. */
  use?(name: string): void;
}

function scopeLabel({ editor, t }: ExtensionContext, scope: NameScope, group: string | undefined): string {
  if (scope === 'program') return t('The whole program');
  if (scope === 'stack') return t('Only this stack');
  const title = editor.program.groups.find(({ id }) => id === group)?.title;
  return title ? t('Only “{name}”', { name: brief(title) }) : t('Only this group');
}

/** Asks for a name, with its type and scope where there is a choice, and declares it. */
export function askNewName(context: ExtensionContext, request: NameRequest): void {
  const { editor, notify, t } = context;
  const { program } = editor;
  const { kind, group, brick, types = ['', ...(program.names.rulesOf(kind).types ?? [])] } = request;
  const offered = scopesOffered(program, kind, group);
  const scopes = offered.filter((scope) => scope !== 'stack' || brick);
  if (offered.length === 0) return notify(t('Here a name is made by typing it in a brick.'), 'info');
  if (scopes.length === 0) return notify(t('Select a brick of the stack that it is for.'), 'info');

  const input = nameBox(request.text ?? '');
  const type = h('select', {}, ...[...new Set(types)].map((value) => h('option', { value }, value || t('Any'))));
  const radios = scopes.map((_, index) => h('input', { type: 'radio', name: 'scope', checked: index === 0 }));
  const ticks = radios.map((radio, index) => tick(scopeLabel(context, scopes[index]!, group), radio));
  const answer = (): Declaration => {
    const scope = scopes[radios.findIndex(({ checked }) => checked)];
    return {
      kind,
      name: input.value.trim(),
      ...(type.value && { type: type.value }),
      ...(scope === 'group' && { group }),
      // A declaration goes with the brick that it names, and the top one is the likeliest to stay.
      ...(scope === 'stack' && { stack: brick!.stack.bricks[0]!.id }),
    };
  };
  ask(context, newTitle(kind, t), () => ({
    body: [
      entry(t('Name'), input),
      type.length > 1 && entry(t('Type'), type),
      scopes.length > 1 && h('fieldset', {}, h('legend', {}, t('Where it can be used')), ...ticks),
    ],
    agree: t('Create'),
    check() {
      const refusal = program.names.checkDeclare(answer());
      return refusal && { problem: explain(refusal, answer().name, t), input };
    },
    act() {
      const name = answer();
      const done = context.edit(() => {
        program.names.declare(name);
        request.use?.(name.name);
      });
      if (done) notify(t('Created “{name}”', { name: brief(name.name) }));
    },
  }));
}

/** The command. Told no kind, it asks which. */
export function newName(context: ExtensionContext, given: Partial<Pick<NameRequest, 'kind' | 'group'>>): void {
  const { editor, t } = context;
  const group = editor.program.groups.find(({ id }) => id === given.group)?.id ?? currentGroup(editor);
  const selected = lastSelected(editor);
  const brick = selected?.stack.group === group ? selected : undefined;
  const kinds = typeof given.kind === 'string' ? [given.kind] : declarableKinds(editor.program);
  const pick = (kind = 'variable'): void => askNewName(context, { kind, group, brick });
  if (kinds.length <= 1) return pick(kinds[0]);
  const choices = kinds.map((kind) => ({ label: newTitle(kind, t), pick: () => pick(kind) }));
  picker(context, t('New variable or other name'), choices);
}
