import type { Messages } from '../../editor/api.js';

/** The texts that only editing and the clipboard have. They are model-translated. */
export const EDITING_SPANISH: Messages = {
  '{count} calls went too': { one: 'También se eliminó 1 llamada', other: 'También se eliminaron {count} llamadas' },
  '{count} bricks cannot be deleted': {
    one: '1 bloque no se puede eliminar',
    other: '{count} bloques no se pueden eliminar',
  },
  'Help for this brick': 'Ayuda sobre este bloque',
  'This brick stays off until it is inside a brick that it works in.':
    'Este bloque sigue desactivado hasta que esté dentro de un bloque en el que funcione.',
  'This brick stays off while its definition is disabled.':
    'Este bloque sigue desactivado mientras lo esté su definición.',
  'Cutting {name} would delete its calls. Copy it, or select the calls too.':
    'Cortar {name} eliminaría sus llamadas. Cópialo o selecciona también las llamadas.',
};
