import type * as Core from 'blockly/core';
import type { Bridge } from './bridge.js';
import type { Warn } from './stand-ins.js';
import type { Block } from './types.js';

const WHY = "it works on Blockly's own picture of the blocks";

function styleOf({ Blockly, describer }: Bridge, block: Block): object {
  const { blend } = Blockly.utils.colour;
  const colourPrimary = describer.colors.of(block);
  const stated = describer.colors.theme.blockStyles[block.getStyleName()];
  return {
    colourPrimary,
    colourSecondary: stated?.colourSecondary || blend('#fff', colourPrimary, 0.6),
    colourTertiary: stated?.colourTertiary || blend('#fff', colourPrimary, 0.3),
    hat: stated?.hat ?? '',
  };
}

/** Gives `target` each method of a rendered class that it still lacks, as one that only warns. */
function warnOfTheRest(target: object, rendered: object, owner: string, warn: Warn): void {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(rendered))) {
    if (typeof value === 'function' && !(name in target))
      Object.assign(target, { [name]: () => warn(`${owner}.${name}`, WHY) });
  }
}

/** The last members of a rendered workspace and its blocks, so that no call of one throws. Call it after the rest. */
export function addOtherMethods(bridge: Bridge, host: HTMLElement, warn: Warn): void {
  const { Blockly, workspace, editor } = bridge;
  const { gridOptions, hasScrollbars } = workspace.options;
  const grid = { getSpacing: () => gridOptions.spacing, shouldSnap: () => gridOptions.snap };
  const scrollbar = {};
  warnOfTheRest(grid, Blockly.Grid.prototype, 'grid', warn);
  warnOfTheRest(scrollbar, Blockly.ScrollbarPair.prototype, 'scrollbar', warn);
  Object.assign(workspace, {
    scrollbar: hasScrollbars ? scrollbar : null,
    getGrid: () => (gridOptions.spacing > 0 ? grid : null),
    getTopBoundedElements: () => workspace.getTopBlocks(false),
    getOriginOffsetInPixels(): Core.utils.Coordinate {
      const { x, y } = editor.toClient({ x: 0, y: 0 });
      const { left, top } = host.getBoundingClientRect();
      return new Blockly.utils.Coordinate(x - left, y - top);
    },
  });
  type Styled = Block & { getStyle(): Core.Theme.BlockStyle };
  Object.assign(bridge.Block.prototype, {
    getStyle(this: Block): object {
      return styleOf(bridge, this);
    },
    getColourSecondary(this: Styled): string {
      return this.getStyle().colourSecondary;
    },
    getColourTertiary(this: Styled): string {
      return this.getStyle().colourTertiary;
    },
  });
  warnOfTheRest(workspace, Blockly.WorkspaceSvg.prototype, 'workspace', warn);
  warnOfTheRest(bridge.Block.prototype as object, Blockly.BlockSvg.prototype, 'block', warn);
}
