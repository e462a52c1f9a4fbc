import { brickText, type Editor } from 'pixi-masonry';
import { toJavaScript } from './javascript.js';
import { MARKUP } from './markup.js';
import { Runner, type RunState } from './runner.js';
import './stage.css';
import { StageTurtle } from './turtle.js';

const STATUS = {
  ready: 'Press Run to hear it draw.',
  running: 'Running…',
  finished: 'Finished.',
  empty: 'Put some bricks under “when run” first.',
  stopped: 'Stopped.',
};

/** Fills an element with the paper, the output and the code of the editor's program, and Run, Step and Stop. */
export function mountStage(stage: HTMLElement, editor: Editor): void {
  stage.classList.add('stage');
  stage.innerHTML = MARKUP;
  const part = <Type extends Element = HTMLElement>(name: string): Type => stage.querySelector(`.${name}`)!;
  const turtle = new StageTurtle(part<HTMLCanvasElement>('drawing'), part<SVGElement>('sprite'), part('output'));
  const runner = new Runner(editor, turtle, showState);
  let faulty: string | undefined;

  function clearFault(): void {
    if (faulty !== undefined) editor.warn(faulty, undefined);
    faulty = undefined;
  }

  function showFault(brick: string, message: string): void {
    faulty = brick;
    editor.warn(brick, message);
    // A warning shows its text while its brick is selected.
    editor.selection.set([brick]);
  }

  function showState(state: RunState): void {
    const brick = 'brick' in state ? editor.program.get(state.brick) : undefined;
    const words = brick ? brickText(brick) : 'a deleted brick';
    if (state.is === 'failed') part('status').textContent = `Stopped at “${words}”. ${state.message}`;
    else part('status').textContent = state.is === 'paused' ? `Next: ${words}` : STATUS[state.is];
    part('stop').ariaDisabled = String(state.is !== 'running' && state.is !== 'paused');
    stage.dataset.state = state.is;
    if (brick) editor.camera.reveal(brick.id);
    clearFault();
    if (brick && state.is === 'failed') showFault(brick.id, state.message);
  }

  const listing = part<HTMLDetailsElement>('listing');
  function showCode(): void {
    if (listing.open && !stage.hidden) part('code').textContent = toJavaScript(editor.program);
  }

  part('run').onclick = () => runner.run();
  part('step').onclick = () => runner.step();
  part('stop').onclick = () => {
    if (part('stop').ariaDisabled === 'false') runner.stop();
  };
  listing.ontoggle = showCode;
  editor.on('change', ({ origin }) => {
    if (origin === 'load') {
      runner.stop('ready');
      turtle.reset();
    }
    clearFault();
    showCode();
  });
  showState({ is: 'ready' });
}
