import { createEditor, standardExtensions, type HeatMap } from 'pixi-masonry';
import { generateGame } from '../../playground/game/generate-game.js';

const editor = await createEditor(document.getElementById('editor')!, { extensions: [] });
await editor.extensions.add(standardExtensions);
const program = generateGame(1_000_000);
const start = performance.now();
await editor.open(program);
await editor.settled();
const seconds = ((performance.now() - start) / 1000).toFixed(1);
await editor.commands.run('atlas', true);
document.querySelector('[role=status]')!.textContent =
  `${editor.program.size.toLocaleString('en')} bricks, opened in ${seconds} s`;

// A real host would give run counts or coverage.
const heat: HeatMap = {
  title: 'Made-up run counts',
  min: 0,
  max: 1000,
  values: ({ stack: { x, y } }) => Math.round(1000 * Math.sin(x + y) ** 8),
};
document.getElementById('atlas')!.onclick = () => editor.commands.run('atlas');
document.getElementById('graph')!.onclick = () => editor.commands.run('graph');
document.getElementById('search')!.onclick = () => editor.commands.run('search', 'set gravity');
document.getElementById('heat')!.onclick = () => editor.commands.run('heat-map', heat);
