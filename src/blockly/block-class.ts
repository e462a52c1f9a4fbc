import type { Point } from '../index.js';
import { watchSavedSource } from './fields/saved-source.js';
import { BrokenBlocks } from './keep-broken.js';
import type { Block, Blockly, Connection, Field, Workspace } from './types.js';
import { watchMethods } from './watch-parts.js';

/** The methods after which a block may look different, or lie elsewhere. */
const WATCHED = [
  'appendInput',
  'removeInput',
  'moveNumberedInputBefore',
  'setPreviousStatement',
  'setNextStatement',
  'setOutput',
  'setOutputShape',
  'setInputsInline',
  'setStyle',
  'setTooltip',
  'setHelpUrl',
  'setShadow',
  'setMovable',
  'setDeletable',
  'setEditable',
  'setCollapsed',
  'setEnabled',
  'setDisabledReason',
  'setCommentText',
  'addIcon',
  'removeIcon',
  'moveBy',
  'disposeInternal',
];

const DATA = Symbol('data');

/** What blocks tell their view, and ask of it. */
export interface BlockView {
  changed(block: Block): void;
  /** The block has left its parent. */
  detached(block: Block): void;
  /** Where its brick is, in Blockly's coordinates. */
  placeOf(block: Block): Point | undefined;
  /** The block's own code has thrown. */
  failed(block: Block, error: unknown): void;
}

/** A headless block with what a view needs of it. */
export interface ViewedBlock extends Block {
  /** The types in the flyout of its mutator, if it has a dialog. */
  mutatorTypes?: readonly string[] | undefined;
  /** Notes, in the blocks of its mutator, what is joined to its inputs. */
  saveConnections?(root: Block): void;
  snapToGrid?(): void;
  /** By id. */
  warningTexts?: Map<string, string> | undefined;
}

export type BlockClass = new (workspace: Workspace, type: string, id?: string) => ViewedBlock;

/** A subclass of the app's `Block`, with the methods of a rendered block that blocks' own code calls. */
export function blockClassFor(Blockly: Blockly, view: BlockView): BlockClass {
  const broken = new BrokenBlocks(Blockly, view.failed);
  class ViewedConnection extends Blockly.Connection {
    /** Pasting asks for a neighbour that it should keep clear of. */
    closest(radius: number): object {
      return { connection: null, radius };
    }

    highlight(): void {}

    unhighlight(): void {}

    /** Blockly 11 calls this as an input is shown, headless or not. */
    startTrackingAll(): Block[] {
      this.stopTrackingAll();
      return [];
    }

    /** And this as one is hidden. Next it asks once for the SVG of the block inside, which is no cause for a warning. */
    stopTrackingAll(): void {
      const child = this.targetBlock();
      const getSvgRoot = (): object => {
        Reflect.deleteProperty(child!, 'getSvgRoot');
        return { style: {} };
      };
      if (child) Object.assign(child, { getSvgRoot });
    }
  }
  watchMethods<Connection>(ViewedConnection.prototype, ['setCheck', 'setShadowStateInternal'], (connection) =>
    view.changed(connection.getSourceBlock()),
  );

  class Viewed extends Blockly.Block implements ViewedBlock {
    declare mutatorTypes: readonly string[] | undefined;
    declare warningTexts: Map<string, string> | undefined;

    constructor(workspace: Workspace, type: string, id?: string) {
      super(workspace, type, id);
      view.changed(this);
      const { init } = this;
      // A toolbox does not offer a block that cannot be made.
      if (init && !workspace.isFlyout) this.init = () => broken.initialise(this, init);
      this.doInit_();
      if (init) this.init = init;
    }

    override initModel(): void {
      broken.end(this);
      super.initModel();
    }

    override makeConnection_(type: number): Connection {
      return new ViewedConnection(this, type);
    }

    /** Both of Blockly's loaders find fields with this. */
    override getField(name: string): Field | null {
      const field = super.getField(name);
      if (field instanceof Blockly.FieldImage) watchSavedSource(field);
      return field;
    }

    override setParent(parent: this | null): void {
      const old = this.getParent();
      // A block that leaves its parent stays where it was drawn.
      const place = old && !parent ? view.placeOf(this) : undefined;
      if (place) Object.assign(Reflect.get(this, 'xy') ?? super.getRelativeToSurfaceXY(), { x: place.x, y: place.y });
      super.setParent(parent);
      for (const block of [this, old, parent]) if (block) view.changed(block);
      if (old && !parent) view.detached(this);
    }

    override getRelativeToSurfaceXY(): ReturnType<Block['getRelativeToSurfaceXY']> {
      const { x, y } = (this.getParent() && view.placeOf(this)) ?? super.getRelativeToSurfaceXY();
      // Blockly 11 gives the very object that a move changes, and so its events would lose the old place.
      return new Blockly.utils.Coordinate(x, y);
    }

    /** On a rendered block, a colour replaces the style. */
    override setColour(color: number | string): void {
      super.setColour(color);
      this.styleName_ = '';
      view.changed(this);
    }

    /** One listener that throws would keep the event from all those after it. */
    override setOnChange(listener: Parameters<Block['setOnChange']>[0]): void {
      if (typeof listener !== 'function') return super.setOnChange(listener);
      super.setOnChange((event) => {
        try {
          listener.call(this, event);
        } catch (error) {
          view.failed(this, error);
        }
      });
      this.onchange = listener;
    }

    override setMutator(icon: unknown): void {
      this.mutatorTypes = icon ? ((icon as { flyoutBlockTypes?: string[] }).flyoutBlockTypes ?? []) : undefined;
      view.changed(this);
    }

    /** Without an id, `null` clears all warnings. */
    override setWarningText(text: string | null, id = ''): void {
      if (text) (this.warningTexts ??= new Map()).set(id, text);
      else if (id) this.warningTexts?.delete(id);
      else this.warningTexts?.clear();
      view.changed(this);
    }

    initSvg(): void {
      this.initModel();
      view.changed(this);
    }

    render(): void {
      view.changed(this);
    }

    queueRender(): Promise<void> {
      view.changed(this);
      return Promise.resolve();
    }

    markDirty(): void {
      view.changed(this);
    }

    moveTo({ x, y }: Point, reason?: string[]): void {
      const now = this.getRelativeToSurfaceXY();
      this.moveBy(x - now.x, y - now.y, reason);
    }

    snapToGrid(): void {
      const { snap, spacing } = this.workspace.options.gridOptions;
      if (!snap || this.getParent() || this.isDeadOrDying()) return;
      const { x, y } = this.getRelativeToSurfaceXY();
      const nearest = (value: number): number => Math.round((Math.floor(value / spacing) + 0.5) * spacing);
      this.moveTo({ x: nearest(x), y: nearest(y) }, ['snap']);
    }
  }
  // Apps set this with no call and no event, and a copy of the brick must have it.
  Object.defineProperty(Viewed.prototype, 'data', {
    get(this: { [DATA]: unknown }): unknown {
      return this[DATA];
    },
    set(this: Block & { [DATA]?: unknown }, data: unknown): void {
      if (DATA in this && this[DATA] !== data) view.changed(this);
      this[DATA] = data;
    },
  });
  watchMethods<Block>(Viewed.prototype, WATCHED, view.changed);
  return Viewed;
}
