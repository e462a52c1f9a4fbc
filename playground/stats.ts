import type { Editor } from 'pixi-masonry';
import { element } from './element.js';

/** Slow enough to read, and to add next to nothing to the frames that it reports on. */
const REFRESH_MS = 250;

/** Wires up the button that shows the editor's counters in the header. */
export function offerStats(editor: Pick<Editor, 'stats' | 'renderer'>): void {
  const button = element('show-stats');
  const panel = element('stats');
  let timer: ReturnType<typeof setInterval> | undefined;

  function refresh(): void {
    const { frameTime, bricksMounted, bricksLaidOut } = editor.stats;
    element('frame-time').textContent = `${frameTime.toFixed(1)} ms`;
    element('bricks-mounted').textContent = bricksMounted.toLocaleString('en');
    element('bricks-laid-out').textContent = bricksLaidOut.toLocaleString('en');
  }

  element('renderer').textContent = editor.renderer === 'webgl' ? 'WebGL' : 'canvas';
  button.addEventListener('click', () => {
    panel.hidden = !panel.hidden;
    button.setAttribute('aria-pressed', String(!panel.hidden));
    if (panel.hidden) return clearInterval(timer);
    refresh();
    timer = setInterval(refresh, REFRESH_MS);
  });
}
