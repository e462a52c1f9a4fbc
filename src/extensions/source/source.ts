import { standard } from '../shared/manifest.js';

/** The document, or the selected stack, as text that can be edited. */
export const source = standard('source', {
  contributes: {
    commands: [{ id: 'source', title: 'Source', icon: 'source', keys: ['Mod+e'], toolbar: 510 }],
    panels: [{ id: 'source', title: 'Source', place: 'right' }],
  },
  load: () => import('./source-panel.js'),
});
