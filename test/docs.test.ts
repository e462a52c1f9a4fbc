import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ROOT = resolve(import.meta.dirname, '..');
const pages = [
  'README.md',
  ...readdirSync(resolve(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];
const read = (page: string) => readFileSync(resolve(ROOT, page), 'utf8');

test('the code samples of the manual compile', () => {
  const globals = "declare const editor: import('pixi-masonry').Editor; declare const host: HTMLElement;";
  const files = new Map([[resolve(ROOT, 'docs/globals.d.ts'), globals]]);
  // The reference holds declarations, which its own script compiles.
  for (const page of pages.filter((name) => name !== 'docs/api.md')) {
    [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].forEach(([, code], index) => {
      const name = /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `sample-${index + 1}.ts`;
      files.set(resolve(ROOT, `${page}.samples`, name), `${code}\nexport {};`);
    });
  }
  const { config } = ts.readConfigFile(resolve(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  options.types = ['vite/client', 'node'];
  const host = ts.createCompilerHost(options);
  host.fileExists = (name) => files.has(resolve(name)) || ts.sys.fileExists(name);
  host.readFile = (name) => files.get(resolve(name)) ?? ts.sys.readFile(name);
  host.directoryExists = undefined;
  const program = ts.createProgram([...files.keys()], options, host);
  const faults = [...files.keys()].flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)));
  expect(files.size).toBeGreaterThan(10);
  expect(ts.formatDiagnostics(faults, host)).toBe('');
});

test('links between pages lead somewhere', () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, path]) => !existsSync(resolve(ROOT, dirname(page), path)))
      .map(([, path]) => `${page}: ${path}`),
  );
  expect(broken).toEqual([]);
});

test('links to headings lead to one', () => {
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)]
      .filter(([, path, anchor]) => !anchorsOf(path ? resolve(ROOT, dirname(page), path) : page).includes(anchor))
      .map(([, path, anchor]) => `${page}: ${path}#${anchor}`),
  );
  expect(broken).toEqual([]);
});
