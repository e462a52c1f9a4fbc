import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function refusals(file: string, code: string, rule = 'masonry/layers') {
  const [result] = await eslint.lintText(code, { filePath: `src/${file}` });
  expect(result!.fatalErrorCount).toBe(0);
  return result!.messages.filter(({ ruleId }) => ruleId === rule).map(({ messageId }) => messageId);
}

test.each([
  ['model/a.ts', "import { b } from '../layout/b.js';", 'wrongWay'],
  ['model/deep/a.ts', "import type { B } from '../../geometry/b.js';", 'wrongWay'],
  ['layout/a.ts', "export type B = import('../scene/b.js').B;", 'wrongWay'],
  ['scene/a.ts', "await import('../interaction/b.js');", 'wrongWay'],
  ['scene/a.ts', "export * from '../formats/b.js';", 'wrongWay'],
  ['editor/a.ts', "export { b } from '../extensions/b.js';", 'wrongWay'],
  ['extensions/a.ts', "import '../model/b.js';", 'wrongWay'],
  ['extensions/a.ts', "import '../index.js';", 'wrongWay'],
  ['extensions/palette/a.ts', "import type { B } from '../names/b.js';", 'otherExtension'],
  ['extensions/palette/deep/a.ts', "await import('../../names/b.js');", 'otherExtension'],
  ['extensions/palette/a.ts', "import '../standard.js';", 'otherExtension'],
  ['extensions/shared/a.ts', "import '../names/b.js';", 'otherExtension'],
  ['core.ts', "export * from './formats/index.js';", 'wrongWay'],
  ['geometry/a.ts', "import type { Point } from 'pixi.js';", 'pixi'],
  ['formats/a.ts', "await import('pixi.js/events');", 'pixi'],
  ['model/a.ts', "import 'pixi-masonry';", 'ownPackage'],
  ['model/a.ts', 'await import(name);', 'computed'],
  ['other/a.ts', "import '../model/b.js';", 'unknownLayer'],
])('lint refuses in %s: %s', async (file, code, reason) => {
  expect(await refusals(file, code)).toEqual([reason]);
});

test.each([
  ['layout/a.ts', "import 'rbush'; import './b.js'; import '../model/b.js';"],
  ['scene/a.ts', "import 'pixi.js'; import '../layout/b.js';"],
  ['editor/a.ts', "await import('../formats/index.js');"],
  ['extensions/palette/a.ts', "import '../../editor/b.js'; import './b.js';"],
  ['extensions/palette/deep/a.ts', "import '../b.js'; import '../../shared/b.js';"],
  ['extensions/standard.ts', "import './palette/b.js';"],
  ['index.ts', "export * from './extensions/a.js'; export * from './core.js';"],
])('lint allows in %s: %s', async (file, code) => {
  expect(await refusals(file, code)).toEqual([]);
});

test.each([
  ['model/json.ts', "import type { Program } from './program.js';", ['circle']],
  ['editor/events.ts', "await import('./create.js');", ['circle']],
  ['model/point.ts', "export * from './point.js';", ['circle']],
  ['editor/create.ts', "import './events.js';", []],
])('lint looks for a circle in %s: %s', async (file, code, expected) => {
  expect(await refusals(file, code, 'masonry/circles')).toEqual(expected);
});
