import type { ExtensionContext } from '../../editor/api.js';
import { h, textButton } from '../shared/elements.js';
import { withCommands } from '../shared/manifest.js';
import { perEditor } from '../shared/per-editor.js';
import { Notices, TAKE_BACK_KEYS } from './notices.js';
import STYLE from './shell.css?inline';

const noticesOf = perEditor((context) => new Notices(context));

function start(context: ExtensionContext): void {
  context.addStyle(STYLE);
  const notices = noticesOf(context);
  context.addCondition('offer', () => notices.offering);

  let stop = (): void => {};
  const bar = h('progress');
  const button = textButton(context, '', () => stop());
  const progress = context.addElement(h('div', { className: 'progress card', hidden: true }, bar, button));
  context.on('progress', ({ done, cancel }) => {
    Object.assign(bar, { value: done, ariaLabel: context.t('Opening') });
    if (progress.hidden) button.textContent = context.t('Cancel');
    progress.hidden = done >= 1;
    stop = cancel;
  });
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
