import { valueText, type Brick, type ExtensionContext, type Field, type Json, type Stepper } from '../../editor/api.js';
import { windowOf } from '../../editor/unpublished.js';
import { allows, editableFields, lastSelected } from '../shared/bricks.js';
import { h } from '../shared/elements.js';
import { open } from '../shared/lifetimes.js';
import { withCommands } from '../shared/manifest.js';
import { NAME_EDITOR, roleOf } from '../shared/naming.js';
import { judge } from '../shared/parse-value.js';
import { perEditor } from '../shared/per-editor.js';
import { typingIn } from '../shared/typing.js';
import { place, toView } from '../shared/view-rect.js';
import { watchDismissal } from './dismissal.js';
import { toolsFor, type FieldTools } from './tools.js';
import STYLE from './fields.css?inline';

/** Ends the edit that is going on. */
const current = perEditor(() => ({ end: (): void => {} }));

/** The ids of the editors that could edit a field, the best first. */
function editorsFor({ editor }: ExtensionContext, brick: Brick, field: Field): string[] {
  const { input, rule } = field;
  if (rule?.options?.(brick) && (input === 'text' || input === 'options')) return ['options', 'text'];
  // Scratch's menus list the names that the project had when it was read.
  const isOpen = input === 'text' || (input === 'options' && editor.program.sourceFormat === 'scratch');
  return isOpen && roleOf(brick, field) ? [NAME_EDITOR, input, 'text'] : [input, 'text'];
}

async function edit(context: ExtensionContext, brick: Brick, field: Field): Promise<void> {
  const { editor, notify, t } = context;
  const { id } = brick;
  current(context).end();
  if (!allows(context, 'edit', id)) return;
  const { inner, end } = open(context);
  let typed: Json | undefined;
  const leave = (): void => {
    // Losing the focus makes an editor keep what has been typed.
    if (element.matches(':focus-within')) editor.focus();
    if (typed === undefined || inner.signal.aborted) end();
    else commit(typed);
  };
  current(context).end = leave;
  watchDismissal(inner, end, leave);
  if (editor.camera.zoom < 0.4) editor.camera.reveal(id);
  const element = h('div', { className: 'field' });
  inner.own(() => element.matches(':focus-within') && editor.focus());
  inner.addElement(element);

  const follow = (): void => {
    const rect = !editor.readOnly && editor.program.get(id) === brick && editor.layout.rectOfItem(id, field);
    if (!rect) return end();
    const { x, y, width, height } = toView(editor, rect);
    // When a soft keyboard shrinks the view, the box stays in it.
    const { clientWidth, clientHeight } = context.view;
    const parts = [...element.children] as HTMLElement[];
    const widest = Math.max(64, ...parts.map(({ offsetWidth }) => offsetWidth));
    const overhang = Math.max(0, ((parts[0]?.offsetHeight ?? 0) - height) / 2);
    const top = Math.max(4 + overhang, Math.min(y, clientHeight - height - overhang - 8));
    const left = Math.max(0, Math.min(x, clientWidth - widest - 4));
    place(element, { x: left, y: top, width: Math.min(width, clientWidth - 8), height });
    const needed = Math.max(120, (parts[1]?.offsetHeight ?? 0) + height + 16);
    element.classList.toggle('low', top > clientHeight - needed && top > needed - height);
    element.style.setProperty('--size', `${14 * Math.max(1, Math.min(2, editor.camera.zoom))}px`);
  };
  follow();
  for (const type of ['camera', 'change', 'options'] as const) inner.on(type, follow);

  const commit = (given: Json): void => {
    // An editor may close itself first, as a list does when it is picked from.
    end();
    const isHeld = (value: Json): boolean => JSON.stringify(value) === JSON.stringify(brick.field(field.name));
    if (editor.program.get(id) !== brick || isHeld(given)) return;
    const verdict = judge({ brick, field }, given);
    if ('problem' in verdict) return notify(verdict.problem, 'info');
    const { value } = verdict;
    if (isHeld(value) || !context.edit(() => editor.program.setField(id, field.name, value))) return;
    // A listener may have answered with another value.
    const now = brick.field(field.name) ?? value;
    const text = field.input === 'image' ? t('picture') : valueText(field, now, brick).slice(0, 80);
    notify(t('Set to {value}', { value: text }));
  };
  const tell = typingIn(editor).add(inner, {
    change: () => {
      const verdict =
        typed === undefined || editor.program.get(id) !== brick ? undefined : judge({ brick, field }, typed);
      return verdict && 'value' in verdict ? { type: 'field', id, name: field.name, to: verdict.value } : undefined;
    },
    commit: () => commit(typed!),
  });
  const draft = (value: Json | undefined): void => {
    typed = value;
    tell();
  };
  const value = brick.field(field.name)!;
  const tools = (borrower: ExtensionContext): FieldTools => toolsFor(inner, borrower, request, leave);
  const request = { element, brick, field, value, commit, draft, cancel: end, tools };
  for (const input of [field.widget ?? [], editorsFor(context, brick, field)].flat())
    if (await context.editField({ ...request, field: { ...field, input } }, inner.signal)) break;
  if (inner.signal.aborted) return;
  // The box grows with its text. Placing it may resize it, which must not happen while sizes are being reported.
  const page = windowOf(context.view);
  const sizes = new page.ResizeObserver(() => page.requestAnimationFrame(() => inner.signal.aborted || follow()));
  for (const part of element.children) sizes.observe(part);
  inner.own(() => sizes.disconnect());
}

function step(context: ExtensionContext, brick: Brick, { name, count, min, max }: Stepper, by: number): void {
  const { editor, notify, t } = context;
  if (!allows(context, 'edit', brick.id)) return;
  if (count + by < min || count + by > max) return notify(t('That is the limit.'));
  if (context.edit(() => editor.program.setCount(brick.id, name, count + by)))
    notify(by > 0 ? t('Part added') : t('Part removed'));
}

/** A button's command says for itself whether it runs in a read-only editor. */
function pressButton({ editor, notify, t }: ExtensionContext, brick: string, command: string): unknown {
  if (editor.commands.isEnabled(command)) return editor.commands.run(command, { brick });
  return notify(t('This button does nothing now.'), 'info');
}

function steppers(brick: Brick | undefined): Stepper[] {
  return brick?.items.filter((item): item is Stepper => item.kind === 'stepper') ?? [];
}

function start(context: ExtensionContext): void {
  const { editor } = context;
  context.addStyle(STYLE);
  context.addCondition('repeats', () => steppers(lastSelected(editor)).length > 0);
  context.on('click', ({ hit, brick, world, shiftKey, modKey, pointerType }) => {
    if (!hit || !brick || shiftKey || modKey || typeof hit.item === 'string') return undefined;
    const { item, rect } = hit;
    if (item?.kind === 'button') return pressButton(context, brick.id, item.name);
    if (editor.readOnly) return undefined;
    if (item?.kind === 'stepper') return step(context, brick, item, world.x < rect.x + 16 ? -1 : 1);
    const fields = editableFields(brick);
    // A literal is all field, and a finger need only come near one.
    const reach = pointerType === 'touch' ? 12 / editor.camera.zoom : 0;
    const near = (field: Field): boolean => {
      const box = editor.layout.rectOfItem(brick.id, field);
      return (
        box !== undefined &&
        Math.abs(world.x - box.x - box.width / 2) <= box.width / 2 + reach &&
        Math.abs(world.y - box.y - box.height / 2) <= box.height / 2 + reach
      );
    };
    const field =
      fields.find((each) => each === item) ??
      (brick.shadow && brick.items.length === 1 ? fields[0] : fields.find(near));
    return field && edit(context, brick, field);
  });
}

/** What the commands of this extension can be told to act on. Left out, it is the selected brick. */
interface Part {
  readonly brick?: string;
  readonly name?: string;
}

function stepping(by: number): (context: ExtensionContext, argument?: unknown) => void {
  return (context, argument) => {
    const { brick: id, name } = (argument ?? {}) as Part;
    const brick = id === undefined ? lastSelected(context.editor) : context.editor.program.get(id);
    const all = steppers(brick);
    const stepper =
      all.find((each) => each.name === name) ??
      all.find(({ count, min, max }) => (by > 0 ? count < max : count > min)) ??
      all[0];
    if (stepper) step(context, brick!, stepper, by);
  };
}

/** Opens field editors, presses buttons, and grows and shrinks repeated parts. */
export const fields = withCommands(
  'fields',
  {
    'edit-field': {
      title: 'Edit the field',
      hidden: true,
      when: ['editable'],
      run(context, argument) {
        const { brick: id = '', name } = (argument ?? {}) as Part;
        const brick = context.editor.program.get(id);
        const field = brick && editableFields(brick).find((each) => each.name === name);
        return field && edit(context, brick, field);
      },
    },
    'press-button': {
      title: 'Press the button',
      hidden: true,
      run(context, argument) {
        const { brick, name } = (argument ?? {}) as Part;
        return brick !== undefined && name !== undefined && pressButton(context, brick, name);
      },
    },
    grow: { title: 'Add a part', menu: 250, when: ['editable', 'repeats', '!moving'], run: stepping(1) },
    shrink: { title: 'Remove a part', menu: 251, when: ['editable', 'repeats', '!moving'], run: stepping(-1) },
  },
  { start },
);
