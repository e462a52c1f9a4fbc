import type { FieldOption, FieldPart } from '../../../model/definition.js';
import { lookUp } from '../../../model/json.js';

const list = (items: string): string[] => items.split(/,\s*/);
const withAccidentals = (notes: string): string[] =>
  ['', '♯', '♭', '𝄪', '𝄫'].flatMap((accidental) => list(notes).map((note) => note + accidental));
const picker = (options: readonly FieldOption[], initial = options[0] as string): FieldPart => ({
  field: 'value',
  input: 'options',
  default: initial,
  options,
});
const piano = (options: readonly FieldOption[], initial: string): FieldPart => ({
  ...picker(options, initial),
  widget: 'piano',
});
const text = (initial: string): FieldPart => ({ field: 'value', default: initial });

const SOLFEGE = withAccidentals('do, re, mi, fa, sol, la, ti');
/** The East Indian names are saved as solfege. */
const SARGAM = withAccidentals('sa, re, ga, ma, pa, dha, ni').map((label, index) => ({
  label,
  value: SOLFEGE[index] as string,
}));
const EFFECTS = 'duck, dog, cat, cricket, bubbles, splash, bottle';
const DRUMS = list(`snare drum, kick drum, tom tom, floor tom, bass drum, cup drum, darbuka drum, hi hat, ride bell,
      cow bell, triangle bell, finger cymbals, chime, gong, clang, crash, clap, slap, raindrop`);
const VOICES =
  list(`piano, violin, viola, cello, bass, double bass, sitar, harmonium, mandolin, guitar, acoustic guitar,
      flute, clarinet, saxophone, tuba, trumpet, oboe, trombone, banjo, koto, dulcimer, electric guitar,
      bassoon, celeste, xylophone, electronic synth, sine, square, sawtooth, triangle, custom, vibraphone`);
const MODES =
  list(`major, minor, harmonic major, natural minor, harmonic minor, melodic minor, ionian, dorian, phrygian,
      lydian, mixolydian, aeolian, locrian, jazz minor, arabic, byzantine, enigmatic, ethiopian, geez, hindu,
      hungarian, maqam, romanian minor, spanish gypsy, minor pentatonic, major pentatonic, chinese, egyptian,
      hirajoshi, in, minyo, fibonacci, minor blues, major blues, whole tone, octatonic, spanish, bebop,
      diminished, algerian, chromatic, custom`);
const CHORDS = list(`triad (root position), triad (1st inversion), triad (2nd inversion), seventh (root position),
      seventh (1st inversion), seventh (2nd inversion), seventh (3rd inversion), ninth (root position),
      thirteenth (root position), major, minor, augmented, diminished, major 7th, minor 7th, dominant 7th,
      minor-major 7th, fully-diminished 7th, half-diminished 7th, custom`);
const INTERVALS = Object.entries({
  perfect: '1458',
  major: '2367',
  minor: '2367',
  augmented: '12345678',
  diminished: '2345678',
}).flatMap(([quality, sizes]) => [...sizes].map((size) => `${quality} ${size}`));
const TEMPERAMENTS: FieldOption[] = [
  { label: 'Equal (12EDO)', value: 'equal' },
  ...[5, 7, 17, 19, 31].map((steps) => ({ label: `Equal (${steps}EDO)`, value: `equal${steps}` })),
  { label: '5-limit Just Intonation', value: 'just intonation' },
  { label: 'Pythagorean (3-limit JI)', value: 'Pythagorean' },
  ...['1/3', '1/4'].map((part) => ({ label: `Meantone (${part})`, value: `${part} comma meantone` })),
  'custom',
];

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

  nameddo: text('action'),
  nameddoArg: text('action'),
  namedcalc: text('action'),
  namedcalcArg: text('action'),
  namedbox: text('box'),
  storein2: text('box'),
  namedarg: text('1'),
  outputtools: picker(
    list(`letter class, solfege syllable, pitch number, pitch in hertz, alphabet, solfege class, staff y,
      pitch class, scalar class, scale degree, nth degree, pitch to shade, pitch to color`),
  ),

  solfege: piano(SOLFEGE, 'sol'),
  eastindiansolfege: piano(SARGAM, 'sol'),
  notename: piano(withAccidentals('C, D, E, F, G, A, B'), 'G'),
  scaledegree2: picker(withAccidentals('1, 2, 3, 4, 5, 6, 7'), '5'),
  accidentalname: picker(list('double sharp 𝄪, sharp ♯, natural ♮, flat ♭, double flat 𝄫'), 'natural ♮'),
  invertmode: picker(list('even, odd, scalar')),
  wrapmode: picker(list('on, off')),
  oscillatortype: picker(list('sine, square, triangle, sawtooth')),
  filtertype: picker(list('highpass, lowpass, bandpass, highshelf, lowshelf, notch, allpass, peaking')),
  drumname: picker([...DRUMS, { label: 'taiko', value: 'japanese drum' }, ...list(EFFECTS)], 'kick drum'),
  effectsname: picker(list(EFFECTS)),
  noisename: picker(
    list('white, brown, pink').map((color, index) => ({ label: `${color} noise`, value: `noise${index + 1}` })),
  ),
  voicename: picker(VOICES, 'electronic synth'),
  modename: picker(MODES),
  temperamentname: picker(TEMPERAMENTS),
  chordname: picker(CHORDS, 'major'),
  intervalname: picker(INTERVALS, 'perfect 5'),
  grid: picker(list('Cartesian, polar, Cartesian/Polar, treble, grand staff, mezzo-soprano, alto, tenor, bass, none')),
  customNote: text('C'),
};

/** The field for a block's saved `value`, or undefined where that is only a result left over from the last run. */
export function valueField(blockName: string): FieldPart | undefined {
  return lookUp(FIELDS, blockName);
}
