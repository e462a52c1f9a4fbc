import { MasonryError, type ExtensionContext, type Program } from '../../editor/api.js';

/** The ids that no lock keeps. Asking costs all that is inside a brick, so those in one that goes are not asked. */
function deletable(program: Program, ids: readonly string[]): Set<string> {
  const going = new Set<string>();
  for (const id of ids)
    if (going.has(program.get(id)!.parent?.id ?? '') || !program.checkAction('delete', id)) going.add(id);
  return going;
}

/** A definition can be kept by its calls, which only an attempt shows. Then the other bricks go without it. */
function deleteSparingDefinitions(program: Program, going: Set<string>): void {
  try {
    program.transact(() => program.delete(going), { user: true });
  } catch (error) {
    const { size } = going;
    for (const id of going) if (program.get(id)!.definition?.procedure) going.delete(id);
    if (!(error instanceof MasonryError) || going.size === size || going.size === 0) throw error;
    program.transact(() => program.delete(going), { user: true });
  }
}

/** Shows why an edit was refused, in the user's language. */
export function tellRefusal(context: ExtensionContext, error: unknown): void {
  context.edit(() => {
    throw error;
  });
}

/** Deletes those of the bricks that the user may delete, and says what went and what stayed. */
export function remove(context: ExtensionContext, ids: readonly string[]): void {
  const { editor, notify, t } = context;
  const { program } = editor;
  if (editor.readOnly) return;
  const going = deletable(program, ids);
  let removed: string[] | undefined;
  const stop = program.onChange(({ changes }) => {
    removed ??= changes.flatMap((change) => (change.type === 'remove' ? change.ids : []));
  });
  try {
    deleteSparingDefinitions(program, going.size > 0 ? going : new Set(ids));
  } catch (error) {
    return tellRefusal(context, error);
  } finally {
    stop();
  }
  const calls = removed?.filter((id) => !going.has(id)).length ?? 0;
  const kept = ids.length - going.size;
  const news = [t('{count} bricks deleted', { count: going.size })];
  if (calls > 0) news.push(t('{count} calls went too', { count: calls }));
  if (kept > 0) news.push(t('{count} bricks cannot be deleted', { count: kept }));
  notify(news.join('. '), news.length > 1 ? 'info' : 'status');
}
