import type * as Core from 'blockly/core';
import type { Bridge } from './bridge.js';
import { inGroup } from './in-group.js';

const GAP = 24;

/** Puts the stacks in a column, below any that cannot be moved. Apps save or scroll next, so it is done at once. */
export function cleanUp({ Blockly, workspace }: Bridge): void {
  // All are measured first, since measuring after a move would bring the editor up to date each time.
  const stacks = (workspace.getTopBlocks(true) as Core.BlockSvg[]).map((block) => ({
    block,
    box: block.getBoundingRectangle(),
  }));
  const fixed = stacks.filter(({ block }) => !block.isMovable()).sort((a, b) => a.box.top - b.box.top);
  let y = 0;
  inGroup(Blockly, () => {
    for (const { block, box } of stacks.filter(({ block }) => block.isMovable())) {
      const [width, height] = [box.right - box.left, box.bottom - box.top];
      const left = workspace.RTL ? -width : 0;
      for (const { box: other } of fixed)
        if (other.intersects(new Blockly.utils.Rect(y, y + height, left, left + width))) y = other.bottom + GAP;
      block.moveTo(new Blockly.utils.Coordinate(0, y), ['cleanup']);
      block.snapToGrid();
      y = block.getRelativeToSurfaceXY().y + height + GAP;
    }
  });
}
