import type { Messages } from '../../editor/api.js';

/** The texts that only this extension has. They are model-translated. */
export const ADD_EXTENSION_SPANISH: Messages = {
  'Add an extension': 'Añadir una extensión',
  '{name} is now in the palette': '{name} ya está en la paleta',
  'This project has every extension.': 'Este proyecto ya tiene todas las extensiones.',
};
