// The pages and the code of someone who uses the package.
import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { writeFiles } from './package-install.js';

export type Chunk = Rolldown.OutputChunk;

/** Only a reader that is loaded on demand can open this. */
export const MUSIC_BLOCKS = '[[0,"forward",0,0,[null,1,null]],[1,["number",{"value":4}],0,0,[0]]]';

export const OWN_FORMAT = JSON.stringify({
  format: 'masonry',
  version: 1,
  stacks: [{ x: 0, y: 0, bricks: ['a'] }],
  bricks: [{ id: 'a', type: 'step' }],
});

/** The files of a page. Nothing is inline, which the policy would forbid. */
export function pageFiles(scripts: string, main: string): Record<string, string> {
  return {
    'index.html': `<!doctype html><html lang="en"><meta charset="utf-8"><title>Page</title>
      <link rel="icon" href="icon.svg"><link rel="stylesheet" href="style.css"><div id="host"></div>${scripts}</html>`,
    'icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'style.css': 'body { margin: 0 } #host { height: 100vh }',
    'main.js': main,
  };
}

/**
 * Builds, into `folder`/dist, a page that awaits the editor and its program at top level.
 * What is `external` comes from /pixi.js.
 */
export async function buildPage(folder: string, options: object, text: string, external?: RegExp): Promise<Chunk[]> {
  const main = `import { createEditor } from 'pixi-masonry';
    const editor = await createEditor(document.getElementById('host'), ${JSON.stringify(options)});
    await editor.open(${JSON.stringify(text)});
    window.editor = editor;`;
  await writeFiles(folder, pageFiles('<script type="module" src="./main.js"></script>', main));
  const { output } = (await build({
    root: folder,
    configFile: false,
    cacheDir: join(folder, '.cache'),
    logLevel: 'error',
    build: { assetsInlineLimit: 0, rolldownOptions: { external, output: { paths: () => '/pixi.js' } } },
  })) as Rolldown.RolldownOutput;
  return output.filter((file) => file.type === 'chunk');
}

export const TYPED_CONSUMER = `
import { API_VERSION, createEditor, mountEditor, standardExtensions, type Editor, type Extension } from 'pixi-masonry';
import { Program } from 'pixi-masonry/core';
import 'pixi-masonry/element';
import { readProgram } from 'pixi-masonry/formats';
import { Application } from 'pixi.js';

const mine: Extension = { id: 'mine', version: '1.0.0', apiVersion: API_VERSION };
const editor: Editor = await createEditor(document.body, { extensions: [standardExtensions, mine] });
export const stop: () => void = editor.on('selection', ({ ids }) => editor.mark('highlighted', ids));
export const program: Program = editor.program;
await editor.open((await readProgram('[]')).document);

const app = new Application();
(await mountEditor(app.stage, { app, width: 300, height: 200 })).container.scale.set(2);

declare module 'pixi-masonry' {
  interface CommandArguments {
    water: { litres: number };
  }
}
await editor.commands.run('water', { litres: 2 });
await editor.commands.run('search', 'repeat');
await editor.commands.run('unlisted', 5);
await editor.commands.run(location.hash, JSON.parse('1') as unknown);

// Each of these would pass if the types had decayed to any.
// @ts-expect-error
editor.on('nothing', () => {});
// @ts-expect-error
await editor.commands.run('water', 2);
// @ts-expect-error
await editor.commands.run('search', 2);
await editor.commands.run('search', 'text' as unknown);
// @ts-expect-error
new Program().nothing();
// @ts-expect-error
document.createElement('masonry-editor').nothing();
// @ts-expect-error
(await readProgram('[]')).nothing();
`;
