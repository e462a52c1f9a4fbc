import type { ExtensionCode, ExtensionContext, FieldEdit } from '../../../editor/api.js';
import { h } from '../../shared/elements.js';
import { parseNumber } from '../../shared/number-text.js';
import { numberBox } from '../number-box.js';
import { angleFace } from './face.js';
import { directionOf, numberIn, scaleOf, settle, valueTowards, type Scale } from './scale.js';
import STYLE from './angle.css?inline';

const MAX_TICKS = 120;
/** How many of the dial's steps a key goes. */
const STEPS: Readonly<Record<string, number>> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 6,
  PageDown: -6,
};

/** A line from the middle of the dial, to be turned. */
function spoke(className: string, scale: Scale, value: number): HTMLElement {
  const element = h('div', { className });
  point(element, scale, value);
  return element;
}

function point({ style }: HTMLElement, scale: Scale, value: number): void {
  const { x, y } = directionOf(scale, value);
  style.rotate = `${Math.atan2(y, x)}rad`;
}

function ticks(className: string, scale: Scale, every: number): HTMLElement[] {
  const count = Math.ceil(scale.turn / every);
  if (!(count > 0 && count <= MAX_TICKS)) return [];
  const first = Math.ceil(scale.displayMin / every);
  return Array.from({ length: count }, (_, index) => spoke(className, scale, (first + index) * every));
}

/** The number's own box, with a dial below it. */
function editAngle(context: ExtensionContext, edit: FieldEdit): void {
  const { field, element } = edit;
  const scale = scaleOf(field);
  const input = numberBox(context, edit);
  const hand = spoke('hand', scale, 0);
  const dial = h(
    'div',
    { className: 'dial', role: 'slider', tabIndex: 0, ariaLabel: input.ariaLabel },
    ...ticks('mark', scale, scale.minorTick),
    ...ticks('mark major', scale, scale.majorTick),
    hand,
  );
  dial.ariaValueMin = String(field.min ?? scale.displayMin);
  dial.ariaValueMax = String(field.max ?? scale.displayMin + scale.turn);
  element.querySelector('.under')!.prepend(dial);

  const show = (): void => {
    const value = numberIn(input.value);
    hand.hidden = value === undefined;
    dial.ariaValueNow = String(value ?? 0);
    dial.ariaValueText = value === undefined ? input.value || context.t('blank') : `${value}${scale.symbol}`;
    point(hand, scale, value ?? 0);
  };
  const turnTo = (value: number): void => {
    input.value = String(settle(field, value));
    input.dispatchEvent(new Event('input'));
  };
  const follow = ({ clientX, clientY }: PointerEvent): void => {
    const { left, top, width, height } = dial.getBoundingClientRect();
    turnTo(valueTowards(scale, { x: clientX - left - width / 2, y: clientY - top - height / 2 }));
  };
  show();
  context.listen(input, 'input', show);
  context.listen(dial, 'pointerdown', (event) => {
    if (event.button !== 0) return;
    dial.setPointerCapture(event.pointerId);
    follow(event);
  });
  context.listen(dial, 'pointermove', (event) => dial.hasPointerCapture(event.pointerId) && follow(event));
  context.listen(dial, 'pointerup', ({ pointerId }) => {
    if (!dial.hasPointerCapture(pointerId)) return;
    const parsed = parseNumber(context, edit, input.value);
    if ('value' in parsed) edit.commit(parsed.value);
  });
  context.listen(dial, 'keydown', (event) => {
    const steps = STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    turnTo((numberIn(input.value) ?? 0) + steps * scale.snap);
  });
}

export default {
  start: (context) => void context.addStyle(STYLE),
  fieldFaces: { angle: angleFace },
  fieldEditors: { angle: editAngle },
} satisfies ExtensionCode;
