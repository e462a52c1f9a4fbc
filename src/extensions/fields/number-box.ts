import type { ExtensionContext, FieldEdit } from '../../editor/api.js';
import { parseNumber, stepNumber } from '../shared/number-text.js';
import { textBox } from '../shared/text-box.js';

/** A text box for a number, which the up and down arrows step. */
export function numberBox(
  context: ExtensionContext,
  edit: FieldEdit,
  slider?: HTMLInputElement,
): HTMLInputElement | HTMLTextAreaElement {
  const { min = -Infinity } = edit.field;
  const input = textBox(context, edit, (typed) => parseNumber(context, edit, typed), slider);
  // A phone's keypad for decimals has no minus sign.
  if (min >= 0) input.inputMode = 'decimal';
  context.listen(input, 'keydown', (event) => {
    const by = ({ ArrowUp: 1, ArrowDown: -1 } as const)[event.key];
    // An input method picks among its candidates with these keys.
    const stepped = by && !event.isComposing ? stepNumber(edit, input.value, by) : undefined;
    if (stepped === undefined) return;
    event.preventDefault();
    input.value = stepped;
    input.dispatchEvent(new Event('input'));
  });
  return input;
}
