import 'pixi-masonry/element';
import type { Definition, MasonryDocument } from 'pixi-masonry';

const definitions: Definition[] = [
  {
    type: 'repeat',
    kind: 'statement',
    color: '#f2a04f',
    parts: ['repeat', { field: 'n', input: 'number' }, { nest: 'do' }],
  },
  { type: 'move', kind: 'statement', color: '#63a0e8', parts: ['move', { field: 'n', input: 'number' }, 'steps'] },
  { type: 'turn', kind: 'statement', color: '#63a0e8', parts: ['turn', { field: 'n', input: 'number' }, 'degrees'] },
];

for (let sides = 3; sides < 33; sides++) {
  const angle = Math.round(36000 / sides) / 100;
  const program: MasonryDocument = {
    format: 'masonry',
    version: 1,
    definitions,
    stacks: [{ x: 0, y: 0, bricks: ['a'] }],
    bricks: [
      { id: 'a', type: 'repeat', fields: { n: sides }, nests: { do: ['b', 'c'] } },
      { id: 'b', type: 'move', fields: { n: Math.round(600 / sides) } },
      { id: 'c', type: 'turn', fields: { n: angle } },
    ],
  };
  // In written HTML: <masonry-editor readonly fit src="polygon.masonry.json"></masonry-editor>
  const element = document.createElement('masonry-editor');
  element.readOnly = true;
  element.toggleAttribute('fit');
  element.append(
    Object.assign(document.createElement('script'), { type: 'application/json', text: JSON.stringify(program) }),
  );
  const text = Object.assign(document.createElement('p'), {
    textContent: `With ${sides} sides, each turn is ${angle} degrees.`,
  });
  document.querySelector('main')!.append(text, element);
}
