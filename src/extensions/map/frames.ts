import { Graphics, type Container } from 'pixi.js';
import type { Editor, ExtensionContext, Group } from '../../editor/api.js';
import { perEditor } from '../shared/per-editor.js';
import { toView } from '../shared/view-rect.js';

const MARGIN = 16;

/** A stored document's frames may be too small for its stacks. So each is drawn around them. */
function overflowOf({ program, layout }: Editor): Map<string, Group> {
  const frames = new Map(program.groups.map((group) => [group.id, group]));
  for (const { group = '', bricks } of frames.size > 0 ? program.stacks : []) {
    const frame = frames.get(group);
    if (!frame) continue;
    const rect = layout.stackRect(bricks[0]!.id);
    const [x, y] = [Math.min(frame.x, rect.x - MARGIN), Math.min(frame.y, rect.y - MARGIN)];
    const right = Math.max(frame.x + frame.width, rect.x + rect.width + MARGIN);
    const bottom = Math.max(frame.y + frame.height, rect.y + rect.height + MARGIN);
    frames.set(group, { ...frame, x, y, width: right - x, height: bottom - y });
  }
  return frames;
}

/** The groups that show, each around its stacks, the largest first. */
export const framesOf = perEditor((context) => {
  const { editor } = context;
  const state = { frames: [] as Group[] };
  let measured: Group[] = [];
  let { groups } = editor.program;
  const filter = (): void => {
    state.frames = measured.filter(({ id }) => editor.group.shows({ group: id }));
    context.redraw();
  };
  const measure = (): void => {
    ({ groups } = editor.program);
    measured = [...overflowOf(editor).values()].sort((a, b) => b.width * b.height - a.width * a.height);
    filter();
  };
  context.on('change', () => {
    if (groups !== editor.program.groups && groups.length + editor.program.groups.length > 0) measure();
  });
  context.on('group', filter);
  measure();
  return state;
});

export function drawFrames(context: ExtensionContext, layer: Container): () => void {
  const { editor } = context;
  const sheet = layer.addChild(new Graphics());
  const state = framesOf(context);
  let drawn: unknown[] = [];
  return () => {
    sheet.visible = state.frames.length > 0;
    if (!sheet.visible) return;
    const { view, zoom } = editor.camera;
    const { panel, border, accent } = editor.resolvedTheme;
    // Drawing frames again would have all that lies on them shown again.
    const wanted = [...Object.values(view), zoom, state.frames, editor.resolvedTheme, editor.group.current];
    if (wanted.every((value, index) => value === drawn[index])) return;
    drawn = wanted;
    sheet.clear();
    for (const frame of state.frames) {
      const { x, y, width, height } = toView(editor, frame);
      // Cut to a little beyond the view, so that nothing drawn grows with the frame.
      const [left, top] = [Math.max(-20, Math.round(x)), Math.max(-20, Math.round(y))];
      const [right, bottom] = [
        Math.min(view.width * zoom + 20, Math.round(x + width)),
        Math.min(view.height * zoom + 20, Math.round(y + height)),
      ];
      if (right <= left || bottom <= top) continue;
      sheet
        .roundRect(left + 0.5, top + 0.5, right - left, bottom - top, Math.min(12, 12 * zoom))
        .fill(panel)
        .stroke(frame.id === editor.group.current ? { color: accent, width: 2 } : { color: border, width: 1 });
    }
  };
}
