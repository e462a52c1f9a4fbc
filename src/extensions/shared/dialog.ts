import { MasonryError, type ExtensionContext } from '../../editor/api.js';
import { windowOf } from '../../editor/unpublished.js';
import { h, textButton } from './elements.js';
import { open } from './lifetimes.js';
import { perEditor } from './per-editor.js';
import { topOfView } from './popup.js';
import STYLE from './dialog.css?inline';

const WIDTH = 380;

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
  const { innerWidth, innerHeight } = windowOf(context.view);
  const top = Math.max(8, Math.min(y + 16, innerHeight - 400));
  const left = Math.max(8, Math.min(x - WIDTH / 2, innerWidth - WIDTH - 8));
  Object.assign(style, { left: `${left}px`, top: `${top}px`, maxHeight: `calc(100dvh - ${top + 8}px)` });
}

/** Opens a modal form. Enter agrees, unless there is a fault, which shows in place. Escape changes nothing. Returns its life. */
export function ask(
  { root }: ExtensionContext,
  title: string,
  build: (inner: ExtensionContext) => Question,
): ReturnType<typeof open> {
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
  dialog.style.width = `min(${WIDTH}px, 100vw - 16px)`;
  const keepFocus = (): void => {
    if (!root.signal.aborted && !frame.matches(':focus-within')) editor.focus();
  };
  inner.own(() => {
    dialog.close();
    keepFocus();
  });
  position(root, dialog);
  inner.addElement(dialog, frame).showModal();
  const first = form.querySelector<HTMLInputElement>('input, textarea');
  (first ?? agree).focus();
  if (first?.matches('input')) first.select();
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
  return { inner, end };
}
