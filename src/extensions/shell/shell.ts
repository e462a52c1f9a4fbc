import type { ExtensionContext } from '../../editor/api.js';
import { h, textButton } from '../shared/elements.js';
import { withCommands } from '../shared/manifest.js';
import { perEditor } from '../shared/per-editor.js';
import { progressBars, type Progress } from '../shared/progress.js';
import { Notices, TAKE_BACK_KEYS } from './notices.js';
import STYLE from './shell.css?inline';

const noticesOf = perEditor((context) => new Notices(context));

function start(context: ExtensionContext): void {
  context.addStyle(STYLE);
  const notices = noticesOf(context);
  context.addCondition('offer', () => notices.offering);
  showProgress(context);
}

/** Of several tasks at once, the bar shows the one that began last. */
function showProgress(context: ExtensionContext): void {
  const { editor, t } = context;
  const tasks = new Map<unknown, Progress>();
  let shown: Progress | undefined;
  const label = h('span', { ariaHidden: 'true' });
  const bar = h('progress');
  const button = textButton(context, '', () => shown?.cancel());
  const card = context.addElement(h('div', { className: 'progress card', hidden: true }, label, bar, button));
  const show = (progress: Progress): void => {
    if (progress.done < 1) tasks.set(progress.cancel, progress);
    else tasks.delete(progress.cancel);
    shown = [...tasks.values()].at(-1);
    if (shown && card.hidden) button.textContent = t('Cancel');
    card.hidden = !shown;
    if (!shown) return;
    if (bar.ariaLabel !== shown.label) label.textContent = bar.ariaLabel = shown.label;
    bar.value = shown.done;
  };
  progressBars.set(editor, show);
  context.own(() => progressBars.delete(editor));
  context.on('progress', ({ task, done, cancel }) =>
    show({ label: task === 'open' ? t('Opening') : t('Saving'), done, cancel }),
  );
}

/** The styles that the standard extensions share, and the places where notices and progress show. */
export const shell = withCommands(
  'shell',
  {
    'take-back': {
      title: 'Take back',
      keys: [TAKE_BACK_KEYS],
      when: ['editable', 'offer', '!moving'],
      run: (context) => noticesOf(context).takeOffer(),
    },
  },
  { start },
);
