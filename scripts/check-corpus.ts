// Opens every file that FOLDER/manifest.tsv lists, checks it against the manifest, and writes it back unedited.
// Given `--palette FILE` instead, it compares the Music Blocks tables with that file of facts.
import { readProgram, writeProgram } from '../src/formats/index.js';
import { outputsOf } from '../src/formats/outputs.js';
import { Layout } from '../src/layout/layout.js';
import { Program } from '../src/model/program.js';
import { checkPalette } from './check-palette.js';
import { checkCorpus, OUTPUTS_OF, type CorpusFile } from './peers/corpus.js';
import { expectSame, outlineDocument } from './peers/outline.js';

function checkCounts(program: Program, file: CorpusFile): void {
  const bricks = program.toJSON().bricks.filter(({ shadow }) => shadow !== true).length;
  if (bricks !== file.bricks) throw new Error(`${bricks} bricks, but the manifest says ${file.bricks}`);
  const stacks = program.stacks.length;
  if (stacks !== file.stacks) throw new Error(`${stacks} stacks, but the manifest says ${file.stacks}`);
}

function checkOverlap(program: Program): void {
  const layout = new Layout(program);
  const boxes = program.stacks.map(({ bricks }) => ({ top: bricks[0]!.id, ...layout.stackRect(bricks[0]!.id) }));
  boxes.forEach((a, index) => {
    for (const b of boxes.slice(index + 1)) {
      if (a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height) {
        throw new Error(`the stacks from bricks ${a.top} and ${b.top} overlap`);
      }
    }
  });
}

if (process.argv[2] === '--palette' && process.argv[3]) {
  await checkPalette(process.argv[3]);
  process.exit();
}

await checkCorpus(
  'corpus',
  "have the manifest's counts, no overlap, and the same program written back",
  async (file) => {
    const { format, document, warnings } = await readProgram(file.bytes);
    if (format !== file.format) throw new Error(`read as ${format}`);
    const program = new Program();
    warnings.push(...program.load(document));
    const more = warnings.length > 1 ? ` (and ${warnings.length - 1} more)` : '';
    if (warnings[0]) console.log(`warning  ${file.name}: ${warnings[0].message}${more}`);
    checkCounts(program, file);
    checkOverlap(program);

    const expected = outlineDocument(document, { positions: true });
    const reopened = new Program();
    reopened.load((await readProgram(await writeProgram(program.toJSON(), 'masonry'))).document);
    // JSON can hold an app's state, which only that app can turn into XML.
    const outputs = OUTPUTS_OF[file.format].filter((each) => each !== 'xml' || outputsOf(document.source)[0] === 'xml');
    for (const [way, source] of [
      ['directly', document],
      ['by way of a Masonry document', reopened.toJSON()],
    ] as const) {
      for (const output of outputs) {
        const back = await readProgram(await writeProgram(source, output));
        expectSame(`written as ${output} ${way}`, expected, outlineDocument(back.document, { positions: true }));
      }
    }
  },
);
