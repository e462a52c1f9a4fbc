import { checkDefinitions, colorSchema, nameSchema as name } from '../../model/check-definition.js';
import { MasonryError } from '../../model/error.js';
import type { Extension } from '../interfaces.js';
import { themeSchema } from '../themes.js';
import { API_VERSION } from './manifest.js';
import { messagesSchema } from './string-loader.js';
import * as is from '../../model/schema.js';

const text = is.optional(is.string);
const flag = is.optional(is.boolean);
const number = is.optional(is.refine(is.number, Number.isFinite, (value) => `Invalid finite: Received ${value}`));
const texts = is.optional(is.array(is.string));
const keys = is.optional(
  is.array(is.matching(/^((Mod|Alt|Shift)\+)*(\w+|.)$/, 'Expected a key, after any of Mod+, Alt+ and Shift+')),
);
const code = is.typed('Function', (value) => typeof value === 'function');
const list = is.optional(is.array(is.anything));

function listOf(entries: Record<string, is.Schema> = {}): is.Schema {
  return is.optional(is.array(is.object({ id: name, ...entries })));
}

function isPattern(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern));
  } catch {
    return false;
  }
}

const document = is.object({ bricks: is.array(is.object({ type: name })) });
const fields = is.optional(is.record(is.anything));

/** By the key that tells them apart. A button has a label too, so it comes first. */
const entries = {
  type: is.object({ type: name, variant: text, fields, disabled: flag }),
  document: is.object({ document, title: name, disabled: flag }),
  snippet: is.object({ snippet: name, disabled: flag }),
  button: is.object({ button: name, label: name, disabled: flag }),
  label: is.object({ label: is.string }),
  separator: is.object({ separator: is.oneOf(true) }),
};

const notAnEntry = { path: [], message: `Expected an object with one of the keys ${Object.keys(entries).join(', ')}` };

export const entriesSchema = is.array(is.byKey(entries, () => notAnEntry));

const points = {
  definitions: list,
  categories: listOf({
    title: name,
    color: is.optional(colorSchema),
    icon: text,
    entries: is.optional(entriesSchema),
    dynamic: flag,
    hidden: flag,
  }),
  snippets: listOf({ title: name, category: text, document }),
  fieldEditors: listOf(),
  fieldFaces: listOf(),
  rules: listOf(),
  checks: listOf(),
  commands: listOf({ title: name, icon: text, keys, menu: number, hidden: flag, toolbar: number, when: texts }),
  panels: listOf({ title: name, place: is.oneOf('left', 'right', 'top', 'bottom'), open: flag, bare: flag }),
  overlays: listOf({ behind: flag }),
  themes: listOf({ title: name, theme: themeSchema }),
  translations: listOf({ locale: name, strings: messagesSchema, loadStrings: is.optional(code) }),
  formats: listOf({
    endings: texts,
    pattern: is.optional(is.refine(is.string, isPattern, () => 'Expected a regular expression')),
    priority: number,
  }),
};

const schema = is.object({
  id: name,
  version: name,
  apiVersion: is.number,
  requires: texts,
  contributes: is.optional((value) => is.object(points)(value) ?? is.record(list)(value)),
  points: is.optional(is.array(is.matching(/\./, 'Expected a name that contains a dot'))),
  strings: is.optional(is.record(messagesSchema)),
  loadStrings: is.optional(is.record(code)),
  icons: is.optional(is.record(is.string)),
  load: is.optional(code),
  eager: flag,
});

/** The points whose contributions need code. */
export const CODE_POINTS = [
  'commands',
  'panels',
  'overlays',
  'fieldEditors',
  'fieldFaces',
  'rules',
  'checks',
  'formats',
] as const;

/** Throws an error that says what is wrong with a manifest, and where. */
export function checkManifest(manifest: Extension): void {
  const { apiVersion, contributes = {}, load } = manifest;
  // Before the rest, since a manifest for another version may rightly look different.
  if (typeof apiVersion === 'number' && apiVersion !== API_VERSION)
    throw new MasonryError('unsupported', `It needs API version ${apiVersion}, and this Masonry has ${API_VERSION}.`);
  const bad = (problem: string): never => {
    throw new MasonryError('invalid', `Its manifest is wrong at ${problem}.`);
  };
  const fault = schema(manifest);
  if (fault) bad(`${fault.path.join('.') || 'the top'}: ${fault.message}`);
  const unknown = Object.keys(contributes).find((point) => !Object.hasOwn(points, point) && !point.includes('.'));
  if (unknown) bad(`contributes.${unknown}: there is no such extension point`);
  const needy = CODE_POINTS.find((point) => contributes[point]?.length);
  if (needy && !load) bad(`load: its ${needy} need code`);
  if (!load && contributes.categories?.some(({ dynamic }) => dynamic)) bad('load: its dynamic categories need code');
  checkDefinitions(contributes.definitions ?? []);
}
