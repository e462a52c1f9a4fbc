import type { Extension } from '../../editor/api.js';
import { standard } from '../shared/manifest.js';

function widget(id: string, load: Extension['load']): Extension {
  return standard(id, {
    requires: ['fields', 'field-editors'],
    contributes: { fieldEditors: [{ id, fallback: true }], fieldFaces: [{ id, fallback: true }] },
    load,
  });
}

/** The fields that have a face and an editor of their own. Each loads when such a field first shows. */
export const widgets: readonly Extension[] = [
  widget('angle', () => import('./angle/angle.js')),
  widget('matrix', () => import('./matrix/matrix.js')),
  widget('piano', () => import('./piano/piano.js')),
];
