import type { Messages } from '../../editor/api.js';

/** The texts that only the palette has. They are model-translated. */
export const PALETTE_SPANISH: Messages = {
  'Add an extension': 'Añadir una extensión',
  Extensions: 'Extensiones',
  'Make a block': 'Crear un bloque',
  'Make a variable': 'Crear una variable',
  'Make a list': 'Crear una lista',
  'Make a message': 'Crear un mensaje',
  'Make an action': 'Crear una acción',
  'Make a box': 'Crear una caja',
  'Beginner’s bricks only': 'Solo bloques para principiantes',
  'Make a function': 'Crear una función',
  'Make a {kind}': 'Crear: {kind}',
  'Make an {kind}': 'Crear: {kind}',
  'Parameters of {name}': 'Parámetros de {name}',
  'Show more ({count})': 'Mostrar más ({count})',
};
