// Turns each style sheet of src/ into a module of dist/, and points the imports at it. So the package needs no CSS loader.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { transform } from 'lightningcss';

const SOURCE = resolve(import.meta.dirname, '../src');
const DIST = resolve(import.meta.dirname, '../dist');

function filesIn(folder, ending) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith(ending));
}

for (const name of filesIn(DIST, '.js')) {
  const path = resolve(DIST, name);
  const code = readFileSync(path, 'utf8');
  if (code.includes(".css?inline'")) writeFileSync(path, code.replaceAll(".css?inline'", ".css.js'"));
}

for (const name of filesIn(SOURCE, '.css')) {
  const { code } = transform({ filename: name, code: readFileSync(resolve(SOURCE, name)), minify: true });
  writeFileSync(resolve(DIST, `${name}.js`), `export default ${JSON.stringify(code.toString())};\n`);
}
