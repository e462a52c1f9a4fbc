import { standard } from '../shared/manifest.js';

/** The whole program packed to fill the view. */
export const atlas = standard('atlas', {
  contributes: {
    commands: [{ id: 'atlas', title: 'Atlas', icon: 'atlas', keys: ['a'], toolbar: 405, menu: 605, when: ['!moving'] }],
  },
  load: () => import('./toggle.js'),
});
