import type { Table } from './translator.js';

/** The editor's own texts, beside English. */
export const CORE_STRINGS: readonly Table[] = [
  [
    'es',
    {
      Program: 'Programa',
      Close: 'Cerrar',
      Light: 'Claro',
      Dark: 'Oscuro',
      'High contrast': 'Alto contraste',
      'Colour-blind safe': 'Apto para daltonismo',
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
      'This project cannot hold a folded brick that has no nest.':
        'Este proyecto no admite plegar un bloque sin hueco.',
      'This project cannot hold so long a comment.': 'Este proyecto no admite un comentario tan largo.',
      'This takes {accepts}, not {yields}.': 'Aquí va {accepts}, no {yields}.',
    },
  ],
];
