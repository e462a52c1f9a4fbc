import { standard } from '../shared/manifest.js';

/** What calls what, and who sets and reads a variable. It also shows a definition beside its call. */
export const graph = standard('graph', {
  requires: ['search'],
  contributes: {
    commands: [
      { id: 'graph', title: 'Graph', icon: 'graph', keys: ['l'], toolbar: 416, menu: 54, when: ['!moving'] },
      { id: 'peek', title: 'Peek at the definition', keys: ['k'], menu: 53, when: ['symbol', '!moving'] },
    ],
    panels: [{ id: 'graph', title: 'Graph', place: 'bottom', bare: true }],
  },
  load: () => import('./graph-commands.js'),
});
