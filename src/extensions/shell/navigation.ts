import { Graphics, type Container } from 'pixi.js';
import type { ExtensionContext } from '../../editor/api.js';
import { covers } from '../shared/cover.js';
import { wayOf } from '../shared/direction.js';
import { h } from '../shared/elements.js';
import { withCommands, type CommandTable } from '../shared/manifest.js';
import { perEditor } from '../shared/per-editor.js';
import { picker } from '../shared/popup.js';
import STYLE from './navigation.css?inline';

const GRID = 24;
const ZOOM_STEP = 1.4;
const MIN_THUMB = 32;

/** The grid that the user chose goes with the command that would switch it off. A host's own stays. */
const chosen = perEditor(({ editor, own }) => {
  const state = { grid: 0 };
  own(() => {
    if (editor.grid === state.grid) editor.grid = 0;
  });
  return state;
});

/** Returns the function that brings the thumb up to date. */
function scrollbar(context: ExtensionContext, axis: 'x' | 'y'): () => void {
  const { camera, layout } = context.editor;
  const length = axis === 'x' ? 'width' : 'height';
  const thumb = context.addElement(h('div', { className: `thumb ${axis}`, hidden: true }));
  /** How far the camera travels for each pixel of the thumb. */
  let ratio = 0;
  let range = { start: 0, end: 0 };
  let grip: { readonly pointer: number; readonly camera: number } | undefined;
  const along = (event: PointerEvent): number => camera.toView(context.editor.toWorld(event))[axis];

  context.listen(thumb, 'pointerdown', (event) => {
    thumb.setPointerCapture(event.pointerId);
    grip = { pointer: along(event), camera: camera[axis] };
  });
  context.listen(thumb, 'pointermove', (event) => {
    if (!grip) return;
    const wanted = grip.camera + (along(event) - grip.pointer) * ratio;
    camera.set({ [axis]: Math.max(range.start, Math.min(range.end - camera.view[length], wanted)) });
  });
  context.listen(thumb, 'lostpointercapture', () => {
    grip = undefined;
    context.redraw();
  });

  return () => {
    const { view, zoom } = camera;
    const bounds = layout.bounds() ?? view;
    const [start, end] = [view[axis], view[axis] + view[length]];
    const all = bounds[axis] >= start && bounds[axis] + bounds[length] <= end;
    const margin = 40 / zoom;
    if (!grip)
      range = {
        start: Math.min(start, bounds[axis] - margin),
        end: Math.max(end, bounds[axis] + bounds[length] + margin),
      };
    if (thumb.hidden !== (all && !grip)) thumb.hidden = !thumb.hidden;
    if (thumb.hidden) return;
    const track = view[length] * zoom - 12;
    const size = Math.round(Math.max(MIN_THUMB, (track * view[length]) / (range.end - range.start)));
    ratio = (range.end - range.start - view[length]) / Math.max(1, track - size);
    thumb.style[length] = `${size}px`;
    const shift = Math.round((start - range.start) / ratio) * (axis === 'x' ? wayOf(context.editor) : 1);
    thumb.style.transform = `translate${axis.toUpperCase()}(${shift}px)`;
  };
}

function grid({ editor }: ExtensionContext, layer: Container): () => void {
  const lines = layer.addChild(new Graphics());
  let drawn = '';
  return () => {
    lines.visible = editor.grid > 0;
    if (!lines.visible) return;
    const { view, zoom } = editor.camera;
    const wanted = JSON.stringify([view, zoom, editor.grid, editor.resolvedTheme.text]);
    if (wanted === drawn) return;
    drawn = wanted;
    let step = editor.grid;
    while (step * zoom < 16) step *= 4;
    lines.clear();
    for (let x = Math.ceil(view.x / step) * step - view.x; x < view.width; x += step)
      lines.rect(Math.round(x * zoom), 0, 1, view.height * zoom);
    for (let y = Math.ceil(view.y / step) * step - view.y; y < view.height; y += step)
      lines.rect(0, Math.round(y * zoom), view.width * zoom, 1);
    lines.fill({ color: editor.resolvedTheme.text, alpha: 0.08 });
  };
}

function chooseTheme(context: ExtensionContext): void {
  const { editor, t } = context;
  const themes = editor.extensions
    .contributions('themes')
    .map((theme) => [theme.item.id, theme.t(theme.item.title)] as const);
  const choices = [['auto', t('As the system')] as const, ...themes].map(([id, label]) => ({
    label,
    current: editor.theme === id,
    pick: () => (editor.theme = id),
  }));
  picker(context, t('Theme'), choices);
}

function zoom(step: 'zoomIn' | 'zoomOut' | 'fit', factor: (now: number) => number): CommandTable[string]['run'] {
  return ({ editor, notify, t }) => {
    const cover = covers.get(editor);
    if (cover) return cover[step]();
    const { camera } = editor;
    const by = factor(camera.zoom);
    notify(by > 1 ? t('Zoomed in') : by < 1 ? t('Zoomed out') : t('Actual size'));
    return camera.zoomBy(by, undefined, { animate: true });
  };
}

function pan(title: string, key: string, dx: number, dy: number): CommandTable[string] {
  return {
    title,
    keys: [`Mod+${key}`],
    hidden: true,
    run: ({ editor }) => editor.camera.panBy(dx * wayOf(editor) * 80, dy * 80),
  };
}

/** Zoom, fit, scrollbars, the grid and the theme. */
export const navigation = withCommands(
  'navigation',
  {
    'zoom-out': {
      title: 'Zoom out',
      icon: 'zoomOut',
      keys: ['-', 'Mod+-'],
      toolbar: 300,
      run: zoom('zoomOut', () => 1 / ZOOM_STEP),
    },
    'zoom-in': {
      title: 'Zoom in',
      icon: 'zoomIn',
      keys: ['+', '=', 'Mod+=', 'Mod++'],
      toolbar: 310,
      run: zoom('zoomIn', () => ZOOM_STEP),
    },
    'zoom-reset': { title: 'Actual size', keys: ['1', 'Mod+0'], run: zoom('fit', (now) => 1 / now) },
    fit: {
      title: 'Fit the program',
      icon: 'fit',
      keys: ['0'],
      toolbar: 320,
      menu: 600,
      run({ editor, notify, t }) {
        const cover = covers.get(editor);
        if (cover) return cover.fit();
        notify(t('Zoomed to fit'));
        return editor.camera.fit({ animate: true });
      },
    },
    'pan-left': pan('Scroll left', 'ArrowLeft', -1, 0),
    'pan-right': pan('Scroll right', 'ArrowRight', 1, 0),
    'pan-up': pan('Scroll up', 'ArrowUp', 0, -1),
    'pan-down': pan('Scroll down', 'ArrowDown', 0, 1),
    grid: {
      title: 'Snap to a grid',
      run(context) {
        const { editor, notify, t } = context;
        editor.grid = chosen(context).grid = editor.grid > 0 ? 0 : GRID;
        notify(editor.grid > 0 ? t('Grid on') : t('Grid off'));
      },
    },
    theme: { title: 'Theme', icon: 'theme', toolbar: 970, run: chooseTheme },
  },
  {
    overlays: {
      grid,
      scrollbars(context) {
        context.addStyle(STYLE);
        const updates = [scrollbar(context, 'x'), scrollbar(context, 'y')];
        return () => updates.forEach((update) => update());
      },
    },
  },
  { contributes: { overlays: [{ id: 'grid', behind: true }, { id: 'scrollbars' }] } },
);
