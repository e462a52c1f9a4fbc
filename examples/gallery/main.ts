import { createEditor, standardExtensions } from 'pixi-masonry';
import { definitions } from './definitions.js';
import { guides } from './guides.js';
import { show } from './show.js';

const editor = await createEditor(document.getElementById('editor')!, { definitions, extensions: [] });
// Unlike `createEditor`, `add` waits for extensions however slow the network is.
await editor.extensions.add([standardExtensions, guides]);
editor.extensions.disable('guides');
editor.extensions.disable('masonry.problems');
show(editor);
editor.camera.fit();

const themes = editor.extensions.contributions('themes');
const select = document.querySelector('select')!;
const [showGuides, shadow] = document.querySelectorAll('input');
select.append(...themes.map(({ item, t }) => new Option(t(item.title), item.id)));
select.value = editor.resolvedTheme.dark ? 'dark' : 'light';
select.onchange = shadow!.onchange = () =>
  (editor.theme = { ...themes[select.selectedIndex]!.item.theme, dropShadow: shadow!.checked });
showGuides!.onchange = () =>
  showGuides!.checked ? editor.extensions.enable('guides') : editor.extensions.disable('guides');
