// The build of the package's code. Its types come from `tsc`.
//
// Bundlers split a page that awaits at top level wherever two lazy imports share a file, and small files compress
// badly. So the files that always load together are joined here.
import { dirname, relative, resolve } from 'node:path';
import { defineConfig, normalizePath, type Rolldown } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { BUILD_TARGET } from './browsers/floor.js';

const SOURCE = resolve(import.meta.dirname, '../src');
const source = (name: string): string => normalizePath(resolve(SOURCE, `${name}.ts`));
const nameOf = (id: string): string => normalizePath(relative(SOURCE, id)).replace(/\.[^/]*$/, '');

const EXPORTED = Object.values(manifest.exports).flatMap((paths) =>
  typeof paths === 'string' ? [] : paths.default.replace(/^\.\/dist\/|\.js$/g, ''),
);
const ENTRIES = [...EXPORTED, 'cli/main'];
const EDITOR = 'editor/editor';

/** Whether a module is one of these, or is imported by one without an `import()` on the way. */
function isNeededBy(roots: readonly string[], id: string, graph: Rolldown.ChunkingContext): boolean {
  const users = new Set([id]);
  for (const user of users) for (const importer of graph.getModuleInfo(user)?.importers ?? []) users.add(importer);
  return roots.some((root) => users.has(source(root)));
}

/** Null leaves the choice to the bundler, which joins what the same lazy imports need. */
function chunkOf(id: string, graph: Rolldown.ChunkingContext): string | null {
  if (ENTRIES.includes(nameOf(id))) return null;
  if (isNeededBy(['model/program', 'layout/layout'], id, graph)) return 'model/model';
  if (isNeededBy(['editor/create'], id, graph)) return EDITOR;
  // Autosave also runs in a bare editor, which should not pay for the whole kit.
  const isKit = nameOf(id).startsWith('extensions/shared/') && !isNeededBy(['extensions/autosave/saver'], id, graph);
  if (isKit && isNeededBy(['extensions/standard'], id, graph)) return 'extensions/shared/shared';
  // A page may have no use for the other exports, or use them only from lazy code.
  return isNeededBy(EXPORTED, id, graph) ? nameOf(id) : null;
}

/** A chunk lies in the folder of its code. */
function chunkFileNames({ name, facadeModuleId, moduleIds }: Rolldown.PreRenderedChunk): string {
  const main = facadeModuleId ?? moduleIds.at(-1);
  if (name.includes('/') || !main?.startsWith(normalizePath(SOURCE))) return '[name].js';
  return `${dirname(nameOf(main))}/[name].js`.replace(/^\.\//, '');
}

export default defineConfig({
  logLevel: 'warn',
  build: {
    outDir: resolve(import.meta.dirname, '../dist'),
    emptyOutDir: false,
    target: BUILD_TARGET,
    sourcemap: true,
    minify: false,
    cssMinify: true,
    lib: { entry: Object.fromEntries(ENTRIES.map((name) => [name, source(name)])), formats: ['es'] },
    rolldownOptions: {
      external: /^(node:|@|[a-z][\w.-]*(\/|$))/,
      preserveEntrySignatures: 'allow-extension',
      output: {
        entryFileNames: '[name].js',
        chunkFileNames,
        // Joining files reorders their imports, and this one must come before Pixi.
        banner: ({ name }) => (name === EDITOR ? "import '../stage/lend-navigator.js';" : ''),
        minifyInternalExports: false,
        // The package holds src/ too.
        sourcemapExcludeSources: true,
        codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkOf, debugName: 'joined' }] },
      },
    },
  },
});
