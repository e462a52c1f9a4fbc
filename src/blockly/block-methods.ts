import type * as Core from 'blockly/core';
import type { Rect } from '../index.js';
import type { Bridge } from './bridge.js';
import { inGroup } from './in-group.js';
import type { Block } from './types.js';
import { boxOf } from './viewport.js';

/** Gives blocks those methods of rendered ones that measure, copy and delete. */
export function addBlockMethods(bridge: Bridge): void {
  const { Blockly, editor } = bridge;
  const rectOf = ({ id }: Block): Rect =>
    bridge.hasBrick(id) ? editor.layout.rectOf(id) : { x: 0, y: 0, width: 0, height: 0 };
  const withThoseBelow = (block: Block): Rect => {
    const { x, y } = rectOf(block);
    let [right, bottom] = [x, y];
    for (let below: Block | null = block; below; below = below.getNextBlock()) {
      for (const { id } of below.getChildren(false).filter((child) => child !== below.getNextBlock())) {
        for (const brick of bridge.hasBrick(id) ? editor.program.walk(editor.program.get(id)) : []) {
          const inside = editor.layout.rectOf(brick.id);
          right = Math.max(right, inside.x + inside.width);
        }
      }
      const own = rectOf(below);
      right = Math.max(right, own.x + own.width);
      bottom = own.y + own.height;
    }
    return { x, y, width: right - x, height: bottom - y };
  };

  Object.defineProperties(bridge.Block.prototype, {
    width: {
      get(this: Block): number {
        return rectOf(this).width;
      },
      set: keepOwn('width'),
    },
    height: {
      get(this: Block): number {
        return rectOf(this).height;
      },
      set: keepOwn('height'),
    },
  });
  Object.assign(bridge.Block.prototype, {
    getHeightWidth(this: Block): { height: number; width: number } {
      const { height, width } = withThoseBelow(this);
      return { height, width };
    },
    getBoundingRectangle(this: Block): Core.utils.Rect {
      return boxOf(bridge, withThoseBelow(this));
    },
    getBoundingRectangleWithoutChildren(this: Block): Core.utils.Rect {
      return boxOf(bridge, rectOf(this));
    },
    checkAndDelete(this: Block): void {
      inGroup(Blockly, () => this.dispose(!this.outputConnection));
    },
    isCopyable(this: Block): boolean {
      return this.isOwnDeletable() && this.isOwnMovable();
    },
    toCopyData(this: Block, addNextBlocks = false): object {
      const blockState = Blockly.serialization.blocks.save(this, {
        addCoordinates: true,
        addNextBlocks,
        saveIds: false,
      });
      return { paster: 'block', blockState, typeCounts: Blockly.common.getBlockTypeCounts(this, !addNextBlocks) };
    },
  });
}

/** A block's own code may use the name for something else. */
function keepOwn(name: string): (this: object, value: unknown) => void {
  return function (value) {
    Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
  };
}
