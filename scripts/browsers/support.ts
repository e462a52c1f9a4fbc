// Looks features up in MDN's compatibility data.
import { createRequire } from 'node:module';
import type { CompatData, Identifier, SimpleSupportStatement } from '@mdn/browser-compat-data';
import { FLOOR } from './floor.js';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data') as CompatData;

/** A place in the source that needs a feature. */
export interface Use {
  readonly file: string;
  readonly line: number;
  /** Its path in the data, such as `api.AbortSignal.any_static`. */
  readonly feature: string;
}

export function entryOf(feature: string): Identifier | undefined {
  let entry = data as unknown as Identifier | undefined;
  for (const name of feature.split('.')) entry = entry && Object.hasOwn(entry, name) ? entry[name] : undefined;
  return entry;
}

/** A prefix, another name or a flag is no support. Nor is support in part, if a later version has it whole. */
function covers(statement: SimpleSupportStatement, version: string): boolean {
  const { version_added: added, version_removed: removed, prefix, alternative_name: otherName, flags } = statement;
  if (!added || added === 'preview' || removed || prefix || otherName || flags) return false;
  return added.replace('≤', '').localeCompare(version, 'en', { numeric: true }) <= 0;
}

/** The browsers of the floor that lack a feature. None, if the data does not know it. */
export function browsersWithout(feature: string): string[] {
  const support = entryOf(feature)?.__compat?.support;
  if (!support) return [];
  return FLOOR.filter(
    ({ data: name, version }) => ![support[name] ?? []].flat().some((statement) => covers(statement, version)),
  ).map(({ data: name, version }) => `${data.browsers[name].name} ${version}`);
}

/** The last names of the features below this one that a browser of the floor lacks, down to some depth. */
export function lackingNames(feature: string, depth: number): string[] {
  const names = Object.keys(entryOf(feature)!).filter((name) => name !== '__compat');
  return names.flatMap((name) => [
    ...(browsersWithout(`${feature}.${name}`).length > 0 ? [name] : []),
    ...(depth > 1 ? lackingNames(`${feature}.${name}`, depth - 1) : []),
  ]);
}
