import type { ExtensionContext, Name } from '../../editor/api.js';
import { computesNames } from '../../editor/unpublished-checks.js';
import { ask, entry, nameBox } from '../shared/dialog.js';
import { h } from '../shared/elements.js';
import { brief, explain } from '../shared/name-wording.js';

/** Renames a name everywhere, as the user's edit, and says so. */
export function rename(context: ExtensionContext, name: Name, to: string): void {
  const { editor, edit, notify, t } = context;
  if (to === name.name || !edit(() => editor.program.names.rename(name, to))) return;
  notify(t('Renamed “{name}” to “{to}”', { name: brief(name.name), to: brief(to) }));
  warnIfComputed(context, name);
}

/** After a renaming, tells the user that it may have missed some uses. */
export function warnIfComputed({ editor, notify, t }: ExtensionContext, { kind, name }: Name): void {
  if (!computesNames(editor.program, kind)) return;
  const values = { name: brief(name) };
  notify(
    t('Some bricks work out a name as the program runs. Any that meant “{name}” were not changed.', values),
    'info',
  );
}

export function askRename(context: ExtensionContext, name: Name): void {
  const { editor, notify, t } = context;
  const { names } = editor.program;
  const fixed = names.checkRename(name, name.name);
  if (fixed?.reason === 'fixed') return notify(explain(fixed, name.name, t), 'info');
  const input = nameBox(name.name);
  const answer = (): string => (input.value === name.name ? name.name : input.value.trim());
  ask(context, t('Rename “{name}”', { name: brief(name.name) }), () => ({
    body: [entry(t('New name'), input)],
    agree: t('Rename'),
    check() {
      const refusal = names.checkRename(name, answer());
      return refusal && { problem: explain(refusal, answer(), t), input };
    },
    act: () => rename(context, name, answer()),
  }));
}

export function askDelete(context: ExtensionContext, name: Name): void {
  const { editor, notify, t } = context;
  const { names } = editor.program;
  const refusal = names.checkRemove(name);
  if (refusal) return notify(explain(refusal, name.name, t), 'info');
  const uses = new Set(names.usesOf(name));
  const count = uses.size;
  const isDefined = names.definitionsOf(name).some((brick) => !uses.has(brick));
  const sentences = [
    isDefined && t('Its definition will be deleted.'),
    count > 0 ? t('{count} uses will be deleted with it.', { count }) : t('No brick uses it.'),
  ];
  const values = { name: brief(name.name) };
  ask(context, t('Delete “{name}”', values), () => ({
    body: [h('p', {}, sentences.filter(Boolean).join(' '))],
    agree: t('Delete'),
    act() {
      if (context.edit(() => names.remove(name))) notify(t('Deleted “{name}”', values));
    },
  }));
}
