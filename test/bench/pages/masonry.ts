import { createEditor } from 'pixi-masonry';
import { createDriver } from './driver.js';
import { subjectOf } from './editor-subject.js';
import { createFileTools } from './file-tools.js';
import { createNameTools } from './name-tools.js';
import { createSceneTools } from './scene-tools.js';
import { showAtlas, timeDiff, timeSearch } from './tools.js';

const contender = new URLSearchParams(location.search).get('renderer');
const renderer = contender === 'webgl' || contender === 'canvas' ? contender : 'auto';
const extensions = contender?.startsWith('standard') ? undefined : [];
const editor = await createEditor(document.getElementById('host')!, { renderer, extensions });

window.driver = createDriver({
  ...subjectOf(editor),
  prepare: (program) => () => editor.open(program),
  openFile: (bytes) => editor.open(bytes),
  showAtlas: (wanted) => showAtlas(editor, wanted),
  files: createFileTools(editor),
  search: (query) => timeSearch(editor, query),
  diff: () => timeDiff(editor.program),
  names: createNameTools(editor),
  scene: createSceneTools(editor),
});
