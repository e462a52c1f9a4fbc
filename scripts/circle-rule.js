import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** By path, what a file imported when it was last changed. An editor lints in one process for hours. */
const known = new Map();

function fileOf(importer, specifier) {
  if (typeof specifier !== 'string' || !specifier.startsWith('.')) return undefined;
  const path = resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
  return path.endsWith('.ts') ? path : undefined;
}

function importsOf(path) {
  if (!existsSync(path)) return [];
  const changed = statSync(path).mtimeMs;
  if (known.get(path)?.changed !== changed) {
    const { importedFiles } = ts.preProcessFile(readFileSync(path, 'utf8'));
    known.set(path, { changed, files: importedFiles.flatMap(({ fileName }) => fileOf(path, fileName) ?? []) });
  }
  return known.get(path).files;
}

/** The shortest chain of imports from `start` to `goal`. It adds the files that lead nowhere to `cleared`. */
function chain(start, goal, cleared) {
  const paths = new Map([[start, [start]]]);
  for (const [file, path] of paths) {
    if (file === goal) return path;
    if (cleared.has(file)) continue;
    for (const next of importsOf(file)) if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  for (const file of paths.keys()) cleared.add(file);
  return undefined;
}

/** An ESLint rule against circles of imports. The usual plug-ins let type imports through. */
export const circleRule = {
  meta: { type: 'problem', schema: [], messages: { circle: 'This import closes a circle: {{files}}.' } },
  create(context) {
    const cleared = new Set();
    const check = ({ source }) => {
      const imported = fileOf(context.filename, source?.value);
      const path = imported && chain(imported, context.filename, cleared);
      if (!path) return;
      const files = path.map((file) => relative(context.cwd, file)).join(' > ');
      context.report({ node: source, messageId: 'circle', data: { files } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
