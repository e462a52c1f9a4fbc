import type { Messages } from '../../editor/api.js';

/** The texts that only the sprites have. They are model-translated. */
export const SPRITES_SPANISH: Messages = {
  Sprites: 'Objetos',
  'Go to the list of sprites': 'Ir a la lista de objetos',
  'Add a sprite': 'Añadir un objeto',
  'Rename the sprite': 'Renombrar el objeto',
  'Duplicate the sprite': 'Duplicar el objeto',
  'Delete the sprite': 'Eliminar el objeto',
  'Show this sprite alone': 'Mostrar solo este objeto',
  'More for this sprite': 'Más opciones de este objeto',
  'Name of the sprite': 'Nombre del objeto',
  'Rename it': 'Renombrarlo',
  'A sprite needs a name.': 'Un objeto necesita un nombre.',
  'Another sprite has this name.': 'Otro objeto tiene este nombre.',
  'Scratch keeps this name for itself.': 'Scratch se reserva este nombre.',
  'Added the sprite {name}': 'Se añadió el objeto {name}',
  'The sprite is now {name}': 'El objeto ahora se llama {name}',
  'Deleted the sprite {name}': 'Se eliminó el objeto {name}',
};
