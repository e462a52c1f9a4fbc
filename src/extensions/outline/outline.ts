import { standard } from '../shared/manifest.js';

/** A list of the groups and stacks with their sizes, and breadcrumbs for the selected brick. */
export const outline = standard('outline', {
  contributes: {
    commands: [{ id: 'outline', title: 'Outline', icon: 'outline', keys: ['o'], toolbar: 410 }],
    panels: [{ id: 'outline', title: 'Outline', place: 'right' }],
  },
  load: () => import('./outline-panel.js'),
});
