import type { Messages } from '../../editor/api.js';

/** The texts that only fields and buttons have. They are model-translated. */
export const FIELDS_SPANISH: Messages = {
  'Press the button': 'Pulsar el botón',
  'This button does nothing now.': 'Este botón no hace nada ahora.',
  Lights: 'Luces',
  'Row {row}, column {column}': 'Fila {row}, columna {column}',
  'All off': 'Apagar todas',
  'All on': 'Encender todas',
  'Piano keys': 'Teclas del piano',
  'Other notes…': 'Otras notas…',
  OK: 'Aceptar',
};
