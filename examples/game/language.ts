import type { Definition } from 'pixi-masonry';

const [MOVE, TURN, LOOP, TEST] = ['#2569cf', '#8351d1', '#b34b14', '#0f7a62'];

export const definitions: Definition[] = [
  { type: 'start', kind: 'statement', top: false, color: '#ffcf4a', parts: [{ glyph: '▶', alt: '' }, 'start'] },
  { type: 'hop', kind: 'statement', color: MOVE, parts: [{ glyph: '↑', alt: '' }, 'hop ahead'] },
  { type: 'left', kind: 'statement', color: TURN, parts: [{ glyph: '↺', alt: '' }, 'turn left'] },
  { type: 'right', kind: 'statement', color: TURN, parts: [{ glyph: '↻', alt: '' }, 'turn right'] },
  {
    type: 'repeat',
    kind: 'statement',
    color: LOOP,
    parts: [
      'repeat',
      { field: 'times', input: 'options', options: ['2', '3', '4', '5', '6'], default: '2' },
      { nest: 'do' },
    ],
  },
  { type: 'until', kind: 'statement', color: LOOP, parts: ['until the star', { nest: 'do' }] },
  {
    type: 'if',
    kind: 'statement',
    color: TEST,
    parts: [
      'if',
      { field: 'sees', input: 'options', options: ['gap ahead', 'path left', 'path right'], default: 'gap ahead' },
      { nest: 'do' },
    ],
  },
];
