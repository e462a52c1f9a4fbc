import type * as Core from 'blockly/core';
import type { ExtensionContext } from '../index.js';
import type { Bridge } from './bridge.js';
import type { Block, Blockly } from './types.js';

/** Says that something of the app's has no effect here. */
export type Warn = (what: string, why: string) => void;

type Methods = Record<string, unknown>;

const NO_SVG = 'bricks are drawn on a canvas, so it reaches an element that does not show';
const NOT_DRAWN = 'Masonry draws and moves the bricks itself';

/** The methods that only keep Blockly's own picture up to date. Masonry needs no telling. */
const NEEDLESS = {
  workspace: [
    ...['render', 'resizeContents', 'setResizesEnabled', 'setCachedParentSvgSize', 'recordDragTargets'],
    ...['hideChaff', 'hideComponents', 'cancelCurrentGesture', 'updateInverseScreenCTM', 'setVisible'],
    ...['beginCanvasTransition', 'endCanvasTransition'],
  ],
  block: ['applyColour', 'bringToFront', 'updateDisabled', 'setConnectionTracking', 'scheduleSnapAndBump'],
};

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

/** Plug-ins put their elements beside Blockly's SVG, so it is in the host, with its usual groups. */
function hiddenSvg({ Blockly, workspace }: Bridge, context: ExtensionContext, host: HTMLElement, warn: Warn): Methods {
  const root = svg(Blockly, 'svg');
  const group = root.appendChild(svg(Blockly, 'g'));
  const [blocks, bubbles] = [group.appendChild(svg(Blockly, 'g')), group.appendChild(svg(Blockly, 'g'))];
  const elements = {
    getParentSvg: root,
    getSvgGroup: group,
    getFocusableElement: group,
    getCanvas: blocks,
    getBlockCanvas: blocks,
    getBubbleCanvas: bubbles,
  };
  // The plug-in for scrolling looks for it.
  root.classList.add('blocklyBlockDragSurface');
  root.style.setProperty('display', 'none', 'important');
  const asked: string[] = [];
  const tell = (): void => {
    for (const name of asked.splice(0)) warn(`workspace.${name}`, NO_SVG);
  };
  // Blockly.svgResize asks for the SVG and then calls this. It is needless, but loses nothing, so it gets no warning.
  const resize = (): void => void (asked.at(-1) === 'getParentSvg' && asked.pop());
  const methods: Methods = { resize, getInjectionDiv: () => host };
  if (!workspace.isMutator) context.addElement(root, host);
  for (const [name, element] of Object.entries(elements)) {
    methods[name] = () => {
      if (asked.push(name) === 1) queueMicrotask(tell);
      return element;
    };
  }
  return methods;
}

function addToBlocks({ Blockly, Block }: Bridge, warn: Warn): void {
  const rootOf = lazily(() => svg(Blockly, 'g'));
  const pathOf = lazily(() => ({ svgRoot: svg(Blockly, 'g'), svgPath: svg(Blockly, 'path') }));
  const methods: Methods = {
    getSvgRoot(this: Block): SVGElement {
      warn('block.getSvgRoot', NO_SVG);
      return rootOf(this);
    },
    getFocusableElement(this: Block): SVGElement {
      warn('block.getFocusableElement', NO_SVG);
      return rootOf(this);
    },
    // It would ask the field for a renderer's constants. No field fills its brick.
    getFullBlockField: () => undefined,
  };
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
 * nowhere, and a warning. Returns the workspace's new methods, which suit the flyout's too.
 */
export function addStandIns(bridge: Bridge, context: ExtensionContext, host: HTMLElement, warn: Warn): Methods {
  const { Blockly, workspace } = bridge;
  const standIn = (name: string, why: string, make: () => unknown): void => {
    const valueOf = lazily(make);
    methods[name] = () => {
      warn(`workspace.${name}`, why);
      return valueOf(workspace);
    };
  };
  const audio = lazily(() => new Blockly.WorkspaceAudio(null as never));
  const methods: Methods = {
    ...hiddenSvg(bridge, context, host, warn),
    getAudioManager: () => audio(workspace),
    isVisible: () => true,
    getGesture: () => null,
  };
  for (const name of NEEDLESS.workspace) methods[name] = () => undefined;
  standIn('getComponentManager', 'components that lie on the SVG do not show', () => new Blockly.ComponentManager());
  standIn('getRenderer', NOT_DRAWN, () => Blockly.blockRendering.init('thrasos', workspace.options.theme));
  Object.assign(workspace, methods);
  addToBlocks(bridge, warn);
  if (!workspace.isMutator) warnOfOptions(workspace.options, warn);
  return methods;
}
