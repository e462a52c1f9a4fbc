import type { Messages } from '../editor/api.js';
import { ADD_EXTENSION_SPANISH } from './add-extension/spanish.js';
import { DIFF_SPANISH } from './diff/spanish.js';
import { EDITING_SPANISH } from './editing/spanish.js';
import { FIELDS_SPANISH } from './fields/spanish.js';
import { KEYBOARD_SPANISH } from './keyboard/spanish.js';
import { MAP_SPANISH } from './map/spanish.js';
import { NAMES_SPANISH } from './names/spanish.js';
import { PALETTE_SPANISH } from './palette/spanish.js';
import { WARNING_SPANISH } from './problems/spanish.js';
import { SEARCH_SPANISH } from './search/spanish.js';
import { SPANISH as SHARED_SPANISH } from './shared/spanish.js';
import { SPRITES_SPANISH } from './sprites/spanish.js';

/** The texts of all the standard extensions, fetched as one file. */
const SPANISH: Messages = {
  ...ADD_EXTENSION_SPANISH,
  ...DIFF_SPANISH,
  ...EDITING_SPANISH,
  ...FIELDS_SPANISH,
  ...KEYBOARD_SPANISH,
  ...MAP_SPANISH,
  ...NAMES_SPANISH,
  ...PALETTE_SPANISH,
  ...WARNING_SPANISH,
  ...SEARCH_SPANISH,
  ...SHARED_SPANISH,
  ...SPRITES_SPANISH,
};
export default SPANISH;
