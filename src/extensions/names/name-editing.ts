// What loads when the user first makes, picks or changes a name.
export { askDelete, askRename } from './change-name.js';
export { askStartValue } from './start-value.js';
export { nameActions } from './name-actions.js';
export { editName } from './name-field.js';
export { newName } from './new-name.js';
export { editSignature, newProcedure } from './procedures.js';
