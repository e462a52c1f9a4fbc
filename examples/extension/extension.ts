import type { Extension } from 'pixi-masonry';

/** The manifest is plain data, so the editor can show all of this before it loads the code. */
const starter: Extension = {
  id: 'garden',
  version: '1.0.0',
  apiVersion: 1,
  contributes: {
    categories: [{ id: 'garden', title: 'Garden', color: '#2d7f62', icon: 'sprout' }],
    definitions: [
      { type: 'garden.morning', kind: 'statement', category: 'garden', top: false, parts: ['every morning'] },
      {
        type: 'garden.plant',
        kind: 'statement',
        category: 'garden',
        parts: ['plant', { field: 'seed', input: 'options', options: ['beans', 'tulips'] }],
      },
      {
        type: 'garden.water',
        kind: 'statement',
        category: 'garden',
        parts: ['water', { field: 'litres', input: 'number', default: 1, min: 0 }, 'litres'],
      },
    ],
    commands: [
      { id: 'garden.water', title: 'Water the plants', icon: 'sprout', keys: ['w'], toolbar: 900, when: ['editable'] },
    ],
    checks: [{ id: 'garden.dry' }],
  },
  icons: { sprout: 'M12 21V11M12 14c-5 0-7-3-7-7 5 0 7 3 7 7M12 11c0-4 2-7 7-7 0 4-2 7-7 7' },
  strings: {
    // A key without a text stands for itself, so English needs only its plurals.
    en: { watered: { one: 'Watered {count} plant.', other: 'Watered {count} plants.' } },
    es: {
      Garden: 'Jardín',
      'every morning': 'cada mañana',
      plant: 'plantar',
      beans: 'judías',
      tulips: 'tulipanes',
      water: 'regar',
      litres: 'litros',
      'Water the plants': 'Regar las plantas',
      'This plant needs water.': 'Esta planta necesita agua.',
      watered: { one: 'Se ha regado {count} planta.', other: 'Se han regado {count} plantas.' },
    },
  },
  load: () => import('./code.js'),
};

export default starter;
