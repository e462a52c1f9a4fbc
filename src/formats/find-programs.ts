import { MasonryError } from '../model/error.js';
import { quote } from '../model/json.js';
import { LITTER, type Archive } from './archive.js';
import { isBlocklyXml, rootOf } from './blockly/detect.js';
import { decodeText } from './decode-text.js';
import { isZip, refusal } from './refuse-file.js';
import { findScratchJson } from './scratch/read/assets.js';

export { findScratchJson };

/** What a zip is, and its members that hold the program. In all but an `sb3`, the rest is the program's container. */
export interface ZipContent {
  readonly form: 'sb3' | 'aia' | 'llsp3' | 'zip';
  /** Where there are several, all are Blockly's XML. */
  readonly names: string[];
}

/** These are looked into first. */
const LIKELY = /\.(json|tb|html?|xml|sb3|sprite3|bky|blocks|mix|aia|llsp3?|lmsp?)$/i;
const MEDIA = /\.(png|jpe?g|gif|svg|webp|bmp|mp[34]|wav|ogg|ttf|otf|woff2?|jar|aix|pdf)$/i;
const HIDDEN = /(^|\/)(\.|node_modules\/|pxt_modules\/)/;
/** How much of a member tells what it is. */
const HEAD = 2 ** 16;
const JSON_MARKS =
  /"format"\s*:\s*"masonry"|"isStage"\s*:|"languageVersion"\s*:|"blocks"\s*:\s*\{\s*"blocks"|^\s*\[\s*\[\s*\d/;

const folderOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);

function headOf(archive: Archive, name: string): string | Uint8Array {
  const bytes = archive.read(name);
  return isZip(bytes) ? bytes : decodeText(bytes.subarray(0, HEAD));
}

function kindOf(archive: Archive, name: string): 'xml' | 'other' | undefined {
  let head: string | Uint8Array;
  try {
    head = headOf(archive, name);
  } catch (error) {
    if (error instanceof MasonryError) return undefined;
    throw error;
  }
  if (typeof head !== 'string') return 'other';
  if (isBlocklyXml(head)) return rootOf(head) === 'xml' && /<category[\s>]/.test(head) ? undefined : 'xml';
  const isPage = /\.html?$/i.test(name) && /class\s*=\s*["']?code\b[^<]*>\s*\[/.test(decodeText(archive.read(name)));
  return isPage || (/^\s*[[{]/.test(head) && JSON_MARKS.test(head)) ? 'other' : undefined;
}

/** The layouts of App Inventor, MakeCode and LEGO's apps. A damaged program in one is then named in the error. */
function findByLayout({ names: all }: Archive): ZipContent | undefined {
  const names = all.filter((name) => !LITTER.test(name) && !HIDDEN.test(name));
  const has = new Set(names);
  const screens = names.filter((name) => /\.bky$/i.test(name));
  if (screens.length > 0 && names.some((name) => /\.scm$|(^|\/)project\.properties$/.test(name)))
    return { form: 'aia', names: screens };
  const beside = (fileName: string, other: string): string[] =>
    names
      .filter((name) => name === folderOf(name) + fileName && has.has(folderOf(name) + other))
      .sort((a, b) => a.length - b.length)
      .slice(0, 1);
  const [lego, makeCode] = [beside('scratch.sb3', 'manifest.json'), beside('main.blocks', 'pxt.json')];
  if (lego.length > 0) return { form: 'llsp3', names: lego };
  if (makeCode.length > 0) return { form: 'zip', names: makeCode };
  if (beside('projectbody.json', 'manifest.json').length > 0) throw refusal('a LEGO project in Python, with no blocks');
  return undefined;
}

/** Finds the program in a zip by what its members hold. Throws if there is none, or several that are unrelated. */
export function findPrograms(archive: Archive): ZipContent {
  const laidOut = findByLayout(archive);
  if (laidOut) return laidOut;
  const scratch = findScratchJson(archive);
  if (scratch !== undefined && kindOf(archive, scratch) === 'other') return { form: 'sb3', names: [scratch] };

  const members = archive.names.filter((name) => !LITTER.test(name) && !HIDDEN.test(name) && !MEDIA.test(name));
  const likely = members.filter((name) => LIKELY.test(name));
  const programsIn = (names: string[]): [string, string][] =>
    names.map((name): [string, string] => [name, kindOf(archive, name) ?? '']).filter(([, kind]) => kind !== '');
  let found = programsIn(likely);
  if (found.length === 0) found = programsIn(members.filter((name) => !LIKELY.test(name)));
  const names = found.map(([name]) => name);
  if (found.length === 1 || (found.length > 1 && found.every(([, kind]) => kind === 'xml')))
    return { form: 'zip', names };
  // Its reader can tell better what it is, or what is wrong with it.
  if (scratch !== undefined) return { form: 'sb3', names: [scratch] };
  if (found.length === 0 && likely.length === 1) return { form: 'zip', names: likely };
  if (found.length === 0) throw refusal('a zip archive with no project in it');
  const some = names.slice(0, 3).map(quote).join(', ');
  throw new MasonryError(
    'unsupported',
    `The zip archive holds ${names.length} files that may be programs, such as ${some}. Unzip it, and open one.`,
  );
}
