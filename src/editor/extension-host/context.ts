import type { Move } from '../../interaction/move.js';
import { Layout } from '../../layout/layout.js';
import { MasonryError } from '../../model/error.js';
import { lookUp } from '../../model/json.js';
import { pictureOf } from '../../scene/picture.js';
import { iconElement } from '../../stage/chrome.js';
import { anySignal } from '../any-signal.js';
import { enlist } from '../emitter.js';
import type { ExtensionContext, FieldTools } from '../interfaces.js';
import type { EditorParts } from '../parts.js';
import { isCancellation } from './cancellation.js';
import { fillCategory } from './fill-category.js';
import type { Running } from './running.js';

function lackTools(): never {
  throw new MasonryError('unsupported', 'Only an edit that "masonry.fields" opened has a popup, a list and a dialog.');
}

const NO_TOOLS: FieldTools = { popup: lackTools, list: lackTools, dialog: lackTools };

export function createContext(
  parts: EditorParts,
  registry: Running,
  id: string,
  signal: AbortSignal,
  root?: ExtensionContext,
): ExtensionContext {
  const { editor, events, chrome, workspace, controls, conditions } = parts;
  const { scene } = workspace;
  const fail = (error: unknown): undefined => void (isCancellation(error) || registry.fail(id, error));

  const guard: ExtensionContext['guard'] =
    (callback) =>
    (...args) => {
      if (signal.aborted) return undefined;
      try {
        const result = callback(...args);
        return result instanceof Promise ? (result.catch(fail) as typeof result) : result;
      } catch (error) {
        return fail(error);
      }
    };

  const keep = (dispose: () => void): (() => void) => {
    let done = false;
    const release = (): void => {
      if (done) return;
      done = true;
      signal.removeEventListener('abort', release);
      try {
        dispose();
      } catch (error) {
        events.emit('error', { error, extension: id });
      }
    };
    if (signal.aborted) release();
    else signal.addEventListener('abort', release);
    return release;
  };

  const retint = (): void => {
    scene.repaint();
    events.emit('tint', {});
  };

  /** A move outlives the menu or panel that began it, but not the extension. */
  const hold = (move: Move): Move => {
    const stop = events.on('move', () => move.active || release());
    const release = context.root.own(() => {
      stop();
      if (move.active) move.cancel();
    });
    return move;
  };

  const scope = (ended: AbortSignal): ExtensionContext =>
    createContext(parts, registry, id, anySignal(signal, ended), context.root);

  const context: ExtensionContext = {
    editor,
    get root() {
      return root ?? context;
    },
    signal,
    frame: chrome.frame,
    view: chrome.view,
    measure: workspace.ruler.measure,
    t: (key, values) => registry.translate(id, key, values),
    icon: (name) => iconElement(lookUp(registry.entries.get(id)!.manifest.icons, name) ?? name),
    notify(text, kind = 'status', options = {}) {
      const { action } = options;
      if (!action) return void events.emit('notice', { text, kind, ...options });
      // The offer outlives the menu or panel that made it, but not the extension.
      const { root: whole } = context;
      const ended = anySignal(whole.signal, options.signal);
      const run = whole.guard(() => action.run());
      events.emit('notice', { text, kind, action: { label: action.label, run }, signal: ended });
    },
    report: (error) => workspace.report(error, id),
    delaySettled: (pending) => keep(enlist(workspace.delays, guard(pending))),
    own: keep,
    guard,
    scope,
    on: (type, listener) => keep(events.on(type, guard(listener))),
    listen: (target, type, listener, options) =>
      target.addEventListener(type, guard(listener) as EventListener, { ...options, signal }),
    addElement(element, parent = chrome.view) {
      parent.append(element);
      keep(() => element.remove());
      return element;
    },
    addStyle: (css) => keep(chrome.addStyle(css)),
    addCondition(name, holds) {
      const guarded = guard(holds);
      return keep(enlist(conditions, [name, () => guarded() ?? false]));
    },
    addGesture(starter) {
      const start = guard(starter);
      const guarded: typeof starter = (press) => {
        const gesture = start(press);
        if (!gesture) return undefined;
        const [move, end] = [guard(gesture.move.bind(gesture)), guard(gesture.end.bind(gesture))];
        return { scrolls: gesture.scrolls, move, end, cancel: guard(gesture.cancel.bind(gesture)) };
      };
      return keep(enlist(controls.starters, guarded));
    },
    addDropZone(zone) {
      const drop = guard((ids: string[]) => zone.drop(ids));
      if ('element' in zone) return keep(enlist(controls.zones, { element: zone.element, drop }));
      const hover = guard((over: boolean) => zone.hover?.(over));
      return keep(enlist(controls.zones, { container: zone.container, drop, hover }));
    },
    addTint(tint) {
      const guarded = guard(tint);
      return keep(enlist(scene.appearance.tints, (brick, color) => guarded(brick, color) ?? color, retint));
    },
    addFieldRule(rule) {
      const { type, field, widget, settings, options, validate, text } = rule;
      const guarded = {
        options: options && guard(options.bind(rule)),
        validate: validate && guard(validate.bind(rule)),
        text: text && guard(text.bind(rule)),
      };
      return keep(editor.program.addFieldRule({ type, field, widget, settings, ...guarded }));
    },
    appearance: scene.appearance,
    menuRules: registry.menuRules,
    addMenuRule(rule) {
      const guarded = guard(rule);
      return keep(enlist(registry.menuRules, (items, request) => guarded(items, request) ?? items));
    },
    edit(edit) {
      try {
        if (editor.readOnly) return false;
        editor.program.transact(edit, { user: true });
        return true;
      } catch (error) {
        if (!(error instanceof MasonryError)) throw error;
        context.notify(registry.explain(error), 'warning');
        return false;
      }
    },
    startMove: (what, options) => hold(controls.startMove(what, options?.alone)),
    dragIn(event, document, grip) {
      const stacks = document.stacks.map((stack) => ({ ...stack, group: editor.group.current }));
      return hold(
        controls.dragIn(event, editor.group.current === undefined ? document : { ...document, stacks }, grip),
      );
    },
    async editField(edit, ended) {
      const editors = registry.contributions('fieldEditors').filter(({ item }) => item.id === edit.field.input);
      const found = editors.findLast(({ item }) => !item.fallback) ?? editors.at(-1);
      const loaded = found && (await registry.code(found.extension));
      if (!loaded) return false;
      const inner = loaded.context.scope(ended);
      inner.own(() => ended.aborted || edit.cancel());
      inner.guard(loaded.code.fieldEditors![found.item.id]!)(
        Object.assign(inner, edit.tools?.(inner) ?? NO_TOOLS),
        edit,
      );
      return true;
    },
    refreshPalette: () => void events.emit('palette', {}),
    fillCategory: (category) => fillCategory(registry, category),
    redraw: (what) => (what ? retint() : workspace.requestFrame()),
    sketch: (area, scale) => scene.sketchOf(area, scale),
    picture: (document, scale) =>
      pictureOf(
        new Layout(workspace.aside(document), { measure: context.measure }),
        editor.resolvedTheme,
        workspace.stage.page,
        workspace.stage.mirrored,
        scale,
      ),
  };
  return context;
}
