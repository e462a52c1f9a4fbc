import type { PaletteEntry } from '../index.js';
import type { Bridge } from './bridge.js';
import { textOf, type Item } from './toolbox-items.js';
import type { Block, BlockState, Workspace } from './types.js';
import { writeDocument } from './write-records.js';

interface Sample {
  /** Undefined if the block could not be made. */
  readonly entry: PaletteEntry | undefined;
  readonly hasVariables: boolean;
}

/** Turns the blocks of a toolbox into entries of the palette, by making each in a flyout's workspace. */
export class Samples {
  readonly flyout: Workspace;
  private readonly made = new Map<string, Sample>();

  constructor(private readonly bridge: Bridge) {
    const { Blockly, workspace } = bridge;
    const flyout = new Blockly.Workspace({ ...workspace.options, parentWorkspace: workspace as never });
    this.flyout = Object.assign(flyout, { internalIsFlyout: true, targetWorkspace: workspace });
    flyout.newBlock = (type, id) => new bridge.Block(flyout, type, id);
    // A variable that a sample needs is only potential, until its block is dropped.
    flyout.createPotentialVariableMap();
  }

  /** An item that is asked for again gives the same entry. */
  entryOf(item: Item): PaletteEntry | undefined {
    const key = textOf([item]);
    let sample = this.made.get(key);
    if (!sample) this.made.set(key, (sample = this.make(item)));
    return sample.entry;
  }

  forgetVariables(): void {
    for (const [key, { hasVariables }] of this.made) if (hasVariables) this.made.delete(key);
  }

  forgetAll(): void {
    this.made.clear();
  }

  dispose(): void {
    this.flyout.dispose();
  }

  private make(item: Item): Sample {
    const { Blockly, workspace, describer } = this.bridge;
    const { flyout } = this;
    const ownVariables = flyout.getVariableMap();
    const [group, recordUndo] = [Blockly.Events.getGroup(), Blockly.Events.getRecordUndo()];
    Blockly.Events.disable();
    flyout.setVariableMap(workspace.getVariableMap());
    try {
      const block = this.blockOf(item);
      const document = writeDocument(
        [block],
        (each) => describer.describe(each),
        () => ({ x: 0, y: 0 }),
      );
      const disabled = !block.isEnabled() || item.enabled === false || String(item.disabled) === 'true';
      const potential = flyout.getPotentialVariableMap()!.getAllVariables();
      const hasVariables = potential.length + Blockly.Variables.allUsedVarModels(flyout).length > 0;
      return { entry: { document, title: block.toString(), disabled }, hasVariables };
    } catch (error) {
      this.bridge.failed({ type: item.type ?? '' }, error);
      return { entry: undefined, hasVariables: false };
    } finally {
      // Clearing a workspace clears its variables.
      flyout.setVariableMap(ownVariables);
      flyout.clear();
      Blockly.Events.enable();
      // Blockly does not put these back when a block throws.
      Blockly.Events.setGroup(group);
      Blockly.Events.setRecordUndo(recordUndo);
    }
  }

  private blockOf({ blockxml, ...state }: Item): Block {
    const { Xml, utils, serialization } = this.bridge.Blockly;
    if (!blockxml) return serialization.blocks.append(state as BlockState, this.flyout);
    return Xml.domToBlock(typeof blockxml === 'string' ? utils.xml.textToDom(blockxml) : blockxml, this.flyout);
  }
}
