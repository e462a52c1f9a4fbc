import { expect, test } from 'vitest';
import { Program, type Definition } from '../../src/core.js';

test.each([
  [{ type: undefined }, 'type: Invalid type: Expected string but received undefined'],
  [{ type: '' }, 'type: Expected a name, but it is empty'],
  [{ kind: 'hat' }, 'kind: Invalid type: Expected ("statement" | "expression") but received "hat"'],
  [{ parts: {} }, 'parts: Invalid type: Expected Array but received Object'],
  [{ yields: [1] }, 'yields: Invalid type: Expected (string | Array) but received Array'],
  [{ parts: ['a', { button: 'b' }] }, 'parts.1.label: Invalid key: Expected "label" but received undefined'],
  [{ parts: [{ field: 'f', min: NaN }] }, 'parts.0.min: Invalid type: Expected number but received NaN'],
  [{ parts: [{ repeat: 'r', parts: [], min: 1.5 }] }, 'parts.0.min: Invalid integer: Received 1.5'],
  [{ parts: [{ repeat: 'r', parts: [], inside: { a: -1 } }] }, 'parts.0.inside.a: Invalid value: Expected >=0'],
  [{ parts: [{ field: 'f', options: [{ label: 'a' }] }] }, 'parts.0.options.0: Invalid type: Expected (string | Obj'],
  [{ parts: [null] }, 'parts.0: Expected a label, or an object with one of the keys'],
])('a definition with %j is refused, with the place and the reason', (wrong, message) => {
  const definition = { type: 'step', kind: 'statement', parts: [], ...wrong } as unknown as Definition;
  expect(() => new Program({ definitions: [definition] })).toThrow(`, at ${message}`);
});
