import type { Editor, ExtensionContext, Problem } from '../../editor/api.js';

interface Board {
  problems: readonly Problem[];
  readonly listeners: Set<() => void>;
}

const boards = new WeakMap<Editor, Board>();

function boardOf(editor: Editor): Board {
  if (!boards.has(editor)) boards.set(editor, { problems: [], listeners: new Set() });
  return boards.get(editor)!;
}

/** What Problems lists now, gravest first. Those that are `advice` get no badge. A brick may have gone since. */
export function currentProblems(editor: Editor): readonly Problem[] {
  return boardOf(editor).problems;
}

/** Calls back whenever that list is replaced, until the context ends. */
export function onProblems(context: ExtensionContext, listener: () => void): void {
  const { listeners } = boardOf(context.editor);
  const guarded = context.guard(listener);
  listeners.add(guarded);
  context.own(() => listeners.delete(guarded));
}

export function postProblems(editor: Editor, problems: readonly Problem[]): void {
  const board = boardOf(editor);
  board.problems = problems;
  for (const listener of board.listeners) listener();
}
