import type { Messages } from '../extension-host/manifest.js';

/** The editor's own texts in Spanish. They are model-translated. */
const SPANISH: Messages = {
  // The frame and the themes
  Program: 'Programa',
  Close: 'Cerrar',
  Light: 'Claro',
  Dark: 'Oscuro',
  'High contrast': 'Alto contraste',
  'Colour-blind safe': 'Apto para daltonismo',

  // Refusals
  'Only a value fits an argument.': 'En un argumento solo cabe un valor.',
  'Only one value fits an argument.': 'En un argumento cabe un solo valor.',
  'A value only fits an argument.': 'Un valor solo cabe en un argumento.',
  'Nothing can go above a hat.': 'No puede haber nada sobre un bloque inicial.',
  'Nothing can go below a cap.': 'No puede haber nada bajo un bloque final.',
  'A cap cannot go above other bricks.': 'Un bloque final no puede ir sobre otros.',
  'A hat cannot go below other bricks.': 'Un bloque inicial no puede ir bajo otros.',
  'That is an argument.': 'Eso es un argumento.',
  'Only a nest goes around statements.': 'Solo un hueco puede rodear instrucciones.',
  'The nest is not empty.': 'El hueco no está vacío.',
  'A shadow stays in its slot.': 'Un valor por defecto se queda en su sitio.',
  'Nothing joins a shadow. Cover it instead.': 'Nada se une a un valor por defecto. Cúbrelo.',
  'A brick cannot go inside itself.': 'Un bloque no puede ir dentro de sí mismo.',
  'This brick cannot be moved.': 'Este bloque no se puede mover.',
  'This brick cannot be changed.': 'Este bloque no se puede cambiar.',
  'This brick cannot be deleted.': 'Este bloque no se puede eliminar.',
  'No more bricks can be added.': 'No se pueden añadir más bloques.',
  'No more bricks of this kind can be added.': 'No se pueden añadir más bloques de este tipo.',
  'This project cannot hold a disabled brick.': 'Este proyecto no admite bloques desactivados.',
  'This project cannot hold comments.': 'Este proyecto no admite comentarios.',
  'This project cannot hold a folded brick that has no nest.': 'Este proyecto no admite plegar un bloque sin hueco.',
  'This project cannot hold so long a comment.': 'Este proyecto no admite un comentario tan largo.',
  'This takes {accepts}, not {yields}.': 'Aquí va {accepts}, no {yields}.',
  'The editor is read-only.': 'El editor es de solo lectura.',
  'Brick {0} is a shadow, and stays in its slot.': 'El bloque {0} es un valor por defecto y se queda en su sitio.',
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

  // Autosave, which also runs in a bare editor
  'Autosave is off: this program is open in another tab.':
    'Sin guardado automático: el programa está abierto en otra pestaña.',
  'Autosave is off: the stored program could not be opened.':
    'Sin guardado automático: no se pudo abrir el programa guardado.',
  'Autosave is on: the other tab has closed.': 'Guardado automático activado: la otra pestaña se cerró.',
  'Autosave is off for a program this large.': 'No hay guardado automático para un programa tan grande.',
  'Autosave failed: the storage is full or blocked. Save to a file.':
    'Falló el guardado automático: el almacenamiento está lleno o bloqueado. Guarda en un archivo.',
};
export default SPANISH;
