import type { Messages } from '../../editor/api.js';

/** The texts that only the map has. They are model-translated. */
export const MAP_SPANISH: Messages = {
  'Show this group alone, or all': 'Mostrar solo este grupo, o todos',
  'Showing only {name}': 'Se muestra solo {name}',
  'Showing all groups': 'Se muestran todos los grupos',
};
