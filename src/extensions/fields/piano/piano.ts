import { valueText, type ExtensionCode, type FieldContext, type FieldEdit, type Json } from '../../../editor/api.js';
import { h, textButton } from '../../shared/elements.js';
import { rove } from '../../shared/focus.js';
import { optionsOf } from '../../shared/parse-value.js';
import { pianoFace } from './face.js';
import { isWhite, NAMES, pitchOf, WHITE, whitesBelow, type Pitch } from './pitch.js';
import STYLE from './piano.css?inline';

interface Note extends Pitch {
  readonly label: string;
  readonly value: Json;
}

/** The notes of a value's octave, spelled as it is. */
function octaveOf(value: string): Pick<Note, 'label' | 'value'>[] {
  const octave = /\d$/.exec(value)?.[0] ?? '';
  const names = /^[A-G]/.test(value) ? NAMES.slice(0, 7) : NAMES.slice(7);
  const [sharp, flat] = /[#b]/.test(value) ? ['#', 'b'] : ['♯', '♭'];
  const notes = names.flatMap((name, index) => [
    name,
    ...(isWhite(WHITE[index]! + 1) ? [] : [name + sharp, names[index + 1] + flat]),
  ]);
  return notes.map((note) => ({ label: note + octave, value: note + octave }));
}

/** One note for each key: the present one, or else the plainest spelling, flat if the present note is. */
function notesByKey(notes: readonly Note[], present: Note): Note[] {
  const rank = ({ shift }: Note): number => 2 * Math.abs(shift) + Number(shift < 0 !== present.shift < 0);
  const byKey = new Map([[present.key, present]]);
  for (const note of notes.toSorted((a, b) => rank(a) - rank(b))) if (!byKey.has(note.key)) byKey.set(note.key, note);
  return [...byKey.values()].sort((a, b) => a.key - b.key);
}

function keyboardOf(context: FieldContext, notes: readonly Note[], present: Note, edit: FieldEdit): HTMLElement {
  const lowest = whitesBelow(notes[0]!.key) - (isWhite(notes[0]!.key) ? 0 : 1);
  const keys = notes.map((note) => {
    const key = h('button', { type: 'button', role: 'option', className: isWhite(note.key) ? 'white' : 'black' });
    Object.assign(key, { textContent: note.label, ariaSelected: String(note === present) });
    key.tabIndex = note === present ? 0 : -1;
    key.style.setProperty('--at', `${whitesBelow(note.key) - lowest}`);
    context.listen(key, 'click', () => edit.commit(note.value));
    return key;
  });
  const keyboard = h('div', { className: 'keys', role: 'listbox', ariaLabel: context.t('Piano keys') }, ...keys);
  keyboard.ariaOrientation = 'horizontal';
  keyboard.style.setProperty('--whites', `${whitesBelow(notes.at(-1)!.key) - lowest + 1}`);
  rove(context, keyboard, 'button', ['ArrowLeft', 'ArrowRight']);
  return keyboard;
}

/** A key for each of the field's options that is a note. Its usual editor is one press away, and has all the rest. */
function editPitch(context: FieldContext, edit: FieldEdit): unknown {
  const { brick, field, value } = edit;
  const listed = optionsOf(edit);
  const input = listed.length > 0 ? 'options' : 'text';
  const editPlainly = (): unknown => context.editField({ ...edit, field: { ...field, input } }, context.signal);
  const pitch = pitchOf(value);
  if (!pitch) return editPlainly();
  const options = listed.length > 0 ? listed : octaveOf(value as string);
  const notes = options.flatMap((option) => {
    const found = pitchOf(option.value);
    return found ? [{ ...option, ...found }] : [];
  });
  const present = { ...pitch, value, label: valueText(field, value, brick) };
  const piano = h('div', { className: 'piano' }, keyboardOf(context, notesByKey(notes, present), present, edit));
  const other = textButton(context, context.t('Other notes…'), () => {
    close();
    return editPlainly();
  });
  const close = context.popup(h('div', { className: 'pitch' }, piano, other));
  piano.querySelector('[aria-selected=true]')!.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  return undefined;
}

export default {
  start: (context) => void context.addStyle(STYLE),
  fieldFaces: { piano: pianoFace },
  fieldEditors: { piano: editPitch },
} satisfies ExtensionCode;
