import { valueText, type ExtensionContext, type FieldEdit } from '../../editor/api.js';
import { isolate, windowOf } from '../../editor/unpublished.js';
import { wayOf } from './direction.js';
import { h } from './elements.js';
import { isShortcut } from './keys.js';
import { holdText } from './line-breaks.js';
import { judge, type Parsed } from './parse-value.js';
import { wordsOf } from './words.js';

function problemOf(parsed: Parsed): string | undefined {
  return 'problem' in parsed ? parsed.problem : undefined;
}

/** What a screen reader calls the editor of a field. */
export function labelOf({ t }: ExtensionContext, { brick, field }: FieldEdit): string {
  return t('{field} of {brick}', {
    field: field.name,
    brick: wordsOf(brick.shadow && brick.parent ? brick.parent : brick, t),
  });
}

/** Makes a box follow its text where CSS has no `field-sizing`, which overrules these. */
function fitToText(box: HTMLInputElement | HTMLTextAreaElement): void {
  const lines = box.value.split('\n');
  const longest = lines.reduce((most, line) => Math.max(most, line.length), 1);
  if ('rows' in box) Object.assign(box, { rows: lines.length, cols: longest });
  else box.size = longest;
}

/** Has a box read as its text will on the brick. */
function orient({ editor }: ExtensionContext, box: HTMLInputElement | HTMLTextAreaElement): void {
  const fromRight = wayOf(editor) < 0 && isolate(box.value) !== box.value;
  box.dir = fromRight ? 'rtl' : 'auto';
  box.style.unicodeBidi = fromRight ? 'isolate' : '';
}

/** A text box over the field. Enter or leaving it commits, and Escape cancels. `helper` sets the text another way. */
export function textBox(
  context: ExtensionContext,
  edit: FieldEdit,
  parse: (text: string) => Parsed,
  helper?: HTMLInputElement,
): HTMLInputElement | HTMLTextAreaElement {
  const { element, field, commit, cancel } = edit;
  // The value is edited, and not the label of an option that has it.
  const initial = valueText({ ...field, options: undefined }, edit.value);
  // A one-line box would drop line breaks.
  const multiline = field.multiline === true || /[\r\n]/.test(initial);
  // A soft keyboard has no Shift+Enter, so there Enter starts a new line.
  const enterBreaks = multiline && windowOf(context.view).matchMedia('(pointer: coarse)').matches;
  const input = multiline ? h('textarea') : h('input');
  const read = holdText(context, input, initial);
  fitToText(input);
  orient(context, input);
  Object.assign(input, {
    ariaLabel: labelOf(context, edit),
    spellcheck: false,
    enterKeyHint: enterBreaks ? 'enter' : 'done',
  });
  const message = h('div', { className: 'error', role: 'alert', hidden: true });
  const under = h('div', { className: 'under card', tabIndex: -1 }, helper, message);
  element.append(h('div', { className: 'box' }, input), under);
  // A press on the card, or in Safari on its helper, would otherwise focus the view and so end the edit.
  context.listen(under, 'focus', () => input.focus({ preventScroll: true }));

  const finish = (leaving: boolean): void => {
    if (read() === initial) return cancel();
    const parsed = parse(read());
    const problem = problemOf('value' in parsed ? judge(edit, parsed.value) : parsed);
    // Committing applies what the host's rule makes of the value.
    if ('value' in parsed && problem === undefined) return commit(parsed.value);
    input.ariaInvalid = 'true';
    Object.assign(message, { hidden: false, textContent: problem });
    if (!leaving) return;
    cancel();
    context.notify(problem!, 'info');
  };
  const typed = (): void => {
    fitToText(input);
    orient(context, input);
    message.hidden = true;
    input.ariaInvalid = null;
    const parsed = read() === initial ? undefined : parse(read());
    edit.draft?.(parsed && 'value' in parsed ? parsed.value : undefined);
  };
  context.listen(input, 'input', () => {
    typed();
    if (helper) helper.value = input.value;
  });
  context.listen(element, 'keydown', (event) => {
    // Safari ends a composition before it sends the key that confirmed it, which has the code 229.
    if (event.isComposing || event.keyCode === 229) return;
    if (isShortcut(event, 's')) {
      finish(false);
      // The key goes on to save, unless that would leave out what was typed.
      if (!message.hidden) event.preventDefault();
      return;
    }
    if (event.key !== 'Escape' && (event.key !== 'Enter' || enterBreaks || (multiline && event.shiftKey))) return;
    event.preventDefault();
    if (event.key === 'Escape') cancel();
    else finish(false);
  });
  context.listen(element, 'focusout', ({ relatedTarget }) => {
    // The window itself loses the focus to an input method or a colour dialog.
    if (!element.contains(relatedTarget as Node | null) && element.ownerDocument.hasFocus()) finish(true);
  });
  if (helper) {
    Object.assign(helper, { value: initial, ariaLabel: input.ariaLabel });
    context.listen(helper, 'input', () => {
      input.value = helper.value;
      typed();
    });
  }
  input.focus({ preventScroll: true });
  input.select();
  return input;
}
