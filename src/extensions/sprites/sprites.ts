import type { Extension, ExtensionContext } from '../../editor/api.js';
import { ICONS } from '../shared/icons.js';
import { withCommands, type CommandTable } from '../shared/manifest.js';

type Code = typeof import('./sprites-panel.js');

const MARGIN = 16;
const ON_PROJECT = ['sprites', 'editable', '!moving'];

/** The code is fetched when the first Scratch project opens. */
function withCode(run: (code: Code, context: ExtensionContext) => unknown): CommandTable[string]['run'] {
  return async (context) => run(await import('./sprites-panel.js'), context);
}

function start(context: ExtensionContext): void {
  const { editor } = context;
  const { program, panels } = editor;
  const hasSprites = (): boolean => program.sourceFormat === 'scratch' && program.groups.length > 0;
  const follow = async (): Promise<void> => {
    if (!hasSprites()) return panels.close('sprites');
    if (!panels.isOpen('sprites')) await panels.open('sprites');
  };
  context.addCondition('sprites', hasSprites);
  context.on('change', follow);
  context.on('open', () => {
    // With no script to show, the view would start on the stage while the palette is a sprite's.
    const frame = program.groups.find(({ id }) => id === editor.group.current);
    if (frame && hasSprites() && program.size === 0) editor.camera.set({ x: frame.x - MARGIN, y: frame.y - MARGIN });
  });
  // A panel cannot open while its extension is still starting.
  queueMicrotask(context.guard(follow));
}

function panel(context: ExtensionContext, element: HTMLElement): void {
  element.classList.add('sprites');
  const fill = async (): Promise<void> => {
    const code = await import('./sprites-panel.js');
    if (!context.signal.aborted) await code.fillPanel(context, element);
  };
  void context.guard(fill)();
}

/** The sprites of a Scratch project: their list, the palette and menus of the current one, and edits to them. */
export const sprites: Extension = withCommands(
  'sprites',
  {
    sprites: {
      title: 'Go to the list of sprites',
      keys: ['Shift+s'],
      when: ['sprites', '!moving'],
      run: withCode((code, context) => code.focusList(context)),
    },
    'add-sprite': { title: 'Add a sprite', when: ON_PROJECT, run: withCode((code, context) => code.add(context)) },
    'rename-sprite': {
      title: 'Rename the sprite',
      when: [...ON_PROJECT, 'sprite'],
      run: withCode((code, context) => code.rename(context)),
    },
    'duplicate-sprite': {
      title: 'Duplicate the sprite',
      when: [...ON_PROJECT, 'sprite'],
      run: withCode((code, context) => code.duplicate(context)),
    },
    'delete-sprite': {
      title: 'Delete the sprite',
      when: [...ON_PROJECT, 'sprite', 'groups'],
      run: withCode((code, context) => code.remove(context)),
    },
  },
  { start, panels: { sprites: panel } },
  {
    requires: ['map'],
    icons: { ...ICONS, plus: 'M12 5v14M5 12h14', alone: 'M2 12c5-9 15-9 20 0-5 9-15 9-20 0M12 9a3 3 0 1 0 .01 0' },
    contributes: { panels: [{ id: 'sprites', title: 'Sprites', place: 'bottom', bare: true }] },
  },
);
