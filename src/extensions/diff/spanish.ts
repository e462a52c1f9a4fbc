import type { Messages } from '../../editor/api.js';

/** The texts that only the comparison has. */
export const DIFF_SPANISH: Messages = {
  other: 'otros',
  reordered: 'cambió el orden',
  'moved and changed': 'movido y cambiado',
  '(none)': '(nada)',
  Group: 'Grupo',
  Variable: 'Variable',
  List: 'Lista',
  Message: 'Mensaje',
  Costume: 'Disfraz',
  Sound: 'Sonido',
  Monitor: 'Monitor',
  'Loose comment': 'Comentario suelto',
  'Included file': 'Archivo incluido',
  Definition: 'Definición',
  'Project data': 'Datos del proyecto',
  'Start of scripts': 'Inicio de los programas',
  'and {count} more': 'y {count} más',
};
