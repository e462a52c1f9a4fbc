import type { Messages } from '../../editor/api.js';

/** The texts that only the search has. They are model-translated. */
export const SEARCH_SPANISH: Messages = {
  Replace: 'Reemplazar',
  'Replace all': 'Reemplazar todo',
  'Replace with': 'Reemplazar por',
  'Replace values': 'Reemplazar valores',
  'Values replaced: {count}.': 'Valores reemplazados: {count}.',
  'Left as they were: {count} (names, locked bricks, or fields that cannot take it).':
    'Sin cambiar: {count} (nombres, bloques bloqueados o campos que no lo admiten).',
  'This brick has no name.': 'Este bloque no tiene nombre.',
};
