import type { FieldOption, FieldPart } from '../../../model/definition.js';
import { own } from '../../../model/json.js';

const list = (items: string): string[] => items.split(/,\s*/);
const withAccidentals = (notes: string): string[] => list(notes).flatMap((note) => [`${note}♭`, note, `${note}♯`]);
const picker = (options: readonly FieldOption[], initial = options[0] as string): FieldPart => ({
  field: 'value',
  input: 'options',
  default: initial,
  options,
});
const text = (initial: string): FieldPart => ({ field: 'value', default: initial });
const name = (initial: string): FieldPart => ({ field: 'value', input: 'label', default: initial });

const SOLFEGE = withAccidentals('do, re, mi, fa, sol, la, ti');
/** The East Indian names are saved as solfege. */
const SARGAM = withAccidentals('sa, re, ga, ma, pa, dha, ni').map((label, index) => ({
  label,
  value: SOLFEGE[index] as string,
}));
const EFFECTS = 'duck, dog, cat, cricket, bubbles, splash, bottle';

/** Shows a picture in place of its data. */
export const IMAGE_FIELD: FieldPart = { field: 'value', input: 'image' };

/** Shows a short name for a value that stays in the brick's data. */
export const FILE_FIELD: FieldPart = { field: 'file', input: 'label', default: '(none)' };

const FIELDS: Readonly<Record<string, FieldPart>> = {
  number: { field: 'value', input: 'number', default: 0 },
  boolean: { field: 'value', input: 'boolean', default: true },
  text: text(''),
  string: text(''),
  media: IMAGE_FIELD,
  loadFile: FILE_FIELD,
  audiofile: FILE_FIELD,

  nameddo: name('action'),
  nameddoArg: name('action'),
  namedcalc: name('action'),
  namedcalcArg: name('action'),
  namedbox: name('box'),
  storein2: name('box'),
  namedarg: name('1'),
  outputtools: name('pitch converter'),

  solfege: picker(SOLFEGE, 'sol'),
  eastindiansolfege: picker(SARGAM, 'sol'),
  notename: picker(withAccidentals('C, D, E, F, G, A, B'), 'G'),
  scaledegree2: picker(withAccidentals('1, 2, 3, 4, 5, 6, 7'), '5'),
  accidentalname: picker(list('double sharp 𝄪, sharp ♯, natural ♮, flat ♭, double flat 𝄫'), 'natural ♮'),
  invertmode: picker(list('even, odd, scalar')),
  wrapmode: picker(list('on, off')),
  oscillatortype: picker(list('sine, square, triangle, sawtooth')),
  filtertype: picker(list('highpass, lowpass, bandpass, highshelf, lowshelf, notch, allpass, peaking')),
  drumname: picker(
    list(`kick drum, snare drum, tom tom, floor tom tom, cup drum, darbuka drum, japanese drum, hi hat, ride bell,
      cow bell, triangle bell, finger cymbals, chime, gong, clang, crash, clap, slap, ${EFFECTS}`),
  ),
  effectsname: picker(list(EFFECTS)),

  // A project can add its own choices to these, or Music Blocks keeps adding more, so they are typed.
  voicename: text('electronic synth'),
  modename: text('major'),
  temperamentname: text('equal'),
  chordname: text('major'),
  intervalname: text('perfect 5'),
  noisename: text('noise1'),
  customNote: text('C'),
  grid: text('Cartesian'),
};

/** The field for a block's saved `value`, or undefined where that is only a result left over from the last run. */
export function valueField(blockName: string): FieldPart | undefined {
  return own(FIELDS, blockName);
}
