import { readProgram, writeProgram } from '../../src/formats/index.js';
import { Program } from '../../src/model/program.js';
import { checkBlockly, isStandard, keepStandard } from './blockly.js';
import { OUTPUTS_OF, type CorpusFile, type Format } from './corpus.js';
import { editRandomly, type EditLimits } from './edit-randomly.js';
import { checkLinkRules } from './link-rules.js';
import { expectSame, outlineDocument } from './outline.js';
import { checkScratch } from './scratch.js';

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

/** Edits a file at random and writes it back. Throws unless the format's peer finds the same stacks in the result. */
export async function checkStructure({ format, bytes }: CorpusFile, seeds: number): Promise<void> {
  const { document } = await readProgram(bytes);
  for (let seed = 1; seed <= seeds; seed++) {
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
}
