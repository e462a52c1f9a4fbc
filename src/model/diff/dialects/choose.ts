import type { Program } from '../../program.js';
import type { Pair } from '../pair-stacks.js';
import { BlocklyDialect } from './blockly.js';
import { keysOf } from '../../languages/language.js';
import { Dialect } from './dialect.js';
import { MusicBlocksDialect } from './musicblocks.js';
import { ScratchDialect } from './scratch.js';

/** The dialect of each version. One that has no source may hold the other's bricks, so it is read the same way. */
export function dialectsOf(programs: Pair<Program>): Pair<Dialect> {
  const xml = programs.some(({ tree }) => keysOf(keysOf(tree.header.source).data).xml !== undefined);
  const dialectOf = (program: Program, other: Program): Dialect => {
    const format = program.sourceFormat ?? other.sourceFormat;
    if (format === 'scratch') return new ScratchDialect(program);
    if (format === 'blockly') return new BlocklyDialect(program, xml);
    return format === 'musicblocks' ? new MusicBlocksDialect(program) : new Dialect(program);
  };
  return [dialectOf(programs[0], programs[1]), dialectOf(programs[1], programs[0])];
}
