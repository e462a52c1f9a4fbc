import fc from 'fast-check';
import { expect, test } from 'vitest';
import { documentParts } from '../../src/editor/files/document-parts.js';
import { diffInSlices } from '../../src/model/diff/diff-in-slices.js';
import { diffWork } from '../../src/model/diff/diff.js';
import type { Pacer } from '../../src/model/pace.js';
import { Program } from '../../src/model/program.js';
import { finish } from '../../src/model/read-document.js';
import { Snapshot } from '../../src/model/snapshot.js';
import { chain, definitions, documentOf } from '../programs.js';
import { edit, edits } from '../random-edits.js';

function open(document = documentOf([0, 0, 'a:say', 'b:say', 'c:repeat'])): Program {
  const program = new Program();
  program.load(document);
  return program;
}

test('a snapshot writes the program as it was, whatever has been edited, undone or defined since', () => {
  const property = fc.property(edits, fc.nat(30), (list, count) => {
    const program = open();
    for (const numbers of list.slice(count)) edit(program, numbers);
    const expected = JSON.stringify(program);
    const snapshot = new Snapshot(program.tree);
    for (const numbers of list.slice(0, count)) {
      if (numbers[1] % 3 === 0) program.undo();
      else edit(program, numbers);
    }
    if (count % 5 === 0) program.define(definitions.map((each) => ({ ...each, parts: ['other'] })));
    expect(JSON.stringify(finish(snapshot.document()))).toBe(expected);
  });
  fc.assert(property, { seed: 15, numRuns: 200 });
});

test('edits between the slices of one long stack are not in the snapshot', () => {
  const program = open(chain(9000));
  const expected = JSON.stringify(program);
  const work = new Snapshot(program.tree).document();
  let step = work.next();
  for (let round = 0; !step.done; round++, step = work.next()) {
    program.delete([`s${round}`, `s${8000 + round}`]);
    program.update(`s${7000 + round}`, { comment: 'later' });
  }
  expect(program.size).toBe(8992);
  expect(JSON.stringify(step.value) === expected).toBe(true);
});

test('the parts of a file join to the text of the document, also around a very long stack', async () => {
  const document = chain(45_000);
  Object.assign(document.stacks[0]!, { 7: { bricks: [] }, more: 'é' });
  const program = open(document);
  program.create('say');
  const text = await new Blob(finish(documentParts(new Snapshot(program.tree)))).text();
  expect(text === `${JSON.stringify(program)}\n`).toBe(true);
});

test('the diff of one long stack can pause throughout', () => {
  const [before, after] = [open(chain(50_000)), open(chain(50_000))];
  after.delete('s25000');
  const shares = [...diffWork(before, after)];
  expect(shares.length).toBeGreaterThan(100);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
});

test.each([1, Infinity])('a diff in slices takes in %d edits that are made while it pauses', async (most) => {
  const [before, after] = [open(chain(9000)), open(chain(9000))];
  let deleted = 0;
  const run: Pacer = async (work) => {
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return step.value;
      if (deleted < most) after.delete(`s${deleted++}`);
    }
  };
  const { removed } = await diffInSlices(before, after, run, 0);
  expect({ removed: removed.length, watchers: after.tree.watchers.size }).toEqual({ removed: deleted, watchers: 0 });
});

test('a diff in slices takes in a variable that is declared while it pauses', async () => {
  const [before, after] = [open(chain(9000)), open(chain(9000))];
  const steps = [...diffWork(before, after)].length;
  let taken = 0;
  const run: Pacer = async (work) => {
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return step.value;
      if (++taken === steps) after.names.declare({ kind: 'variable', name: 'score' });
    }
  };
  expect((await diffInSlices(before, after, run, 0)).other).toHaveLength(1);
});
