import type * as Core from 'blockly/core';
import type { ExtensionContext, Json, Note } from '../index.js';
import type { Bridge } from './bridge.js';
import { watchMethods } from './watch-parts.js';

type Comment = Core.comments.WorkspaceComment;

const WATCHED = ['setText', 'setSize', 'moveTo', 'dispose'];

function noteOf({ mirror }: Bridge, comment: Comment): Note {
  const { width, height } = comment.getSize();
  return {
    id: comment.id,
    ...mirror.convert(comment.getRelativeToSurfaceXY()),
    width,
    height,
    text: comment.getText(),
  };
}

/** Changes a comment as the user has changed its note, as far as its locks allow. */
function carryNote({ Blockly, workspace, mirror }: Bridge, note: Note): void {
  const comment = (workspace.getCommentById(note.id) as Comment | null) ?? workspace.newComment(note.id);
  const [to, from] = [mirror.convert(note), comment.getRelativeToSurfaceXY()];
  if (comment.isEditable() && note.text !== comment.getText()) comment.setText(note.text);
  if (comment.isMovable() && (to.x !== from.x || to.y !== from.y))
    comment.moveTo(new Blockly.utils.Coordinate(to.x, to.y), ['drag']);
}

/** Shows the workspace's comments as the program's notes, and carries edits of those back. */
export function mirrorComments(bridge: Bridge, context: ExtensionContext): void {
  const { Blockly, workspace } = bridge;
  const { program } = bridge.editor;
  const comments = (): Comment[] => workspace.getTopComments(false) as Comment[];
  let scheduled = false;
  const show = context.guard(() => {
    scheduled = false;
    const notes = comments().map((comment) => noteOf(bridge, comment));
    if (JSON.stringify(notes) === JSON.stringify(program.notes)) return;
    program.apply([{ type: 'document', name: 'notes', to: notes as unknown as Json }]);
  });
  const touch = (): void => {
    if (!scheduled) queueMicrotask(show);
    scheduled = true;
    bridge.expectEvents();
  };

  // Blockly's XML reader makes comments without asking the workspace, but each then enters itself.
  const watched = Object.create(Blockly.comments.WorkspaceComment.prototype) as object;
  watchMethods(watched, WATCHED, touch);
  const addTopComment = workspace.addTopComment.bind(workspace);
  workspace.addTopComment = (comment) => {
    if (Object.getPrototypeOf(comment) === Object.getPrototypeOf(watched)) Object.setPrototypeOf(comment, watched);
    addTopComment(comment);
    touch();
  };

  context.on('change', ({ origin }) => origin === 'load' && touch());
  bridge.carriers.push((changes) => {
    if (!changes.some((change) => change.type === 'document' && change.name === 'notes')) return;
    const { notes } = program;
    const kept = new Set(notes.map(({ id }) => id));
    touch();
    for (const comment of comments()) if (!kept.has(comment.id) && comment.isDeletable()) comment.dispose();
    for (const note of notes) carryNote(bridge, note);
  });
}
