import type { Container } from 'pixi.js';
import type { ExtensionContext } from '../../editor/api.js';
import { groupAt } from '../shared/groups.js';
import { withCommands } from '../shared/manifest.js';
import { perEditor } from '../shared/per-editor.js';
import { drawPins } from '../shared/pins.js';
import { toView } from '../shared/view-rect.js';
import { drawFrames, framesOf } from './frames.js';
import { Labels } from './labels.js';
import { Minimap } from './minimap.js';
import { stackNames } from './stack-names.js';

const TITLE = 15;

const minimapOf = perEditor((context) => new Minimap(context));

function drawNames(context: ExtensionContext, layer: Container): () => void {
  const { editor } = context;
  const labels = new Labels(editor, layer, context.view.ownerDocument);
  const groups = framesOf(context);
  const offerStacks = stackNames(context, labels);
  return () => {
    const { view, zoom } = editor.camera;
    labels.begin();
    for (const frame of groups.frames) {
      const { x, y, width, height } = toView(editor, frame);
      if (x > view.width * zoom || y > view.height * zoom || x + width < 0 || y + height < 0) continue;
      // A title stays in view for as long as its frame does. From far out it sits on top of the frame.
      const inset = zoom > 0.6 ? 12 * zoom : 0;
      labels.offer(frame.id, () => frame.title, Math.max(6, x + inset), Math.max(6, inset ? y + inset : y - 26), TITLE);
    }
    offerStacks();
    labels.end();
    if (labels.deferred) context.redraw();
  };
}

/** Groups that the user has hidden come back when the command that would show them goes. */
const chosen = perEditor(({ editor: { group }, own }) => {
  const state = { alone: false };
  own(() => {
    if (state.alone && group.alone) group.set(group.current, { alone: false });
  });
  return state;
});

function toggleAlone(context: ExtensionContext): void {
  const { editor, notify, t } = context;
  const { group, program, camera } = editor;
  const frame = program.groups.find(({ id }) => id === group.current)!;
  group.set(frame.id, { alone: !group.alone });
  chosen(context).alone = group.alone;
  const { x, y, width, height } = camera.view;
  if (frame.x > x + width || frame.y > y + height || frame.x + frame.width < x || frame.y + frame.height < y)
    camera.fit({ area: frame });
  notify(group.alone ? t('Showing only {name}', { name: frame.title }) : t('Showing all groups'));
}

function start(context: ExtensionContext): void {
  const { editor } = context;
  context.addCondition('groups', () => editor.program.groups.length > 1);
  context.addCondition('isolable', () => editor.program.groups.length > 1 || editor.group.alone);
  context.on('click', ({ brick, world, shiftKey }) => {
    if (!brick && !shiftKey) editor.group.set(groupAt(editor, world));
  });
}

/** The frames of groups, names that can be read from any distance, and the minimap. */
export const map = withCommands(
  'map',
  {
    minimap: {
      title: 'Show or hide the minimap',
      run(context) {
        minimapOf(context).wanted = !minimapOf(context).shown;
        context.redraw();
      },
    },
    'show-alone': {
      title: 'Show this group alone, or all',
      menu: 530,
      when: ['isolable', '!moving'],
      run: toggleAlone,
    },
    'minimap-travel': {
      title: 'Travel by the minimap',
      keys: ['v'],
      when: ['bricks', '!moving'],
      run: (context) => minimapOf(context).focus(),
    },
  },
  {
    start,
    overlays: {
      frames: drawFrames,
      pins: drawPins,
      names: drawNames,
      minimap: (context) => () => minimapOf(context).draw(),
    },
  },
  {
    contributes: { overlays: [{ id: 'frames', behind: true }, { id: 'pins' }, { id: 'names' }, { id: 'minimap' }] },
  },
);
