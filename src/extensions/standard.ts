import type { Extension } from '../editor/api.js';
import { addExtension } from './add-extension/add-extension.js';
import { atlas } from './atlas/atlas.js';
import { comments } from './comments/comments.js';
import { diff } from './diff/diff.js';
import { clipboard } from './editing/clipboard.js';
import { editing } from './editing/editing.js';
import { files } from './editing/files.js';
import { editors } from './fields/editors.js';
import { fields } from './fields/fields.js';
import { widgets } from './fields/widgets.js';
import { graph } from './graph/graph.js';
import { heat } from './heat/heat.js';
import { keyboard } from './keyboard/keyboard.js';
import { withLanguages } from './languages.js';
import { map } from './map/map.js';
import { names } from './names/names.js';
import { outline } from './outline/outline.js';
import { palette } from './palette/palette.js';
import { problems } from './problems/problems.js';
import { recovery } from './recovery/recovery.js';
import { search } from './search/search.js';
import { menus } from './shell/menus.js';
import { navigation } from './shell/navigation.js';
import { shell } from './shell/shell.js';
import { source } from './source/source.js';
import { sprites } from './sprites/sprites.js';

/** Where two commands share a key and both are enabled, the later one has it. */
const standard: readonly Extension[] = [
  shell,
  menus,
  map,
  navigation,
  files,
  recovery,
  editing,
  clipboard,
  editors,
  fields,
  ...widgets,
  names,
  addExtension,
  keyboard,
  palette,
  sprites,
  comments,
  problems,
  source,
  search,
  outline,
  atlas,
  heat,
  graph,
  diff,
];
export default standard.map(withLanguages);
