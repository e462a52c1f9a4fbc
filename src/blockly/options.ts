import type * as Core from 'blockly/core';
import type { CommandContribution, ExtensionContext, Limits } from '../index.js';
import type { Bridge } from './bridge.js';
import type { Options } from './types.js';

/** The options as the app gave them. Blockly's defaults would keep a large program from being seen whole. */
export type Stated = Pick<Core.BlocklyOptions, 'zoom'>;

/** How far the wheel rolls for one step of zoom, in pixels. */
const WHEEL_STEP = 100;
const LINE = 16;

function limitsOf({ maxBlocks, maxInstances }: Options): Limits {
  const limited = Object.entries(maxInstances ?? {}).filter(([, most]) => Number.isFinite(most));
  return {
    ...(Number.isFinite(maxBlocks) && { bricks: maxBlocks }),
    ...(limited.length > 0 && { types: Object.fromEntries(limited) }),
  };
}

/** Apps change these options of a workspace as it runs. */
function followOptions({ workspace: { options }, editor }: Bridge): void {
  const follow = (name: keyof Options, apply: () => void): void => {
    let value = options[name];
    const set = (to: typeof value): void => {
      value = to;
      apply();
    };
    Object.defineProperty(options, name, { get: () => value, set, enumerable: true });
  };
  const limit = (): void => void (editor.program.limits = limitsOf(options));
  follow('maxBlocks', limit);
  follow('maxInstances', limit);
  follow('readOnly', () => (editor.readOnly = options.readOnly));
  if (Object.keys(limitsOf(options)).length > 0) limit();
}

function followReadOnly({ workspace, editor }: Bridge): void {
  // Blockly 11 has only the option.
  const setIsReadOnly = workspace.setIsReadOnly?.bind(workspace);
  if (!setIsReadOnly) return;
  workspace.setIsReadOnly = (readOnly) => {
    setIsReadOnly(readOnly);
    editor.readOnly = readOnly;
  };
}

function zoomByWheel({ workspace, editor }: Bridge, context: ExtensionContext): void {
  const zoom = (event: WheelEvent): void => {
    if ((event.target as Element).localName !== 'canvas' || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const steps = (-event.deltaY * (event.deltaMode === 0 ? 1 : LINE)) / WHEEL_STEP;
    const about = editor.camera.toView(editor.toWorld(event));
    editor.camera.zoomBy(workspace.options.zoomOptions.scaleSpeed ** steps, about);
  };
  context.listen(context.view, 'wheel', zoom, { capture: true, passive: false });
}

/** Commands that take the place of those that the options leave out, and are never enabled. */
export function commandsLeftOut({ collapse, comments, disable }: Options, { zoom }: Stated): CommandContribution[] {
  const ids = [
    ...(collapse ? [] : ['fold', 'fold-all']),
    ...(comments ? [] : ['comment', 'note']),
    ...(disable ? [] : ['disable', 'enable']),
    ...(zoom?.controls === false ? ['zoom-in', 'zoom-out'] : []),
  ];
  return ids.map((id) => ({ id, title: id, hidden: true, when: ['never'] }));
}

/** Has the editor obey the options of its workspace. */
export function applyOptions(bridge: Bridge, context: ExtensionContext, { zoom }: Stated): void {
  const { workspace, editor } = bridge;
  const { zoomOptions, moveOptions } = workspace.options;
  followOptions(bridge);
  followReadOnly(bridge);
  editor.camera.zoomRange = { min: zoom?.minScale, max: zoom?.maxScale };
  editor.camera.set({ zoom: zoomOptions.startScale });
  if (zoomOptions.wheel && !moveOptions.wheel) zoomByWheel(bridge, context);
}
