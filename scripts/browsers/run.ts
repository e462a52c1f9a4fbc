// Checks all that runs in a page against the oldest browsers that Masonry works in.
import { resolve } from 'node:path';
import ts from 'typescript';
import { checkBrowsers } from './check.js';

const files = ts.sys.readDirectory(
  resolve(import.meta.dirname, '../..'),
  ['.ts', '.tsx', '.css'],
  ['src/cli'],
  ['src', 'playground', 'examples'],
);
const faults = await checkBrowsers(files);
for (const fault of faults) console.error(fault);
if (faults.length > 0) {
  console.error('\nThese are too new for the browserslist of package.json. See "Browsers" in docs/contributing.md.');
  process.exitCode = 1;
}
