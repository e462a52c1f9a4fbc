import type { Check, ExtensionContext } from '../../editor/api.js';
import { withCommands } from '../shared/manifest.js';
import { perEditor } from '../shared/per-editor.js';
import { badges } from './badges.js';
import { checkBrick, checkSuspended } from './brick-check.js';
import { switchRule } from './found.js';
import { warningTip } from './warning-tip.js';
import STYLE from './problems.css?inline';

const loaded = perEditor((): { analysis?: typeof import('./program-check.js') } => ({}));

const check: Check = {
  async prepare(context) {
    const { program } = context.editor;
    // If the code cannot be fetched, the other checks go on, and the next run tries again.
    loaded(context).analysis ??= await import('./program-check.js').catch(() => undefined);
    // Menus and the palette wait for the same index, so they share its slices.
    if (program.definitions.some(({ symbols }) => symbols)) await program.names.ready();
  },
  brick: checkBrick,
  suspended: checkSuspended,
  whole: (context) => loaded(context).analysis?.checkProgram(context) ?? [],
};

async function panel(context: ExtensionContext, element: HTMLElement): Promise<void> {
  const { showProblems } = await import('./problems-panel.js');
  if (!context.signal.aborted) showProblems(context, element);
}

async function togglePanel({ editor, frame }: ExtensionContext): Promise<void> {
  await editor.panels.toggle('problems');
  await import('./problems-panel.js');
  const list = frame.querySelector('[data-panel=problems]');
  (list?.querySelector<HTMLElement>('.problem') ?? list?.querySelector<HTMLElement>('.fold'))?.focus();
}

/** Lists what the checks and the readers report, and puts a badge on each brick that has a fault. */
export const problems = withCommands(
  'problems',
  {
    problems: { title: 'Problems', icon: 'warning', keys: ['Mod+Shift+m'], toolbar: 500, run: togglePanel },
    'switch-rule': {
      title: 'Switch a check off or on',
      async run(context, argument) {
        const { rule, on } = (argument ?? {}) as { rule?: unknown; on?: unknown };
        if (typeof rule === 'string') switchRule(context, rule, on === true);
        else if (!context.editor.panels.isOpen('problems')) await togglePanel(context);
      },
    },
  },
  {
    start: (context) => void context.addStyle(STYLE),
    overlays: { badges, warning: warningTip },
    panels: { problems: panel },
    checks: { bricks: check },
  },
  {
    contributes: {
      overlays: [{ id: 'badges' }, { id: 'warning' }],
      checks: [{ id: 'bricks' }],
      panels: [{ id: 'problems', title: 'Problems', place: 'right' }],
    },
  },
);
