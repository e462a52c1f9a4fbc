import { MasonryError } from '../../model/error.js';
import { isObject } from '../../model/json.js';
import type { Extension, ExtensionSource } from '../interfaces.js';

/** Hears of a source that could not be loaded, by the name under which it was listed. */
type Failure = (name: string, error: unknown) => void;

const MANIFEST_KEYS = ['id', 'apiVersion', 'version', 'contributes'];

/** An index lists manifests, each with the URL of its code, relative to the index, as `main`. */
async function readIndex(url: URL): Promise<Extension[]> {
  const response = await fetch(url);
  if (!response.ok) throw new MasonryError('not-found', `The server answered ${response.status}.`);
  const index: unknown = await response.json();
  const entries: unknown = isObject(index) ? index.extensions : index;
  if (!Array.isArray(entries)) throw new MasonryError('invalid', 'An index is a list of manifests.');
  return entries.map((entry: Extension & { main?: unknown }) => {
    const main = entry?.main;
    if (typeof main !== 'string') return { ...entry, load: undefined };
    const load: Extension['load'] = () => {
      // Resolved on use, so that a malformed address fails its own extension alone.
      const { href } = new URL(main, response.url || url);
      // eslint-disable-next-line masonry/layers -- the host chose this code; it is no part of the source
      return import(/* @vite-ignore */ /* webpackIgnore: true */ href);
    };
    return { ...entry, load };
  });
}

/** The manifests in a source, unchecked and in order. What fails is reported and left out. */
export async function discover(source: ExtensionSource, fail: Failure, name = 'extensions'): Promise<Extension[]> {
  const all = async (entries: [string, unknown][]): Promise<Extension[]> =>
    (await Promise.all(entries.map(([key, inner]) => discover(inner as ExtensionSource, fail, key)))).flat();
  try {
    if (source instanceof URL) return await readIndex(source);
    if (typeof source === 'function') return await discover((await source()) as ExtensionSource, fail, name);
    if (Array.isArray(source)) return await all(source.map((inner, index) => [`${name}[${index}]`, inner]));
    if (!isObject(source)) throw new MasonryError('invalid', `It is ${String(source)}, not a manifest.`);
    if ('default' in source) return await discover(source.default as ExtensionSource, fail, name);
    if (MANIFEST_KEYS.some((key) => key in source)) return [source as unknown as Extension];
    // Only a glob's functions are loaders. Those of a module that it caught by mistake must not be called.
    if (Object.keys(source).every((key) => key.includes('/'))) return await all(Object.entries(source));
    throw new MasonryError('invalid', 'It is not a manifest, and has none as its default export.');
  } catch (error) {
    fail(source instanceof URL ? source.href : name, error);
    return [];
  }
}
