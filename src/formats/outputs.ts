import type { DocumentSource } from '../model/document.js';
import { isObject } from '../model/json.js';

/**
 * What a program can be written as. Each is named for its file's ending; `blockly` is `.blockly.json`, and `xml` is
 * Blockly's XML. `aia`, `llsp3` and `zip` are the zip that the program came in, with its other files.
 */
export type OutputFormat = 'masonry' | 'tb' | 'html' | 'sb3' | 'blockly' | 'xml' | 'aia' | 'llsp3' | 'zip';

interface Output {
  readonly ending: string;
  /** The endings that other apps give it. */
  readonly others?: readonly string[];
  readonly type: string;
  /** The format that a program must have come from. */
  readonly source?: string;
  readonly name: string;
}

const ZIP = 'application/zip';

export const OUTPUTS: Readonly<Record<OutputFormat, Output>> = {
  masonry: { ending: '.masonry.json', type: 'application/json', name: 'Masonry' },
  html: { ending: '.html', type: 'text/html', source: 'musicblocks', name: 'Music Blocks' },
  tb: { ending: '.tb', type: 'application/json', source: 'musicblocks', name: 'Music Blocks' },
  sb3: { ending: '.sb3', type: ZIP, source: 'scratch', name: 'Scratch' },
  blockly: { ending: '.blockly.json', type: 'application/json', source: 'blockly', name: 'Blockly' },
  xml: {
    ending: '.xml',
    others: ['.blocks', '.bky', '.mix'],
    type: 'application/xml',
    source: 'blockly',
    name: 'Blockly',
  },
  aia: { ending: '.aia', type: ZIP, name: 'App Inventor' },
  llsp3: { ending: '.llsp3', others: ['.llsp', '.lmsp', '.lms'], type: ZIP, name: 'LEGO' },
  zip: { ending: '.zip', type: ZIP, name: 'Zip' },
};

const FORMATS = Object.keys(OUTPUTS) as OutputFormat[];

export const isContainer = (format: OutputFormat): boolean => format !== 'masonry' && !OUTPUTS[format].source;

export function endingsOf(format: OutputFormat): string[] {
  return [OUTPUTS[format].ending, ...(OUTPUTS[format].others ?? [])];
}

/** The output that a file's name asks for. */
export function outputNamed(name: string): OutputFormat | undefined {
  return FORMATS.find((format) => endingsOf(format).some((ending) => name.toLowerCase().endsWith(ending)));
}

/** The ending of a file's name, if it is one that another app gives to an output. */
export function otherEndingOf(name: string): string | undefined {
  return FORMATS.flatMap((format) => OUTPUTS[format].others ?? []).find((ending) =>
    name.toLowerCase().endsWith(ending),
  );
}

/** The ending for a program's file: the one that it came with, if that suits. */
export function endingFor(format: OutputFormat, source: DocumentSource | undefined): string {
  return endingsOf(format).find((ending) => ending === source?.ending) ?? OUTPUTS[format].ending;
}

const part = (value: unknown, key: string): unknown => (isObject(value) ? value[key] : undefined);

/** The outputs that a program's own editor reads, without a container, and first the one that it came in. */
export function bareOutputsOf({ format, data }: DocumentSource): OutputFormat[] {
  if (format === 'scratch') return ['sb3'];
  if (format === 'musicblocks') return part(data, 'container') === 'tb' ? ['tb', 'html'] : ['html', 'tb'];
  if (format !== 'blockly') return [];
  const cameAsXml = part(data, 'xml') !== undefined && part(part(data, 'blockly'), 'wrapper') === undefined;
  return cameAsXml ? ['xml', 'blockly'] : ['blockly', 'xml'];
}

/** The outputs of other editors that a program can go back to, and first the one that it came in. */
export function outputsOf(source: DocumentSource | undefined): OutputFormat[] {
  if (!source) return [];
  const count = (key: string): number => (part(part(source.data, 'xml'), key) as unknown[] | undefined)?.length ?? 1;
  const holdsAll = (format: OutputFormat): boolean => {
    if (format === 'xml') return count('files') === 1;
    return format !== 'blockly' || count('workspaces') === 1 || bareOutputsOf(source)[0] === 'blockly';
  };
  const container = FORMATS.filter((format) => isContainer(format) && format === part(source.container, 'form'));
  return [...container, ...bareOutputsOf(source).filter(holdsAll)];
}
