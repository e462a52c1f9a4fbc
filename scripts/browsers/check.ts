// Finds what code and styles need that a browser of the floor lacks.
import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import ts from 'typescript';
import { transformWithOxc } from 'vite';
import { apiUses } from './api-uses.js';
import { cssUses } from './css-uses.js';
import { BUILD_TARGET } from './floor.js';
import { HARMLESS } from './harmless.js';
import { browsersWithout, type Use } from './support.js';

/** A comment that starts so excuses the next line, which has a way to do without. */
const EXCUSE = /^\s*(\/\/|\/\*) Not in every browser/;

const placeOf = (file: string): string => relative(process.cwd(), file);

/** Syntax is too new if the bundler would rewrite it for the floor. It cannot mend it all: a RegExp would throw. */
async function checkSyntax({ fileName, text }: ts.SourceFile): Promise<string[]> {
  const compile = async (target: string | string[]): Promise<string[]> =>
    (await transformWithOxc(text, fileName, { target, sourcemap: false })).code.split('\n');
  const [written, lowered] = await Promise.all([compile('esnext'), compile(BUILD_TARGET)]);
  const kept = new Set(lowered);
  const changed = written.find((line) => !kept.has(line));
  return changed === undefined ? [] : [`${placeOf(fileName)}: syntax that is too new, at: ${changed.trim()}`];
}

/** CSS in a constant whose name ends in `STYLE`. */
function inlineCssUses(source: ts.SourceFile): Use[] {
  const declarations = source.statements
    .filter(ts.isVariableStatement)
    .flatMap((each) => each.declarationList.declarations);
  return declarations.flatMap(({ name, initializer: value }) => {
    if (!name.getText().endsWith('STYLE') || !value || !ts.isStringLiteralLike(value)) return [];
    return cssUses(value.text, source.fileName, source.getLineAndCharacterOfPosition(value.getStart()).line + 1);
  });
}

function checkUse({ file, line, feature }: Use): string[] {
  const browsers = browsersWithout(feature);
  if (browsers.length === 0 || HARMLESS.some((each) => `${feature}.`.startsWith(`${each}.`))) return [];
  if (EXCUSE.test(readFileSync(file, 'utf8').split('\n')[line - 2] ?? '')) return [];
  return [`${placeOf(file)}:${line}: ${feature} is not in ${browsers.join(', ')}`];
}

/** Takes TypeScript and CSS files, and gives one line for each fault. */
export async function checkBrowsers(files: readonly string[]): Promise<string[]> {
  const root = resolve(import.meta.dirname, '../..');
  const { config } = ts.readConfigFile(resolve(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const code = files.filter((file) => /\.tsx?$/.test(file));
  const program = ts.createProgram(code, { ...options, pathsBasePath: root });
  const sources = code.map((file) => program.getSourceFile(file)!);
  const uses = [
    ...sources.flatMap((source) => [...apiUses(program, source), ...inlineCssUses(source)]),
    ...files.filter((file) => file.endsWith('.css')).flatMap((file) => cssUses(readFileSync(file, 'utf8'), file)),
  ];
  const syntax = await Promise.all(sources.map(checkSyntax));
  return [...new Set([...uses.flatMap(checkUse), ...syntax.flat()])];
}
