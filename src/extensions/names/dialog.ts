import { MasonryError, type ExtensionContext } from '../../editor/api.js';
import { h, open, textButton } from '../shared/dom.js';
import { perEditor } from '../shared/per-editor.js';
import { topOfView } from '../shared/popup.js';

const WIDTH = 380;

const STYLE = `
.ask { position: fixed; inset: auto; width: min(${WIDTH}px, 100vw - 16px); max-width: none; margin: 0; padding: 0; }
.ask { overflow: auto; scroll-padding-bottom: 64px; overflow-wrap: anywhere; pointer-events: auto; }
.ask::backdrop { background: #0003; }
.ask > form { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; padding: 16px; }
.ask h2 { font-size: 16px; }
.ask p { margin: 0; }
.ask .entry { display: grid; gap: 4px; }
.ask .tick { display: flex; align-items: center; gap: 8px; min-height: var(--target); cursor: pointer; }
.ask .tick > input { flex: none; width: 18px; height: 18px; margin: 0; accent-color: var(--accent); }
.ask .tick > input:focus-visible, .ask .main:focus-visible { outline-offset: 2px; }
.ask fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
.ask legend { padding: 0; }
.ask select { min-height: var(--target); border: 1px solid var(--border); border-radius: 6px; background: var(--panel); }
.ask [aria-invalid='true'] { border-color: var(--error); outline-color: var(--error); }
.ask .buttons { display: flex; flex-wrap: wrap; gap: 8px; }
.ask .buttons.last { position: sticky; bottom: 0; justify-content: end; margin: -8px 0; padding: 8px 0; }
.ask .buttons.last { background: var(--panel); }
.ask .buttons.last > button { justify-content: center; min-width: 80px; }
.ask button.main { color: var(--panel); background: var(--text); font-weight: 600; }
.ask .parts { display: grid; gap: 6px; margin: 0; padding: 0; list-style: none; }
.ask .parts::before { content: attr(aria-label); }
.ask .parts > li { display: flex; align-items: center; gap: 2px; }
.ask .parts input { flex: 1; width: 0; margin-inline-end: 4px; }
.ask .parts .parameter > input { padding-inline: 12px; border-radius: 99px; background: var(--hover); }
.ask .parts .kind { width: 96px; font-size: 12px; }
.ask textarea { resize: vertical; }
.ask .parts select { max-width: 30%; }
`;

/** Why the answers will not do, and the box that is at fault. */
export interface Fault {
  readonly problem: string;
  readonly input?: HTMLInputElement;
}

/** What a dialog asks, and what it does with the answers. */
export interface Question {
  readonly body: readonly (HTMLElement | undefined | false)[];
  /** The label of the button that agrees. */
  readonly agree: string;
  check?(): Fault | undefined;
  /** Runs once the dialog has closed, so that what it announces is heard. */
  act(): void;
}

const showing = perEditor((context) => {
  context.addStyle(STYLE);
  return { end: (): void => {} };
});

/** A control below its label. */
export function entry(label: string, control: HTMLElement): HTMLElement {
  return h('label', { className: 'entry' }, label, control);
}

/** A check box or a radio button before its label. */
export function tick(label: string, control: HTMLInputElement): HTMLElement {
  return h('label', { className: 'tick' }, control, label);
}

/** A box for a name in any script. */
export function nameBox(value: string): HTMLInputElement {
  return h('input', { value, dir: 'auto', spellcheck: false, autocomplete: 'off', autocapitalize: 'off' });
}

function faultOf(question: Question): Fault | undefined {
  try {
    return question.check?.();
  } catch (error) {
    // The host, or another editor, may have taken away what the dialog is about.
    if (error instanceof MasonryError) return { problem: error.message };
    throw error;
  }
}

function position(context: ExtensionContext, { style }: HTMLElement): void {
  const { x, y } = topOfView(context);
  const top = Math.max(8, Math.min(y + 16, innerHeight - 400));
  const left = Math.max(8, Math.min(x - WIDTH / 2, innerWidth - WIDTH - 8));
  Object.assign(style, { left: `${left}px`, top: `${top}px`, maxHeight: `calc(100dvh - ${top + 8}px)` });
}

/** Opens a modal form. Enter agrees, unless there is a fault, which shows in place. Escape changes nothing. */
export function ask({ root }: ExtensionContext, title: string, build: (inner: ExtensionContext) => Question): void {
  const { editor, frame, t } = root;
  showing(root).end();
  const { inner, end } = open(root);
  showing(root).end = end;
  const question = build(inner);
  const message = h('p', { className: 'error', role: 'alert', id: 'fault' });
  const agree = h('button', { type: 'submit', className: 'main' }, question.agree);
  const buttons = h('div', { className: 'buttons last' }, textButton(inner, t('Cancel'), end), agree);
  const form = h('form', {}, h('h2', {}, title), ...question.body, buttons);
  const dialog = h('dialog', { className: 'ask card', ariaLabel: title }, form);
  const keepFocus = (): void => {
    if (!root.signal.aborted && !frame.matches(':focus-within')) editor.focus();
  };
  inner.own(() => {
    dialog.close();
    keepFocus();
  });
  position(root, dialog);
  inner.addElement(dialog, frame).showModal();
  const first = form.querySelector<HTMLElement>('input, textarea');
  (first ?? agree).focus();
  if (first instanceof HTMLInputElement) first.select();
  if (!first) dialog.setAttribute('aria-description', form.querySelector('p')?.textContent ?? '');

  const clear = (): void => {
    message.remove();
    for (const input of form.querySelectorAll('[aria-invalid]')) {
      input.ariaInvalid = null;
      input.removeAttribute('aria-describedby');
    }
  };
  const show = ({ problem, input }: Fault): void => {
    message.textContent = problem;
    (input?.closest('form > *') ?? buttons.previousElementSibling)!.after(message);
    input?.setAttribute('aria-invalid', 'true');
    input?.setAttribute('aria-describedby', message.id);
    input?.focus();
    input?.select();
  };
  inner.listen(form, 'input', clear);
  inner.listen(form, 'submit', (event) => {
    event.preventDefault();
    clear();
    const fault = faultOf(question);
    if (fault) return show(fault);
    end();
    question.act();
    keepFocus();
  });
  // The editor's keys and clipboard must not act on the program behind.
  for (const type of ['keydown', 'cut', 'copy', 'paste'] as const)
    inner.listen(dialog, type, (event) => event.stopPropagation());
  inner.listen(dialog, 'close', end);
  inner.on('change', ({ origin }) => origin === 'load' && end());
  inner.on('options', () => editor.readOnly && end());
}
