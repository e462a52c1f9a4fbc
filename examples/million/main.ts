import { createEditor, type HeatMap } from 'pixi-masonry';
import { generateProgram } from '../../playground/generate.js';

const editor = await createEditor(document.getElementById('editor')!);
await editor.settled();
const program = generateProgram(1_000_000);
const start = performance.now();
await editor.open(program);
editor.camera.fit();
await editor.settled();
const seconds = ((performance.now() - start) / 1000).toFixed(1);
document.querySelector('[role=status]')!.textContent =
  `${editor.program.size.toLocaleString('en')} bricks, opened in ${seconds} s`;

// A real host would give run counts or coverage.
const heat: HeatMap = {
  title: 'Made-up run counts',
  min: 0,
  max: 1000,
  values: ({ stack: { x, y } }) => Math.round(500 + 500 * Math.sin(x / 9000) * Math.cos(y / 11000)),
};
document.getElementById('heat')!.onclick = () => editor.commands.run('heat-map', heat);
document.getElementById('search')!.onclick = () => editor.commands.run('search', '777');
document.getElementById('fit')!.onclick = () => editor.camera.fit({ animate: true });
