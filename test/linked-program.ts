// A small language with procedures, messages and variables, for the tests of the graph.
import type { Definition, MasonryDocument } from '../src/core.js';
import { documentOf } from './programs.js';

function naming(type: string, kind: string, defines: boolean, more: Partial<Definition> = {}): Definition {
  const symbols = [{ kind, field: 'name', defines }];
  return { type, kind: 'statement', parts: [type, { field: 'name' }], symbols, ...more };
}

const NAMING = [
  naming('to', 'procedure', true, { top: false }),
  naming('do', 'procedure', false),
  naming('on', 'message', true, { top: false }),
  naming('send', 'message', false),
  naming('put', 'variable', true),
  naming('show', 'variable', false),
];

/** Each stack is a list of `id:type name`. The stacks lie far apart. */
export function linked(...stacks: string[][]): MasonryDocument {
  const sketch = (text: string) => ({ is: text.split(' ')[0]!, fields: { name: text.slice(text.indexOf(' ') + 1) } });
  const document = documentOf(
    ...stacks.map((bricks, index): Parameters<typeof documentOf>[0] => [40, 40 + 2000 * index, ...bricks.map(sketch)]),
  );
  return { ...document, definitions: [...(document.definitions ?? []), ...NAMING] };
}

/** `ping` and `pong` call each other, and `spin` calls itself. */
export const game = () =>
  linked(
    ['main:on begin', 'm1:do ping', 'm2:do ping', 'm3:send over', 'm4:put score', 'm5:do spin'],
    ['ping:to ping', 'p1:do pong', 'p2:show score'],
    ['pong:to pong', 'q1:do ping', 'q2:put score'],
    ['spin:to spin', 's1:do spin'],
    ['over:on over', 'o1:send begin'],
  );
