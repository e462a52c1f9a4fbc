import type { Messages } from '../../editor/api.js';

/** The texts that only Problems has. They are model-translated. */
export const WARNING_SPANISH: Messages = { 'Warning: {text}': 'Aviso: {text}' };
