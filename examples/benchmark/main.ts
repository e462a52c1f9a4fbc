import { createEditor, type BackEnd, type Editor } from 'pixi-masonry';
import { generateProgram } from '../../playground/generate.js';

const FRAMES = 90;
const form = document.querySelector('form')!;
const table = document.querySelector('tbody')!;
const host = document.getElementById('editor')!;
const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
let editor: Editor | undefined;

/** Takes one step a frame. The time between frames covers script, painting and compositing. */
async function time(step: (part: number) => void): Promise<{ mean: number; p95: number }> {
  const lengths: number[] = [];
  let last = await nextFrame();
  for (let frame = 1; frame <= FRAMES; frame++) {
    step(frame / FRAMES);
    lengths.push(-last + (last = await nextFrame()));
  }
  return {
    mean: lengths.reduce((a, b) => a + b) / FRAMES,
    p95: lengths.sort((a, b) => a - b)[Math.floor(FRAMES * 0.95)]!,
  };
}

/** The editor takes these as it does real input. */
function pointer(type: string, clientX: number, clientY: number): void {
  const canvas = host.firstElementChild!.shadowRoot!.querySelector('canvas')!;
  canvas.dispatchEvent(
    new PointerEvent(type, { clientX, clientY, pointerId: 99, pointerType: 'mouse', isPrimary: true, buttons: 1 }),
  );
}

async function measure(size: number, renderer: BackEnd | 'auto'): Promise<void> {
  editor?.destroy();
  const { camera, program } = (editor = await createEditor(host, { renderer, extensions: [] }));
  const rows: string[][] = [];
  const empty = await time(() => {});
  const document = generateProgram(size);
  const start = performance.now();
  await editor.open(document);
  await editor.settled();
  rows.push(['open', `${Math.round(performance.now() - start)} ms`], ['an empty frame', `${empty.mean.toFixed(1)} ms`]);

  const row = async (name: string, step: (part: number) => void, whole = false): Promise<void> => {
    if (whole) camera.fit();
    else camera.set({ x: -20, y: -20, zoom: 1 });
    await editor!.settled();
    const { mean, p95 } = await time(step);
    rows.push([
      name,
      `${mean.toFixed(1)} ms, ${(mean / empty.mean).toFixed(1)}x an empty frame; 95th percentile ${p95.toFixed(1)} ms`,
    ]);
  };
  await row('pan', () => camera.panBy(14, 8));
  await row('edit', (part) => program.setField('b2', 'value', Math.round(part * FRAMES) ** 3));
  await row('zoom', (part) => camera.set({ zoom: 0.2 ** part }));
  await row('drag', (part) => {
    const { x, y } = editor!.toClient({ x: 8, y: 60 });
    if (part === 1 / FRAMES) pointer('pointerdown', x, y);
    pointer(part < 1 ? 'pointermove' : 'pointerup', x + 40 + 200 * part, y + 60 * part);
  });
  await row('pan, all in view', () => camera.panBy(1, 0), true);

  const { width, height } = host.getBoundingClientRect();
  table.previousElementSibling!.textContent = `${editor.renderer}, ${Math.round(width)}×${Math.round(height)} at pixel ratio ${devicePixelRatio}`;
  for (const cells of rows) {
    const line = table.insertRow();
    for (const text of cells) line.insertCell().textContent = text;
  }
}

form.onsubmit = async (event) => {
  event.preventDefault();
  const choices = new FormData(form);
  table.replaceChildren();
  form.inert = true;
  await measure(Number(choices.get('size')), choices.get('renderer') as BackEnd).finally(() => (form.inert = false));
};
