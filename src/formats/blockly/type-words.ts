import { HUES } from './colors.js';
import { hash, readable } from './type-names.js';

/** Words that programmers run together in names. */
const VOCABULARY = new Set(
  `add all analog angle animation ask at background button by call camera change char clear color column control count
  create custom data def delay destroy digital draw effect empty event float flag follow from game get high hit hud
  image index int interval is item key kind led length life line list location low map move music name no num number
  of offset on over overlap parse pin pixel place play player pos position pressed print projectile property random
  read remove return say scene score screen send set show sound speed sprite start state stop string text tile time
  timeout to tone type update value vel velocity wall write`
    .split(/\s+/)
    .flatMap((word) => (word.length > 2 ? [word, `${word}s`] : [word])),
);
const LONGEST_RUN = 48;

/** The fewest words of the vocabulary that spell the whole run, or else the run. */
function split(run: string): string[] {
  if (run.length > LONGEST_RUN) return [run];
  const spellings: (string[] | undefined)[] = [[]];
  for (let start = 0; start < run.length; start++) {
    const before = spellings[start];
    for (let end = start + 2; before && end <= run.length; end++) {
      const word = run.slice(start, end);
      if (VOCABULARY.has(word) && before.length + 1 < (spellings[end]?.length ?? Infinity))
        spellings[end] = [...before, word];
    }
  }
  return spellings[run.length] ?? [run];
}

/** The words of a type, field or input. `mapGettile` gives `map`, `get` and `tile`. */
export function wordsOf(name: string): string[] {
  return readable(name).split(' ').flatMap(split);
}

/** Makes a plural and its singular equal. */
export function stemOf(word: string): string {
  return word.replace(/s$/, '');
}

/** The words of a type, less the first ones if they tell only its app or that it is a control. */
export function titleOf(type: string): string {
  const [first = '', ...rest] = wordsOf(type);
  // An extension's name often comes twice, as in `rover_RoverStop`.
  const words = first.length > 3 && rest.join('').startsWith(first) ? rest : [first, ...rest];
  return words.join(' ').replace(/^(pxt |device |controls? )+(?=\S)| keyword$/g, '');
}

const APP_PREFIX = /^(pxt_|device_|controls?_)+(?=.)/;
const FAMILIES: readonly (readonly [RegExp, number])[] = [
  [/^(pxt_)?(controls|device)_(simple_)?(for|while|repeat|break)|^(break|continue)_/, HUES.loop],
  [/^logic_|^controls_(if|choose|switch)/, HUES.logic],
  [/^math_/, HUES.math],
  [/^(text|string)_/, HUES.text],
  [/^(lists?|array)_/, HUES.list],
  [/^colou?r_/, HUES.colour],
  [/^(variables?|lexical|global|local|argument)_/, HUES.variable],
  [/^(procedures?|function)_/, HUES.procedure],
];

/** That of Blockly's own blocks of the same family. Other types share a hue if they share their first word. */
export function hueOf(type: string): number {
  const family = FAMILIES.find(([pattern]) => pattern.test(type));
  return family?.[1] ?? hash(stemOf(wordsOf(type.replace(APP_PREFIX, ''))[0]!)) % 360;
}
