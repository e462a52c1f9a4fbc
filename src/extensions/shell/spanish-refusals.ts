import type { Messages } from '../../editor/api.js';

/** The model's refusals about names and languages. They are model-translated. */
const REFUSALS_SPANISH: Messages = {
  'This project cannot hold a {0} brick from another language.':
    'Este proyecto no admite un bloque {0} de otro lenguaje.',
  'A name cannot be empty.': 'Un nombre no puede estar vacío.',
  'The variable {0} already exists.': 'La variable {0} ya existe.',
  'The list {0} already exists.': 'La lista {0} ya existe.',
  'The message {0} already exists.': 'El mensaje {0} ya existe.',
  'The procedure {0} already exists.': 'El procedimiento {0} ya existe.',
  'The parameter {0} already exists.': 'El parámetro {0} ya existe.',
  'The new name must have the parameters of {0}.': 'El nuevo nombre debe tener los parámetros de {0}.',
  'Only the app that it came from can change {0}.': 'Solo la aplicación de origen puede cambiar {0}.',
  '{0} is a parameter of {1}. Remove it there first.': '{0} es un parámetro de {1}. Quítalo antes de allí.',
  '{0} is in use. Delete its uses first.': '{0} está en uso. Elimina antes sus usos.',
  '{0} is in use in this procedure.': '{0} ya se usa en este procedimiento.',
  'This language cannot give a procedure a result, or take it away.':
    'Este lenguaje no permite dar ni quitar el resultado de un procedimiento.',
  'This language has no labels or types in a signature.':
    'Este lenguaje no tiene etiquetas ni tipos en los parámetros.',
};
export default REFUSALS_SPANISH;
