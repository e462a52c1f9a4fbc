import type { ExtensionContext, Point } from '../../editor/api.js';
import { fromStart, wayOf } from '../shared/direction.js';
import { arrowStep, isShortcut } from '../shared/keys.js';
import { neighbourOf, type Place } from './places.js';

/** Milliseconds without a turn of the wheel before it zooms again. */
const WHEEL_REST = 250;
/** The commands whose plain keys work in the atlas too. The others act on bricks that are out of sight. */
const PASSED: Readonly<Record<string, string>> = {
  h: 'heat-map',
  l: 'graph',
  o: 'outline',
  ']': 'next-difference',
  '[': 'previous-difference',
  '?': 'keys',
  F1: 'commands',
};

/** What the keys and the pointer act on. */
export interface Steered {
  readonly places: readonly Place[];
  readonly cursor: Place | undefined;
  placeAt(point: Point): Place | undefined;
  placeOf(target: EventTarget | null): Place | undefined;
  point(place: Place | undefined): void;
  hover(place: Place | undefined): void;
  /** Travels to a stack, or zooms into what is more than one. */
  choose(place: Place, point?: Point): void;
  enter(place: Place | undefined): void;
  /** Returns false if the whole program shows already. */
  leave(depth: number): boolean;
  save(): void;
  close(): void;
}

export function listenToKeys(context: ExtensionContext, whole: HTMLElement, list: HTMLElement, view: Steered): void {
  const { editor } = context;
  const actionOf = (key: string, inList: boolean): (() => unknown) | undefined => {
    const { places, cursor } = view;
    if (key === 'Escape') return () => view.leave(-1) || view.close();
    if (key === 'a') return () => view.close();
    if (key === 's') return () => view.save();
    if (key === '+' || key === '=') return () => view.enter(cursor);
    if (key === '-' || key === 'Backspace') return () => view.leave(-1);
    if (key === '0') return () => view.leave(0);
    const command = PASSED[key];
    if (command) return () => editor.commands.isEnabled(command) && editor.commands.run(command);
    if (!inList || !cursor) return undefined;
    if (key === 'Enter' || key === ' ') return () => view.choose(cursor);
    const step = arrowStep(key);
    if (step) return () => view.point(neighbourOf(places, cursor, [step[0] * wayOf(editor), step[1]]) ?? cursor);
    const at = places.indexOf(cursor);
    const to = { Home: 0, End: places.length - 1, PageUp: at - 1, PageDown: at + 1 }[key];
    return to === undefined ? undefined : () => view.point(places[to] ?? cursor);
  };
  // These would change, or select, what cannot be seen, and they work from every panel too.
  const hold = (event: KeyboardEvent): void => {
    const typing = (event.target as Element).matches('input, textarea, [contenteditable]');
    if (typing || !isShortcut(event, 'a', 'd', 'x', 'v')) return;
    event.preventDefault();
    event.stopPropagation();
  };
  context.listen(context.frame, 'keydown', hold, { capture: true });
  context.listen(whole, 'keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // On a keyboard of another script, a letter is known by its place.
    const key = /^[^ -~]$/.test(event.key) && /^Key/.test(event.code) ? event.code.slice(3) : event.key;
    const act = actionOf(key.length === 1 ? key.toLowerCase() : key, event.target === list);
    if (!act) return;
    event.preventDefault();
    act();
  });
}

export function listenToPointer(context: ExtensionContext, list: HTMLElement, view: Steered): void {
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const box = list.getBoundingClientRect();
    // A host may have scaled the editor.
    const scale = list.offsetWidth / box.width;
    return { x: fromStart(context.editor, box, clientX) * scale, y: (clientY - box.top) * scale };
  };
  let [touched, turnedAt] = [false, -Infinity];
  let tapped: Place | undefined;
  context.listen(list, 'pointerdown', ({ pointerType }) => (touched = pointerType === 'touch'));
  context.listen(
    list,
    'pointermove',
    (event) => event.pointerType !== 'touch' && view.hover(view.placeAt(pointOf(event))),
  );
  context.listen(list, 'pointerleave', () => view.hover(undefined));
  context.listen(list, 'click', (event) => {
    const point = event.detail > 0 ? pointOf(event) : undefined;
    const place = point ? view.placeAt(point) : view.placeOf(event.target);
    if (!place) return;
    // A finger cannot hover, so its first tap shows the name and the links.
    if (point && touched && place !== tapped && 'stacks' in place) view.point((tapped = place));
    else view.choose(place, point);
  });
  const turn = (event: WheelEvent): void => {
    // Until the editor has the focus, the wheel scrolls the page.
    if (!context.frame.matches(':focus-within')) return;
    event.preventDefault();
    const rested = event.timeStamp - turnedAt > WHEEL_REST;
    turnedAt = event.timeStamp;
    if (rested && event.deltaY < 0) view.enter(view.placeAt(pointOf(event)));
    else if (rested && event.deltaY > 0) view.leave(-1);
  };
  context.listen(list, 'wheel', turn, { passive: false });
}
