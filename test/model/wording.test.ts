import { expect, test } from 'vitest';
import { Program } from '../../src/model/program.js';
import { wordingOf, type Worded } from '../../src/model/wording.js';
import { documentOf } from '../programs.js';

function thrownBy(edit: () => unknown): Worded {
  try {
    edit();
  } catch (error) {
    return error as Worded;
  }
  throw new Error('The edit was not refused.');
}

test('A refusal carries its key and its values, whatever the name holds', () => {
  const { names } = new Program();
  const name = { kind: 'variable', name: '{0} "$&"' };
  names.declare(name);
  const error = thrownBy(() => names.declare(name));
  expect(error.message).toBe('The variable "{0} \\"$&\\"" already exists.');
  expect(wordingOf(error)).toEqual({ key: 'The variable {0} already exists.', values: { 0: '"{0} \\"$&\\""' } });
});

test('A refused join names the brick for the programmer, and gives the user only the reason', () => {
  const program = new Program();
  program.load(documentOf([0, 0, 'a:step'], [0, 200, 'h:start']));
  const error = thrownBy(() => program.connect('h', { after: 'a' }));
  expect(error.message).toBe('Brick "h" cannot go there. Nothing can go above a hat.');
  expect(wordingOf(error).key).toBe('Nothing can go above a hat.');
});
