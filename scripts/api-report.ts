// Writes docs/api.md from the declarations and their comments. With --check, fails if that file is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const ROOT = resolve(import.meta.dirname, '..');
const REPORT = resolve(ROOT, 'docs/api.md');
const ENTRIES = [
  ['pixi-masonry/core', 'core'],
  ['pixi-masonry', 'index'],
  ['pixi-masonry/formats', 'formats/index'],
  ['pixi-masonry/blockly', 'blockly/index'],
  ['pixi-masonry/element', 'element'],
] as const;

/** The declaration files as they are published, so without what is marked internal. */
function declarations(): Map<string, string> {
  const path = resolve(ROOT, 'tsconfig.build.json');
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(path));
  const files = new Map<string, string>();
  const program = ts.createProgram(fileNames, { ...options, emitDeclarationOnly: true, declarationMap: false });
  program.emit(undefined, (name, text) => files.set(resolve(name), text));
  return files;
}

function programOf(files: Map<string, string>, roots: string[]): ts.Program {
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, strict: true, types: [] };
  const host = ts.createCompilerHost(options, true);
  host.fileExists = (name) => files.has(resolve(name)) || ts.sys.fileExists(name);
  host.readFile = (name) => files.get(resolve(name)) ?? ts.sys.readFile(name);
  host.directoryExists = undefined;
  return ts.createProgram(roots, options, host);
}

/** A declaration without its private members, or their comments. */
function publicText(node: ts.Node): string {
  const members: readonly ts.ClassElement[] = ts.isClassDeclaration(node) ? node.members : [];
  const hidden = members.filter((member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);
  const start = node.getStart();
  return hidden.reduceRight(
    (text, { pos, end }) => text.slice(0, pos - start) + text.slice(end - start),
    node.getText(),
  );
}

function section(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  const code = symbol.declarations!.map((node) => {
    const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
    return publicText(statement).replace(/^export (declare )?/, '');
  });
  const comment = ts
    .displayPartsToString(symbol.getDocumentationComment(checker))
    .replace(/\{@link (\w+) ?\}/g, '`$1`');
  return `### ${symbol.name}\n\n${comment}\n\n\`\`\`ts\n${code.join('\n')}\n\`\`\`\n`;
}

const files = declarations();
const paths = ENTRIES.map(([, entry]) => resolve(ROOT, `dist/${entry}.d.ts`));
const program = programOf(files, paths);
const checker = program.getTypeChecker();

const faults = [...files.keys()].flatMap((path) => {
  const file = program.getSourceFile(path);
  return file
    ? program
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => `${path}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
    : [];
});
if (faults.length > 0) throw new Error(`The published declarations do not compile:\n${faults.join('\n')}`);

const seen = new Set<ts.Symbol>();
const chapters = ENTRIES.map(([name], index) => {
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(paths[index]!)!)!)
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const link = ({ name: each }: ts.Symbol): string => `[${each}](#${each.toLowerCase()})`;
  const fresh = exported.filter((symbol) => !seen.has(symbol));
  for (const symbol of fresh) seen.add(symbol);
  return [
    `## ${name}\n\nExports ${exported.map(link).join(', ')}.\n`,
    ...fresh.map((symbol) => section(symbol, checker)),
  ].join('\n');
});
const heading =
  '# API reference\n\nEvery public name, by entry. `npm run api` writes this page from the source, and CI compares it.\n';
const text = await format([heading, ...chapters].join('\n'), { ...(await resolveConfig(REPORT)), parser: 'markdown' });

if (!process.argv.includes('--check')) writeFileSync(REPORT, text);
else if (readFileSync(REPORT, 'utf8') !== text) {
  console.error('The public API differs from docs/api.md. If that is meant, run `npm run api` and commit the page.');
  process.exitCode = 1;
}
