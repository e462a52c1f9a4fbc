// Edits every file that FOLDER/manifest.tsv lists at random, writes it back, and has the format's own editor load it.
import { readProgram, writeProgram } from '../src/formats/index.js';
import { Program } from '../src/model/program.js';
import { checkBlockly, isStandard, keepStandard } from './peers/blockly.js';
import { checkCorpus, OUTPUTS_OF, type Format } from './peers/corpus.js';
import { editRandomly, type EditLimits } from './peers/edit-randomly.js';
import { checkLinkRules } from './peers/link-rules.js';
import { expectSame, outlineDocument } from './peers/outline.js';
import { checkScratch } from './peers/scratch.js';

const SEEDS = Number(process.env.SEEDS ?? 3);
const EDITS = 40;

const LIMITS: Readonly<Record<Format, EditLimits>> = {
  musicblocks: { folds: true },
  scratch: {},
  // Blockly renames a procedure whose name is taken.
  blockly: {
    folds: true,
    isFree: (type) => isStandard(type) && !type.startsWith('procedures_def'),
    canSet: ({ type }) => !type.startsWith('procedures_'),
  },
};

await checkCorpus('peers', `show their edits, for each of ${SEEDS} seeds`, async ({ format, bytes }) => {
  const { document } = await readProgram(bytes);
  for (let seed = 1; seed <= SEEDS; seed++) {
    const program = new Program();
    program.load(document);
    if (format === 'blockly') keepStandard(program);
    for (let step = 0; step < EDITS; step++) {
      program.transact(() => editRandomly(program, bytes.length + seed * 7919 + step * 104729, 1, LIMITS[format]));
    }
    const edited = program.toJSON();
    try {
      for (const output of OUTPUTS_OF[format]) {
        const written = await writeProgram(edited, output);
        if (format === 'scratch') await checkScratch(program, written, await writeProgram(document, output));
        else if (format === 'blockly') checkBlockly(program, written);
        else {
          checkLinkRules(new TextDecoder().decode(written));
          const [before, after] = [edited, (await readProgram(written)).document];
          expectSame(
            output,
            outlineDocument(before, { positions: false }),
            outlineDocument(after, { positions: false }),
          );
        }
      }
    } catch (error) {
      throw new Error(`seed ${seed}: ${error instanceof Error ? error.message : JSON.stringify(error)}`, {
        cause: error,
      });
    }
  }
});
