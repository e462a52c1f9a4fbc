import { createEditor } from 'pixi-masonry';
import { flower } from './flower.js';
import { interpret, type Step } from './interpreter.js';
import { toJavaScript } from './javascript.js';
import { definitions } from './language.js';
import { Turtle } from './turtle.js';

const byId = (id: string): HTMLElement => document.getElementById(id)!;
const editor = await createEditor(byId('editor'), { definitions });
const turtle = new Turtle(document.querySelector('aside canvas')!, byId('output'));
let running: Generator<Step> | undefined;
let timer: number | undefined;

function stop(): void {
  clearTimeout(timer);
  running = undefined;
  editor.mark('executing', []);
}

/** Goes on to the next statement. Returns nothing at the end. */
function step(): Step | undefined {
  clearTimeout(timer);
  if (!running) turtle.reset();
  running ??= interpret(editor.program, turtle);
  try {
    const next = running.next();
    if (!next.done) {
      editor.mark('executing', [next.value.brick.id]);
      return next.value;
    }
  } catch (error) {
    turtle.print((error as Error).message);
  }
  stop();
}

function run(): void {
  const next = step();
  if (next) timer = window.setTimeout(run, Math.max(25, 1000 * next.rest));
}

byId('run').onclick = run;
byId('step').onclick = step;
byId('stop').onclick = stop;
editor.on('change', () => (byId('code').textContent = toJavaScript(editor.program)));
await editor.open(flower());
