import { Container, Graphics, Matrix } from 'pixi.js';
import { valueText, type ExtensionContext, type FieldEdit, type Json } from '../../editor/api.js';
import { mirrorSigns, windowOf } from '../../editor/unpublished.js';
import { runsLeftwards, wayOf } from '../shared/direction.js';
import { h } from '../shared/elements.js';
import { optionsOf, parseText } from '../shared/parse-value.js';
import { labelOf, textBox } from '../shared/text-box.js';
import { scaleOf, type HostScene } from './host-scene.js';
import { Caption, leftOf, thumbnail } from './picture.js';
import { Row, ScrollBox } from './scroll-box.js';

const PADDING = 4;
const INDENT = 24;
const THUMBNAIL = 24;
const MAX_ROWS = 8.5;

type Choice = ReturnType<typeof optionsOf>[number];

/** Enter picks the current choice, so a value that the list lacks needs one of its own. */
function choicesOf({ t }: ExtensionContext, edit: FieldEdit, isCurrent: (choice: Choice) => boolean): Choice[] {
  const { field, value, brick } = edit;
  const all = optionsOf(edit);
  return all.some(isCurrent)
    ? all
    : [{ label: valueText(field, value, brick).slice(0, 80) || t('blank'), value }, ...all];
}

/** A row for each choice, all as wide as the widest. */
function rowsOf(context: ExtensionContext, choices: readonly Choice[], height: number): Row[] {
  const { editor } = context;
  const theme = editor.resolvedTheme;
  const captions = choices.map(
    ({ label }) => new Caption(context, wayOf(editor) < 0 ? mirrorSigns(label) : label, theme.text, 14),
  );
  const start = INDENT + (choices.some(({ image }) => image) ? THUMBNAIL + 8 : 0);
  const width = start + captions.reduce((widest, { length }) => Math.max(widest, length), 24) + 16;
  return choices.map(({ label, image }, index) => {
    const row = Object.assign(new Row(width, height), { label, y: index * height });
    const caption = row.addChild(captions[index]!);
    caption.position.set(leftOf(context, start, caption.length, width), (height - Caption.HEIGHT) / 2);
    if (image)
      row
        .addChild(thumbnail(image, THUMBNAIL))
        .position.set(leftOf(context, INDENT, THUMBNAIL, width), (height - THUMBNAIL) / 2);
    return row;
  });
}

/** Upright, below the field or else above it, and inside the host's screen. */
function placeOf(scene: HostScene, field: Element, width: number, height: number, scale: number): Matrix {
  const { screen } = scene.app.renderer;
  const { left, right, top, bottom } = field.getBoundingClientRect();
  const below = scene.toGlobal({ clientX: left, clientY: bottom + PADDING });
  const above = scene.toGlobal({ clientX: left, clientY: top - PADDING });
  const wanted = runsLeftwards(field) ? scene.toGlobal({ clientX: right, clientY: bottom }).x - width * scale : below.x;
  const x = Math.min(wanted, screen.width - width * scale);
  const y = below.y + height * scale <= screen.height ? below.y : above.y - height * scale;
  return new Matrix(scale, 0, 0, scale, Math.round(Math.max(0, x)), Math.round(Math.max(0, y)));
}

/** The row that a key leads to. A letter leads to the next that begins with it. */
function rowFor(key: string, at: number, choices: readonly Choice[]): number | undefined {
  const last = choices.length - 1;
  if (key.length > 1)
    return { ArrowUp: Math.max(0, at - 1), ArrowDown: Math.min(last, at + 1), Home: 0, End: last }[key];
  const fitting = choices.flatMap(({ label }, index) =>
    label.toLowerCase().startsWith(key.toLowerCase()) ? index : [],
  );
  return fitting.find((index) => index > at) ?? fitting[0];
}

/** The editor of an `options` field: a menu in the host's scene, and an unseen list box that has the focus. */
export function optionMenu(context: ExtensionContext, scene: HostScene, edit: FieldEdit): void {
  if (optionsOf(edit).length === 0) return void textBox(context, edit, (typed) => parseText(context, edit, typed));
  const { editor } = context;
  const { panel, border, accent } = editor.resolvedTheme;
  const isCurrent = ({ value }: { value: Json }): boolean => JSON.stringify(value) === JSON.stringify(edit.value);
  const choices = choicesOf(context, edit, isCurrent);
  const rowHeight = windowOf(context.view).matchMedia('(pointer: coarse)').matches ? 44 : 32;
  const rows = rowsOf(context, choices, rowHeight);
  const scale = scaleOf(editor.world) / editor.camera.zoom;
  const { width } = rows[0]!.area;
  const room = scene.app.renderer.screen.height / scale - 2 * PADDING;
  const height = Math.min(rows.length * rowHeight, MAX_ROWS * rowHeight, room);

  // It covers the screen, so that a press beside it only closes it.
  const menu = new Container({ label: 'menu', eventMode: 'static', hitArea: { contains: () => true } });
  menu.on('pointerdown', () => {
    scene.keepFocus();
    edit.cancel();
  });
  const sheet = menu.addChild(new Graphics());
  sheet.roundRect(0, 3, width + 2 * PADDING, height + 2 * PADDING, 9).fill({ color: 0, alpha: 0.25 });
  sheet
    .roundRect(0, 0, width + 2 * PADDING, height + 2 * PADDING, 8)
    .fill(panel)
    .stroke(border);
  const box = menu.addChild(new ScrollBox(context, scene));
  box.position.set(PADDING);
  const bar = new Graphics().roundRect(1, 1, width - 2, rowHeight - 2, 6);
  bar.fill({ color: accent, alpha: 0.18 }).stroke({ color: accent, width: 2 });
  context.own(() => menu.destroy({ children: true }));

  const list = h('div', { className: 'spoken', role: 'listbox', tabIndex: -1, ariaLabel: labelOf(context, edit) });
  let at = choices.findIndex(isCurrent);
  const point = (index: number): void => {
    list.children[at]!.ariaSelected = 'false';
    at = index;
    list.children[at]!.ariaSelected = 'true';
    list.setAttribute('aria-activedescendant', list.children[at]!.id);
    rows[at]!.addChildAt(bar, 0);
  };
  const pick = (index: number): void => edit.commit(choices[index]!.value);
  rows.forEach((row, index) => {
    const option = h('div', { id: `pixi-option-${index}`, role: 'option', ariaSelected: 'false' }, row.label);
    context.listen(list.appendChild(option), 'click', () => pick(index));
    Object.assign(box.rows.addChild(row), { eventMode: 'static', cursor: 'pointer' });
    row.on('pointermove', () => point(index));
    row.on('pointerdown', (event) => box.press(event, { tap: () => pick(index) }));
  });
  rows[at]!.addChild(new Graphics().circle(leftOf(context, INDENT / 2 + 1, 0, width), rowHeight / 2, 3.5).fill(accent));

  scene.float(menu, placeOf(scene, edit.element, width + 2 * PADDING, height + 2 * PADDING, scale));
  box.fit(width, height, rows.length * rowHeight);
  point(at);
  box.reveal(at * rowHeight, rowHeight);
  edit.element.style.pointerEvents = 'none';
  edit.element.appendChild(list).focus({ preventScroll: true });
  context.listen(list, 'blur', edit.cancel);
  context.listen(list, 'keydown', (event) => {
    const { key } = event;
    event.stopPropagation();
    if (event.ctrlKey || event.metaKey || key === 'Tab') return;
    event.preventDefault();
    if (key === 'Escape') return edit.cancel();
    if (key === 'Enter' || key === ' ') return pick(at);
    point(rowFor(key, at, choices) ?? at);
    box.reveal(at * rowHeight, rowHeight);
  });
}
