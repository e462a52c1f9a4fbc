import type { ExtensionContext } from '../../editor/api.js';
import { h, textButton } from '../shared/dom.js';
import { withCommands } from '../shared/manifest.js';
import { perEditor } from '../shared/per-editor.js';
import { Notices, TAKE_BACK_KEYS } from './notices.js';
import { REFUSALS_SPANISH } from './spanish-refusals.js';

const STYLE = `
.spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.hint { margin: 0; padding: 8px 12px; color: color-mix(in srgb, var(--text) 75%, var(--panel)); }
.card, .popup { color: var(--text); background: var(--panel); border: 1px solid var(--border); border-radius: 8px; box-shadow: 0 4px 16px #0003; }
.popup { position: fixed; inset: 0 auto auto 0; display: flex; flex-direction: column; margin: 0; padding: 4px; max-width: min(440px, 100vw - 16px); overflow: auto; pointer-events: auto; }
.popup.wide { width: 440px; }
.popup > input { margin-bottom: 4px; }
input:not([type]), input[type='search'], textarea { min-width: 0; min-height: var(--target); padding: 4px 8px; border: 1px solid var(--border); border-radius: 6px; background: var(--panel); }
::placeholder { color: color-mix(in srgb, var(--text) 70%, var(--panel)); opacity: 1; }
@media (pointer: coarse) { input, textarea { font-size: 16px !important; } }
button.plain { border: 1px solid var(--border); }
button.plain[aria-pressed='true'] { border-color: var(--accent); }
kbd { margin-inline-start: auto; padding-inline-start: 24px; font: 12px var(--font); opacity: 0.8; white-space: nowrap; }
.choices { min-width: 120px; overflow: auto; outline: none; }
.choices > div { display: flex; align-items: center; min-height: var(--target); padding: 2px 10px; border-radius: 6px; cursor: pointer; overflow-wrap: anywhere; }
.choices > div:hover, .choices > [aria-selected='true'] { background: var(--hover); }
.choices > [aria-selected='true'] { outline: 2px solid var(--accent); outline-offset: -2px; }
.bar { display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 6px; padding: 4px 8px 8px; }
.row { flex: none; width: 100%; padding-block: 4px; border-radius: 0; overflow-wrap: anywhere; }
.error { color: var(--error); }
.view > .toasts { position: absolute; inset: auto 8px 20px; z-index: 3; display: grid; justify-items: center; gap: 6px; pointer-events: none; }
.toasts > .card { display: flex; align-items: center; gap: 8px; max-width: 520px; padding: 2px 2px 2px 12px; overflow-wrap: anywhere; pointer-events: auto; }
.toasts { container: toasts / inline-size; }
@container toasts (width < 280px) { .toasts > .card:has(> .plain) { flex-wrap: wrap; gap: 2px; padding: 6px 2px 2px 8px; } }
.toasts button { flex: none; }
.toasts button.plain { margin-inline-start: auto; font-weight: 600; }
.toasts > .warning { border-color: var(--error); }
.view > .progress { position: absolute; top: 12px; left: 50%; z-index: 3; display: flex; align-items: center; gap: 8px; padding: 4px 4px 4px 12px; translate: -50%; }
.progress > progress { width: min(200px, 30cqw); accent-color: var(--accent); }
`;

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
  { contributes: { translations: [{ id: 'masonry', locale: 'es', strings: REFUSALS_SPANISH }] } },
);
