import type { ExtensionContext } from '../../editor/api.js';
import { offeredDefinitions } from '../shared/tailoring.js';
import type { Sources } from './catalogue.js';
import { coalesced } from './coalesced.js';
import { controls } from './controls.js';
import { NO_NAMES } from './names-in-scope.js';
import { loadSnippets } from './snippets.js';
import { watchFormat } from './watch-format.js';
import { watchNames } from './watch-names.js';
import { Workbench } from './workbench.js';

const same = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((each, index) => each === b[index]);

/** Tells of the palette's sources now, and whenever they change. `restyled` says that bricks may look different. */
export function watchSources(context: ExtensionContext, changed: (sources: Sources, restyled: boolean) => void): void {
  const { editor } = context;
  const { extensions } = editor;
  let sources: Sources = {
    bench: new Workbench(offeredDefinitions(editor), context.t),
    names: NO_NAMES,
    filled: new Map(),
    kept: loadSnippets(),
  };
  const change = (some: Partial<Sources>, restyled = false): void => {
    sources = { ...sources, ...some };
    changed(sources, restyled);
  };

  const fill = coalesced(context, async () => {
    const dynamic = extensions.contributions('categories').filter(({ item }) => item.dynamic && !item.hidden);
    if (editor.readOnly || dynamic.length + sources.filled.size === 0) return;
    const answers = dynamic.map(async ({ item: { id } }) => [id, await context.fillCategory(id)] as const);
    const filled = new Map(await Promise.all(answers));
    if (!context.signal.aborted) change({ filled });
  });
  const refresh = (some: Partial<Sources>, restyled = false): void => {
    change(some, restyled);
    fill();
  };

  const running = (): unknown[] => extensions.list().flatMap(({ id, state }) => (state === 'on' ? [id] : []));
  let ran = running();
  context.on('extensions', () => {
    if (same(ran, running())) return;
    ran = running();
    refresh({});
  });
  const redefine = (): void => {
    const definitions = offeredDefinitions(editor);
    if (!same(definitions, sources.bench.definitions)) refresh({ bench: new Workbench(definitions, context.t) }, true);
  };
  context.on('definitions', redefine);
  context.on('palette', redefine);
  context.on('options', () => refresh({}, true));
  context.on('faces', () => change({}, true));
  context.on('palette', fill);
  controls(context).refresh = () => change({ kept: loadSnippets() });
  watchFormat(context, (format) => change({ format }));
  watchNames(
    context,
    () => sources.bench.definitions,
    (names) => refresh({ names }),
  );
  refresh({});
}
