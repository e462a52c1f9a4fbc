import type { Messages } from '../../editor/api.js';

/** The texts that only the keyboard has. They are model-translated. */
export const KEYBOARD_SPANISH: Messages = {
  'Press the button': 'Pulsar el botón',
  'Rename the parameter': 'Renombrar el parámetro',
  '{name}, button': '{name}, botón',
  '{name}, parameter, Enter picks up a copy': '{name}, parámetro, Intro toma una copia',
  'cannot be moved': 'no se puede mover',
  'cannot be changed': 'no se puede cambiar',
  'cannot be deleted': 'no se puede eliminar',
  'switched off, as it does not work here': 'apagado, porque no funciona aquí',
  'switched off, as its definition is disabled': 'apagado, porque su definición está desactivada',
};
