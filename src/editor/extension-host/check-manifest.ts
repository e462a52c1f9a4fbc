import * as v from 'valibot';
import { checkDefinitions, colorSchema, nameSchema as name } from '../../model/check-definition.js';
import { MasonryError } from '../../model/error.js';
import { isObject } from '../../model/json.js';
import { themeSchema } from '../themes.js';
import { API_VERSION, type Extension } from './manifest.js';

const text = v.optional(v.string());
const flag = v.optional(v.boolean());
const number = v.optional(v.pipe(v.number(), v.finite()));
const texts = v.optional(v.array(v.string()));
const keys = v.optional(
  v.array(
    v.pipe(v.string(), v.regex(/^((Mod|Alt|Shift)\+)*(\w+|.)$/, 'Expected a key, after any of Mod+, Alt+ and Shift+')),
  ),
);
const messages = v.record(v.string(), v.union([v.string(), v.record(v.string(), v.string())]));

function listOf(entries: v.ObjectEntries = {}): v.GenericSchema {
  return v.optional(v.array(v.object({ id: name, ...entries })));
}

function isPattern(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern));
  } catch {
    return false;
  }
}

const document = v.object({ bricks: v.array(v.object({ type: name })) });
const fields = v.optional(v.record(v.string(), v.unknown()));

/** By the key that tells them apart. A button has a label too, so it comes first. */
const entries = {
  type: v.object({ type: name, variant: text, fields, disabled: flag }),
  document: v.object({ document, title: name, disabled: flag }),
  snippet: v.object({ snippet: name, disabled: flag }),
  button: v.object({ button: name, label: name, disabled: flag }),
  label: v.object({ label: v.string() }),
  separator: v.object({ separator: v.literal(true) }),
};

export const entriesSchema = v.array(
  v.lazy(
    (entry): v.GenericSchema =>
      Object.entries(entries).find(([key]) => isObject(entry) && key in entry)?.[1] ??
      v.never(`Expected an object with one of the keys ${Object.keys(entries).join(', ')}`),
  ),
);

const points = {
  definitions: v.optional(v.array(v.unknown())),
  categories: listOf({
    title: name,
    color: v.optional(colorSchema),
    icon: text,
    entries: v.optional(entriesSchema),
    dynamic: flag,
    hidden: flag,
  }),
  snippets: listOf({ title: name, category: text, document }),
  fieldEditors: listOf(),
  rules: listOf(),
  checks: listOf(),
  commands: listOf({ title: name, icon: text, keys, menu: number, hidden: flag, toolbar: number, when: texts }),
  panels: listOf({ title: name, place: v.picklist(['left', 'right', 'top', 'bottom']), open: flag, bare: flag }),
  overlays: listOf({ behind: flag }),
  themes: listOf({ title: name, theme: themeSchema }),
  translations: listOf({ locale: name, strings: messages }),
  formats: listOf({
    endings: texts,
    pattern: v.optional(v.pipe(v.string(), v.check(isPattern, 'Expected a regular expression'))),
    priority: number,
  }),
};

const schema = v.object({
  id: name,
  version: name,
  apiVersion: v.number(),
  requires: texts,
  contributes: v.optional(v.objectWithRest(points, v.optional(v.array(v.unknown())))),
  points: v.optional(v.array(v.pipe(v.string(), v.includes('.')))),
  strings: v.optional(v.record(v.string(), messages)),
  icons: v.optional(v.record(v.string(), v.string())),
  load: v.optional(v.function()),
  eager: flag,
});

/** The points whose contributions need code. */
export const CODE_POINTS = ['commands', 'panels', 'overlays', 'fieldEditors', 'rules', 'checks', 'formats'] as const;

/** Throws an error that says what is wrong with a manifest, and where. */
export function checkManifest(manifest: Extension): void {
  const { apiVersion, contributes = {}, load } = manifest;
  // Before the rest, since a manifest for another version may rightly look different.
  if (typeof apiVersion === 'number' && apiVersion !== API_VERSION)
    throw new MasonryError('unsupported', `It needs API version ${apiVersion}, and this Masonry has ${API_VERSION}.`);
  const bad = (problem: string): never => {
    throw new MasonryError('invalid', `Its manifest is wrong at ${problem}.`);
  };
  const [issue] = v.safeParse(schema, manifest, { abortEarly: true }).issues ?? [];
  if (issue) bad(`${v.getDotPath(issue) ?? 'the top'}: ${issue.message}`);
  const unknown = Object.keys(contributes).find((point) => !Object.hasOwn(points, point) && !point.includes('.'));
  if (unknown) bad(`contributes.${unknown}: there is no such extension point`);
  const needy = CODE_POINTS.find((point) => contributes[point]?.length);
  if (needy && !load) bad(`load: its ${needy} need code`);
  if (!load && contributes.categories?.some(({ dynamic }) => dynamic)) bad('load: its dynamic categories need code');
  checkDefinitions(contributes.definitions ?? []);
}
