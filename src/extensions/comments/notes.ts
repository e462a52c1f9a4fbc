import type { Change, ExtensionContext, Json, Note, Point } from '../../editor/api.js';
import { wayOf } from '../shared/direction.js';
import { h, iconButton } from '../shared/elements.js';
import { groupAt } from '../shared/groups.js';
import { arrowStep } from '../shared/keys.js';
import { open } from '../shared/lifetimes.js';
import { LineBreaks } from '../shared/line-breaks.js';
import { NOTE_SIZE as SIZE } from '../shared/placing.js';
import { typingIn } from '../shared/typing.js';
import STYLE from './notes.css?inline';

const NUDGE = 24;
/** Further out their text cannot be read, and there could be very many in view. */
const LEAST_ZOOM = 0.2;
const MAX_SHOWN = 80;

interface Card {
  readonly element: HTMLElement;
  readonly text: HTMLTextAreaElement;
  /** Where it is being dragged to. */
  held?: Point | undefined;
  /** The text as typed, until it is stored. */
  typed?: LineBreaks | undefined;
  end(): void;
}

/** The comments that lie loose on the canvas. Only those in view are in the DOM. */
export class Notes {
  private readonly layer = h('div', { className: 'notes' });
  private readonly cards = new Map<string, Card>();
  private visited = -1;

  constructor(private readonly context: ExtensionContext) {
    context.addStyle(STYLE);
    context.addElement(this.layer);
    context.on('change', ({ origin }) => {
      for (const card of origin === 'load' ? this.cards.values() : []) {
        // The new program may have a comment of the same id.
        card.typed = undefined;
        card.end();
      }
      context.redraw();
    });
  }

  add({ x, y }: Point): void {
    const { program } = this.context.editor;
    let count = program.notes.length + 1;
    while (program.notes.some(({ id }) => id === `note-${count}`)) count++;
    const note = { id: `note-${count}`, x: Math.round(x), y: Math.round(y), text: '' };
    const { editor } = this.context;
    program.setNote(note.id, { ...note, group: groupAt(editor, note) ?? editor.group.current });
    this.focus(note);
  }

  focusNext(): void {
    const { program, group } = this.context.editor;
    const notes = program.notes.filter((note) => group.shows(note));
    if (notes.length > 0) this.focus(notes[(this.visited = (this.visited + 1) % notes.length)]!);
  }

  /** Call in each frame. */
  draw(): void {
    const { program, camera, readOnly } = this.context.editor;
    const { view, zoom } = camera;
    const inView = ({ x, y, width = SIZE.width, height = SIZE.height }: Note): boolean =>
      zoom >= LEAST_ZOOM &&
      x < view.x + view.width &&
      y < view.y + view.height &&
      x + width > view.x &&
      y + height > view.y;
    const shown = program.notes
      .filter((note) => this.context.editor.group.shows(note))
      .filter((note) => inView(note) || this.cards.get(note.id)?.element.matches(':focus-within'))
      .slice(0, MAX_SHOWN);
    for (const [id, card] of this.cards) if (!shown.some((note) => note.id === id)) card.end();
    for (const note of shown) {
      const card = this.cards.get(note.id) ?? this.create(note.id);
      const { element, text, held } = card;
      const { x, y } = camera.toView(held ?? note);
      const { width = SIZE.width, height = SIZE.height } = note;
      Object.assign(element.style, {
        width: `${width}px`,
        height: `${height}px`,
        transform: `translate(${x * wayOf(this.context.editor)}px, ${y}px) scale(${zoom})`,
      });
      text.readOnly = readOnly;
      // The default is what was last stored, so typing is left alone until the stored text changes.
      if (text.defaultValue === note.text) continue;
      text.value = text.defaultValue = note.text;
      card.typed = undefined;
    }
  }

  private focus(note: Note): void {
    this.context.editor.camera.reveal({ ...SIZE, ...note });
    this.draw();
    this.cards.get(note.id)?.text.focus({ preventScroll: true });
  }

  private create(id: string): Card {
    const { inner, end } = open(this.context);
    const { editor, t } = inner;
    const stored = (): Note | undefined => editor.program.notes.find((note) => note.id === id);
    const change = (values: Partial<Note> | undefined): void => {
      const note = stored();
      if (note && !editor.readOnly) editor.program.setNote(id, values && { ...note, ...values });
    };
    const erase = (): void => {
      editor.focus();
      change(undefined);
      inner.notify(t('Comment deleted'));
    };
    const text = h('textarea', { ariaLabel: t('Comment'), tabIndex: -1, dir: 'auto' });
    if (editor.program.longestComment) text.maxLength = editor.program.longestComment;
    const handle = h(
      'div',
      {},
      Object.assign(iconButton(inner, 'close', t('Delete the comment'), erase), { tabIndex: -1 }),
    );
    const card: Card = {
      element: inner.addElement(h('div', { className: 'note' }, handle, text), this.layer),
      text,
      end,
    };
    this.cards.set(id, card);
    inner.own(() => this.cards.delete(id));

    const commit = (): void => {
      const { typed } = card;
      card.typed = undefined;
      if (typed) change({ text: typed.text });
    };
    const draft = (): Change | undefined => {
      const { typed } = card;
      if (!typed || editor.readOnly) return undefined;
      const notes = editor.program.notes.map((note) => (note.id === id ? { ...note, text: typed.text } : note));
      return { type: 'document', name: 'notes', to: notes as unknown as Json };
    };
    const tell = typingIn(editor).add(inner, { change: draft, commit });
    inner.listen(text, 'input', () => {
      card.typed ??= new LineBreaks(stored()?.text ?? '');
      card.typed.update(text.value, text.selectionEnd);
      tell();
    });
    inner.listen(text, 'blur', commit);
    inner.listen(text, 'keydown', (event) => {
      const step = event.altKey && arrowStep(event.key);
      if (event.key === 'Escape' && !event.isComposing) editor.focus();
      else if (event.key === 'Backspace' && text.value === '' && !event.repeat && !editor.readOnly) erase();
      else if (step && event.shiftKey)
        change({ x: stored()!.x + step[0] * wayOf(editor) * NUDGE, y: stored()!.y + step[1] * NUDGE });
      else return;
      event.preventDefault();
    });

    let grip: Point | undefined;
    inner.listen(handle, 'pointerdown', (event) => {
      if (event.target !== handle || editor.readOnly) return;
      const [{ x, y }, note] = [editor.toWorld(event), stored()!];
      grip = { x: x - note.x, y: y - note.y };
      handle.setPointerCapture(event.pointerId);
    });
    inner.listen(handle, 'pointermove', (event) => {
      const { x, y } = editor.toWorld(event);
      card.held = grip && { x: Math.round(x - grip.x), y: Math.round(y - grip.y) };
      if (grip) this.draw();
    });
    inner.listen(handle, 'pointerup', (event) => {
      if (card.held) change({ ...card.held, group: groupAt(editor, editor.toWorld(event)) });
    });
    inner.listen(handle, 'lostpointercapture', () => {
      grip = card.held = undefined;
      inner.redraw();
    });
    return card;
  }
}
