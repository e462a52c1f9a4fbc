import type { Editor } from 'pixi-masonry';

/** A message that points at a brick. It follows the camera, and goes at the next edit. */
export interface Bubble {
  show(brick: string, message: string): void;
  hide(): void;
}

export function createBubble(editor: Editor, element: HTMLElement): Bubble {
  let target: string | undefined;

  function place(): void {
    if (target === undefined) return;
    const { left, bottom } = editor.rectOf(target);
    const { x, y, width, height } = editor.camera.view;
    const from = editor.toClient({ x, y });
    const to = editor.toClient({ x: x + width, y: y + height });
    element.hidden = left < from.x || left > to.x || bottom < from.y || bottom > to.y;
    element.style.left = `${left}px`;
    element.style.top = `${bottom}px`;
  }

  function show(brick: string, message: string): void {
    target = brick;
    element.textContent = message;
    editor.mark('highlighted', [brick]);
    place();
  }

  function hide(): void {
    if (target === undefined) return;
    target = undefined;
    element.hidden = true;
    editor.mark('highlighted', []);
  }

  editor.on('camera', place);
  editor.on('change', hide);
  editor.on('move', hide);
  return { show, hide };
}
