import type * as Core from 'blockly/core';
import type { Bridge } from './bridge.js';
import type { Block, Blockly } from './types.js';

/** Says that something of the app's has no effect here. */
export type Warn = (what: string, why: string) => void;

const NO_SVG = 'bricks are drawn on a canvas, so it reaches an element that is not on the page';
const NOT_DRAWN = 'Masonry draws and moves the bricks itself';

/** The methods that only keep Blockly's own picture up to date. Masonry needs no telling. */
const NEEDLESS = {
  workspace: [
    ...['render', 'resize', 'resizeContents', 'setResizesEnabled', 'setCachedParentSvgSize', 'recordDragTargets'],
    ...['hideChaff', 'hideComponents', 'cancelCurrentGesture', 'updateInverseScreenCTM', 'setVisible'],
    ...['beginCanvasTransition', 'endCanvasTransition'],
  ],
  block: ['applyColour', 'bringToFront', 'updateDisabled', 'setConnectionTracking', 'scheduleSnapAndBump'],
};

/** The methods that give an SVG element of a workspace. */
const ELEMENTS = ['getCanvas', 'getBlockCanvas', 'getBubbleCanvas', 'getSvgGroup', 'getFocusableElement'];

/** The plug-ins that a headless workspace takes too. */
const MODEL_PLUGINS = ['connectionChecker', 'variableMap', 'variableModel'];
const STANDARD_RENDERERS = ['geras', 'thrasos', 'zelos'];

/** Each thing is warned of once. */
export function warner(): Warn {
  const told = new Set<string>();
  return (what, why) => {
    if (!told.has(what)) console.warn(`Masonry: ${what} does not carry over from Blockly: ${why}.`);
    told.add(what);
  };
}

function warnOfOptions({ renderer, rendererOverrides, plugins }: Core.Options, warn: Warn): void {
  if (!STANDARD_RENDERERS.includes(renderer)) warn(`the custom renderer "${renderer}"`, NOT_DRAWN);
  if (rendererOverrides) warn('the option "rendererOverrides"', NOT_DRAWN);
  for (const name of Object.keys(plugins)) if (!MODEL_PLUGINS.includes(name)) warn(`the plug-in "${name}"`, NOT_DRAWN);
}

function svg({ utils }: Blockly, name: string): SVGElement {
  return utils.dom.createSvgElement(name, {});
}

/** Makes a value for each object that asks, once. */
function lazily<Value>(make: () => Value): (owner: object) => Value {
  const made = new WeakMap<object, Value>();
  return (owner) => {
    if (!made.has(owner)) made.set(owner, make());
    return made.get(owner)!;
  };
}

function addToBlocks({ Blockly, Block }: Bridge, warn: Warn): void {
  const rootOf = lazily(() => svg(Blockly, 'g'));
  const pathOf = lazily(() => ({ svgRoot: svg(Blockly, 'g'), svgPath: svg(Blockly, 'path') }));
  const methods: Record<string, unknown> = {
    getSvgRoot(this: Block): SVGElement {
      warn('block.getSvgRoot', NO_SVG);
      return rootOf(this);
    },
    getFocusableElement(this: Block): SVGElement {
      warn('block.getFocusableElement', NO_SVG);
      return rootOf(this);
    },
    setDragStrategy: () => warn('block.setDragStrategy', NOT_DRAWN),
  };
  for (const name of ['addClass', 'removeClass']) methods[name] = () => warn(`block.${name}`, NO_SVG);
  for (const name of NEEDLESS.block) methods[name] = () => undefined;
  Object.assign(Block.prototype, methods);
  Object.defineProperty(Block.prototype, 'pathObject', {
    get(this: Block): object {
      warn('block.pathObject', NO_SVG);
      return pathOf(this);
    },
  });
}

/**
 * Lets an app's code for Blockly's own picture run to its end. What would have shown gets an object that shows
 * nowhere, and a warning.
 */
export function addStandIns(bridge: Bridge, host: HTMLElement, warn: Warn): void {
  const { Blockly, workspace } = bridge;
  const standIn = (name: string, why: string, make: () => unknown): void => {
    const valueOf = lazily(make);
    methods[name] = () => {
      warn(`workspace.${name}`, why);
      return valueOf(workspace);
    };
  };
  const audio = lazily(() => new Blockly.WorkspaceAudio(null as never));
  const methods: Record<string, unknown> = {
    getInjectionDiv: () => host,
    getAudioManager: () => audio(workspace),
    isVisible: () => true,
    getGesture: () => null,
    getGrid: () => null,
  };
  for (const name of NEEDLESS.workspace) methods[name] = () => undefined;
  for (const name of ELEMENTS) standIn(name, NO_SVG, () => svg(Blockly, 'g'));
  for (const name of ['addClass', 'removeClass']) standIn(name, NO_SVG, () => undefined);
  // Blockly.svgResize asks for it, and finds nothing to do: the editor follows its host's size.
  standIn('getParentSvg', `${NO_SVG} (the editor needs no Blockly.svgResize)`, () => svg(Blockly, 'svg'));
  standIn('getComponentManager', 'components that lie on the SVG do not show', () => new Blockly.ComponentManager());
  standIn('getRenderer', NOT_DRAWN, () => Blockly.blockRendering.init('thrasos', workspace.options.theme));
  Object.assign(workspace, methods);
  addToBlocks(bridge, warn);
  if (!workspace.isMutator) warnOfOptions(workspace.options, warn);
}
