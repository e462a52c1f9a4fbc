import type { Messages } from '../../editor/api.js';

/** The texts that only names have. They are model-translated. */
export const NAMES_SPANISH: Messages = {
  'New variable or other name': 'Nueva variable u otro nombre',
  'New variable': 'Nueva variable',
  'New list': 'Nueva lista',
  'New message': 'Nuevo mensaje',
  'New procedure': 'Nuevo procedimiento',
  'New {kind}': 'Crear {kind}',
  'Edit the procedure': 'Editar el procedimiento',
  'Delete the name and its uses': 'Eliminar el nombre y sus usos',
  Rename: 'Renombrar',
  Create: 'Crear',
  Name: 'Nombre',
  'New name': 'Nombre nuevo',
  Type: 'Tipo',
  Any: 'Cualquiera',
  'Where it can be used': 'Dónde se puede usar',
  'The whole program': 'En todo el programa',
  'Only this stack': 'Solo en esta pila',
  'Only this group': 'Solo en este grupo',
  'Only “{name}”': 'Solo en «{name}»',
  'Rename “{name}”': 'Renombrar «{name}»',
  'Delete “{name}”': 'Eliminar «{name}»',
  'Use “{name}”': 'Usar «{name}»',
  'unknown here': 'desconocido aquí',
  'Its definition will be deleted.': 'Se eliminará su definición.',
  '{count} uses will be deleted with it.': {
    one: 'También se eliminará 1 uso.',
    other: 'También se eliminarán {count} usos.',
  },
  'No brick uses it.': 'Ningún bloque lo usa.',
  'Created “{name}”': 'Se creó «{name}»',
  'Deleted “{name}”': 'Se eliminó «{name}»',
  'Renamed “{name}” to “{to}”': '«{name}» ahora se llama «{to}»',

  // Start values
  'Start value': 'Valor inicial',
  'Start value of “{name}”': 'Valor inicial de «{name}»',
  '“{name}” has no start value.': '«{name}» no tiene valor inicial.',
  'Items, one to a line': 'Elementos, uno por línea',
  Value: 'Valor',
  'Start value set': 'Se cambió el valor inicial',

  // Signatures
  'New block': 'Nuevo bloque',
  'Edit the block': 'Editar el bloque',
  'Add a number or text': 'Añadir un número o texto',
  'Add a boolean': 'Añadir un booleano',
  'number or text': 'número o texto',
  boolean: 'booleano',
  'Run without screen refresh': 'Ejecutar sin refrescar la pantalla',
  Parameters: 'Parámetros',
  'Add a parameter': 'Añadir un parámetro',
  'Add a label': 'Añadir una etiqueta',
  Label: 'Etiqueta',
  'Label {index}': 'Etiqueta {index}',
  'Parameter {index}': 'Parámetro {index}',
  'Type of {name}': 'Tipo de {name}',
  'Move {name} up': 'Subir {name}',
  'Move {name} down': 'Bajar {name}',
  'Remove {name}': 'Quitar {name}',
  'Gives a result': 'Da un resultado',

  // Refusals
  'A name cannot be empty.': 'Un nombre no puede estar vacío.',
  'The name “{name}” is taken.': 'El nombre «{name}» ya existe.',
  'Only the app that it came from can change “{name}”.': 'Solo la aplicación de origen puede cambiar «{name}».',
  '“{name}” is in use. Delete its uses first.': '«{name}» está en uso. Elimina antes sus usos.',
  '“{name}” is a parameter. Remove it from its procedure first.':
    '«{name}» es un parámetro. Quítalo antes de su procedimiento.',
  'Here a name is made by typing it in a brick.': 'Aquí un nombre se crea escribiéndolo en un bloque.',
  'Select a brick of the stack that it is for.': 'Selecciona un bloque de la pila a la que pertenece.',
  'This language has no such procedures.': 'Este lenguaje no tiene procedimientos así.',
  'This brick has no name.': 'Este bloque no tiene nombre.',

  // Problems
  '“{name}” is defined more than once.': '«{name}» se define más de una vez.',
  '“{name}” is not defined.': '«{name}» no está definido.',
  '“{name}” cannot be used here.': '«{name}» no se puede usar aquí.',
  'This is switched off, because its definition is disabled.':
    'Esto está apagado porque su definición está desactivada.',
  'This is switched off, because it does not work here.': 'Esto está apagado porque no funciona aquí.',
  'This is switched off, because it only works inside {bricks}.':
    'Esto está apagado porque solo funciona dentro de {bricks}.',
};
