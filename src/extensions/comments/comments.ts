import type { Brick, Change, ExtensionContext, Point } from '../../editor/api.js';
import { lastSelected } from '../shared/bricks.js';
import { h } from '../shared/elements.js';
import { open } from '../shared/lifetimes.js';
import { holdText } from '../shared/line-breaks.js';
import { withCommands } from '../shared/manifest.js';
import { perEditor } from '../shared/per-editor.js';
import { freeSpot, NOTE_SIZE } from '../shared/placing.js';
import { float, popup } from '../shared/popup.js';
import { typingIn } from '../shared/typing.js';
import { Notes } from './notes.js';
import STYLE from './comments.css?inline';

const notesOf = perEditor((context) => new Notes(context));

function headOf({ editor }: ExtensionContext, id: string): DOMRect {
  const { x, y, width } = editor.rectOf(id);
  return new DOMRect(x, y, width, 32 * editor.camera.zoom);
}

/** The comment is stored when its box closes, however that happens. One that is emptied is removed. */
function editComment(context: ExtensionContext, brick: Brick): void {
  const { editor, notify, t } = context;
  const { id, comment = '' } = brick;
  const locked = (): boolean => editor.readOnly || editor.program.checkAction('edit', id) !== undefined;
  editor.camera.reveal(id);
  const text = h('textarea', { ariaLabel: t('Comment'), readOnly: locked(), dir: 'auto' });
  if (editor.program.longestComment) text.maxLength = editor.program.longestComment;
  const box = h('div', { className: 'comment', role: 'dialog', ariaLabel: t('Comment') }, text);
  const { inner, end } = popup(context, box, headOf(context, id));
  const read = holdText(inner, text, comment);
  /** A file can hold an empty comment. Only a key that deletes takes it away, and a look at it does not. */
  let erased = false;
  const change = (): (Change & { readonly to?: string | undefined }) | undefined => {
    const same = read() === comment && !(erased && brick.comment === '');
    if (same || editor.program.get(id) !== brick || locked()) return undefined;
    return { type: 'attribute', id, name: 'comment', to: read() || undefined };
  };
  inner.listen(text, 'input', typingIn(editor).add(inner, { change, commit: end }));
  inner.listen(text, 'keydown', ({ key }) => (erased ||= key === 'Backspace' || key === 'Delete'));
  // With no related target it is the window that has lost the focus, and the typing goes on.
  inner.listen(text, 'blur', ({ relatedTarget }) => relatedTarget && end());
  inner.own(() => {
    const made = change();
    if (!made || !context.edit(() => editor.program.update(id, { comment: made.to }))) return;
    notify(made.to ? t('Comment set') : t('Comment deleted'));
  });
  text.focus({ preventScroll: true });
}

function start(context: ExtensionContext): void {
  context.addStyle(STYLE);
  context.addCondition('notes', () => context.editor.program.notes.length > 0);
  context.addCondition('commentable', () => {
    const brick = lastSelected(context.editor);
    const { program } = context.editor;
    if (!brick || (program.lacks('comments') && brick.comment === undefined)) return false;
    return !program.checkAction('edit', brick.id);
  });
  context.addCondition('notable', () => !context.editor.program.lacks('notes'));
  let hideTip = (): void => {};
  context.on('hover', ({ brick }) => {
    hideTip();
    if (!brick?.comment) return;
    const { inner, end } = open(context);
    hideTip = end;
    float(
      inner,
      h('div', { className: 'tip', role: 'tooltip', dir: 'auto' }, brick.comment.slice(0, 1000)),
      headOf(context, brick.id),
      'top-start',
    );
    for (const type of ['camera', 'change', 'click'] as const) inner.on(type, end);
  });
  context.on('click', ({ hit, brick }) => hit?.item === 'comment' && editComment(context, brick!));
}

/** Comments on bricks, and loose on the canvas. */
export const comments = withCommands(
  'comments',
  {
    comment: {
      title: 'Comment',
      keys: ['c'],
      menu: 220,
      when: ['editable', 'commentable', '!moving'],
      run: (context) => editComment(context, lastSelected(context.editor)!),
    },
    note: {
      title: 'Add a comment',
      keys: ['c'],
      menu: 221,
      when: ['editable', 'notable', '!selection'],
      run: (context, argument) =>
        notesOf(context).add((argument as { at?: Point } | undefined)?.at ?? freeSpot(context.editor, NOTE_SIZE)),
    },
    'next-note': {
      title: 'Go to the next loose comment',
      keys: ['n'],
      when: ['notes', '!moving'],
      run: (context) => notesOf(context).focusNext(),
    },
  },
  { start, overlays: { notes: (context) => () => notesOf(context).draw() } },
  { contributes: { overlays: [{ id: 'notes' }] } },
);
