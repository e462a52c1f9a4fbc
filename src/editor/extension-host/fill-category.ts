import { MasonryError } from '../../model/error.js';
import { lookUp, quote } from '../../model/json.js';
import { entriesSchema } from './check-manifest.js';
import type { PaletteEntry } from './manifest.js';
import type { Loaded, Running } from './running.js';

function ask({ code, context }: Loaded, id: string): readonly PaletteEntry[] {
  const fill = lookUp(code.categories, id);
  if (!fill) throw new MasonryError('invalid', `Its code has no categories[${quote(id)}].`);
  const entries = fill(context);
  const fault = entriesSchema(entries);
  if (!fault) return entries;
  const place = fault.path.join('.') || 'the top';
  throw new MasonryError('invalid', `The entries of ${quote(id)} are wrong at ${place}: ${fault.message}.`);
}

/** Asks an extension's code for the entries of its category. A wrong answer switches the extension off. */
export async function fillCategory(registry: Running, id: string): Promise<readonly PaletteEntry[]> {
  const found = registry.contributions('categories').findLast(({ item }) => item.id === id);
  const loaded = found?.item.dynamic ? await registry.code(found.extension) : undefined;
  return loaded?.context.guard(ask)(loaded, id) ?? [];
}
