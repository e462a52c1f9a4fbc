import { standard } from '../shared/manifest.js';

/** Colours bricks by a number, and lets the camera follow a running program. */
export const heat = standard('heat', {
  contributes: {
    commands: [
      { id: 'heat-map', title: 'Colour by nesting depth', icon: 'heat', keys: ['h'], toolbar: 420 },
      { id: 'follow', title: 'Follow the running program' },
    ],
  },
  load: () => import('./heat-map.js'),
});
