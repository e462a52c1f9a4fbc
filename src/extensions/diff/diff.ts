import type { Extension } from '../../editor/api.js';
import { standard } from '../shared/manifest.js';

/** Compares the program with an earlier version. The command `compare` takes that version, or asks for a file. */
export const diff: Extension = standard('diff', {
  requires: ['map'],
  contributes: {
    commands: [
      { id: 'compare', title: 'Compare with a file', icon: 'compare', toolbar: 430 },
      { id: 'next-difference', title: 'Next difference', keys: [']'], when: ['comparing'] },
      { id: 'previous-difference', title: 'Previous difference', keys: ['['], when: ['comparing'] },
    ],
    panels: [{ id: 'diff', title: 'Differences', place: 'right' }],
  },
  load: () => import('./comparison.js'),
});
