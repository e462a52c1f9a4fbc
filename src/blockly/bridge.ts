import type { WorkspaceSvg } from 'blockly/core';
import { MasonryError } from '../index.js';
import type { Change, Editor, ExtensionContext, OuterHistory, Point, Program } from '../index.js';
import { blockClassFor, type BlockClass, type ViewedBlock } from './block-class.js';
import { carryEdits } from './carry-edits.js';
import { Describer } from './describe-block.js';
import { FieldDescriber, type CustomFields } from './describe-field.js';
import { EventQueue } from './event-queue.js';
import { Pictures } from './fields/pictures.js';
import { inGroup } from './in-group.js';
import { joinRule } from './join-rule.js';
import { Mirror } from './mirror.js';
import type { Block, Blockly, Workspace } from './types.js';
import { PartWatcher, watchMethods } from './watch-parts.js';

/** How far a block that has lost its place is set off, so that it does not look joined. */
const BUMP = 28;
const VARIABLE_EDITS = ['createVariable', 'renameVariable', 'changeVariableType', 'deleteVariable'];

/** A program takes no changes from outside while a transaction is open. */
function isMidTransaction(program: Program): boolean {
  try {
    program.apply([]);
    return false;
  } catch {
    return true;
  }
}

/** Joins a headless workspace, which is the model, to an editor, which is its view. */
export class Bridge {
  readonly describer: Describer;
  readonly fields: FieldDescriber;
  readonly mirror: Mirror;
  readonly Block: BlockClass;
  /** Each carries a further part of the editor's edits, in the same group of events. */
  readonly carriers: ((changes: readonly Change[]) => void)[] = [];
  private readonly events = new EventQueue();
  /** The blocks that have left their parents: where they were then, and in which group of events. */
  private readonly orphans = new Map<Block, Point & { readonly group: string; readonly undoable: boolean }>();
  /** The types whose faults have been reported, each with its message. */
  private readonly reported = new Set<string>();
  private scheduled = false;
  private busy = false;
  private travelling: Promise<void> | undefined;

  constructor(
    readonly Blockly: Blockly,
    readonly workspace: Workspace,
    private readonly context: ExtensionContext,
    customFields?: CustomFields,
  ) {
    const changed = (block: Block): void => this.changed(block);
    const failed = (block: Block, error: unknown): void => this.failed(block, error);
    this.fields = new FieldDescriber(Blockly, new Pictures(context, (blocks) => this.renew(blocks)), customFields);
    this.describer = new Describer(Blockly, workspace, failed, this.fields, context.t);
    this.mirror = new Mirror(workspace, this.editor, this.describer, new PartWatcher(changed));
    this.Block = blockClassFor(Blockly, {
      changed,
      failed,
      detached: (block) => this.detached(block),
      placeOf: (block) => this.placeOf(block),
    });
    workspace.newBlock = (type, id) => new this.Block(workspace, type, id);
    // A variable that no block uses has an event, and a step in the history, all the same.
    watchMethods(workspace.getVariableMap(), VARIABLE_EDITS, () => this.expectEvents());
    // Some changes, such as those of a comment's icon or of a procedure's model, show only as events.
    workspace.addChangeListener((event) => {
      const block = 'blockId' in event && !event.isUiEvent && workspace.getBlockById(String(event.blockId));
      if (event.type === Blockly.Events.BLOCK_CHANGE && block) this.touch(block.id);
      this.events.expect();
    });
    context.on('change', ({ origin, changes }) => {
      if (origin === 'load' && !this.mirror.claimLoad()) this.refuseLoad();
      // The program has most of such an edit already, and loading it again would lose the selection.
      else if (origin === 'edit') this.carry(() => inGroup(Blockly, () => this.make(changes)), false);
    });
    context.own(this.editor.program.useHistory(this.history()));
    if (workspace.connectionChecker.constructor !== Blockly.ConnectionChecker)
      context.own(this.editor.program.addRule(joinRule(workspace, context.t, failed)));
    context.delaySettled(() => this.travelling ?? this.events.pending);
  }

  get editor(): Editor {
    return this.context.editor;
  }

  /** Brings the editor up to date at once. Left alone, that happens when the app's code has run. */
  catchUp(mayReload = true): void {
    if (this.busy || this.context.signal.aborted || isMidTransaction(this.editor.program)) return;
    this.busy = true;
    try {
      this.bump();
      if (this.mirror.isBehind) this.mirror.catchUp(mayReload);
    } catch (error) {
      this.context.report(error);
      this.mirror.reload();
    } finally {
      this.busy = false;
    }
  }

  /** A block that the app has only just made gets its brick first. */
  hasBrick(id: string | null): id is string {
    this.catchUp();
    return id !== null && this.editor.program.get(id) !== undefined;
  }

  /** Runs an edit of the workspace. A fault in the app's code ends it, and the editor shows what the workspace holds. */
  carry(edit: () => void, mayReload = true): void {
    try {
      edit();
    } catch (error) {
      this.report(error);
    }
    this.events.expect();
    this.catchUp(mayReload);
  }

  /** Call after a change that may be on its way to Blockly's history. */
  expectEvents(): void {
    const { Events } = this.Blockly;
    this.events.expect(Events.isEnabled() && Events.getRecordUndo());
  }

  report(error: unknown): void {
    this.context.report(error);
  }

  /** Tells the host that a block's own code has thrown, once for each kind of fault. */
  failed({ type }: Pick<Block, 'type'>, cause: unknown): void {
    const message = `The code of the block "${type}" threw. ${cause instanceof Error ? cause.message : String(cause)}`;
    if (this.reported.has(message)) return;
    this.reported.add(message);
    this.context.report(new MasonryError('invalid', message, { cause }));
  }

  private changed(block: Block): void {
    // Reading a block runs its code, which may well say that it has changed.
    if (block.workspace !== this.workspace || this.mirror.reading) return;
    this.expectEvents();
    this.touch(block.id);
  }

  /** Shows blocks afresh, in the palette too, though they have not changed. */
  private renew(blocks: readonly Block[]): void {
    for (const { id, workspace } of blocks) if (workspace === this.workspace) this.touch(id);
    if (blocks.some(({ isInFlyout }) => isInFlyout)) (this.workspace as WorkspaceSvg).refreshToolboxSelection();
  }

  private touch(id: string): void {
    this.mirror.touch(id);
    if (this.scheduled) return;
    this.scheduled = true;
    this.events.expect();
    queueMicrotask(() => {
      this.scheduled = false;
      this.catchUp();
    });
  }

  private placeOf({ id, workspace }: Block): Point | undefined {
    const { program, layout } = this.editor;
    return workspace === this.workspace && program.get(id) ? this.mirror.convert(layout.rectOf(id)) : undefined;
  }

  private detached(block: Block): void {
    if (block.workspace !== this.workspace || !this.editor.program.get(block.id)) return;
    const { Events } = this.Blockly;
    const { x, y } = block.getRelativeToSurfaceXY();
    const undoable = Events.isEnabled() && Events.getRecordUndo();
    this.orphans.set(block, { x, y, group: Events.getGroup(), undoable });
  }

  /** Sets off the blocks that Blockly has parted from their parents and left lying on them. */
  private bump(): void {
    const { Events } = this.Blockly;
    const outer = Events.getGroup();
    for (const [block, { x, y, group, undoable }] of this.orphans) {
      const brick = this.editor.program.get(block.id);
      const now = block.getRelativeToSurfaceXY();
      const looksJoined = (brick?.parent ?? brick?.previous) && now.x === x && now.y === y;
      if (!undoable || block.isDeadOrDying() || block.getParent() || !looksJoined) continue;
      Events.setGroup(group);
      block.moveBy(this.workspace.RTL ? -BUMP : BUMP, BUMP, ['bump']);
    }
    Events.setGroup(outer);
    this.orphans.clear();
  }

  private make(changes: readonly Change[]): void {
    const { Blockly, workspace, mirror } = this;
    const report = (error: unknown): void => this.report(error);
    carryEdits({ Blockly, workspace, mirror, program: this.editor.program, report }, changes);
    for (const carrier of this.carriers) carrier(changes);
    for (const change of changes) {
      const placed = change.type === 'move' ? change.first : change.type === 'add' ? change.ids[0] : undefined;
      (workspace.getBlockById(placed ?? '') as ViewedBlock | null)?.snapToGrid?.();
    }
  }

  private refuseLoad(): void {
    const advice = 'This editor shows a Blockly workspace, so load programs with Blockly.serialization or Blockly.Xml.';
    this.context.report(new MasonryError('refused', advice));
    this.mirror.reload();
  }

  /** Blockly's history, which learns of an edit only when its events are delivered. */
  private history(): OuterHistory {
    const { workspace, events } = this;
    const travel = (redo: boolean): void => {
      const step = (): void => this.carry(() => workspace.undo(redo));
      const earlier = this.travelling ?? (events.isRecording ? events.recorded() : undefined);
      if (!earlier) return step();
      const travelling = earlier.then(step).then(() => {
        if (this.travelling === travelling) this.travelling = undefined;
      });
      this.travelling = travelling;
    };
    return {
      canUndo: () => events.isRecording || workspace.getUndoStack().length > 0,
      canRedo: () => this.travelling !== undefined || (!events.isRecording && workspace.getRedoStack().length > 0),
      undo: () => travel(false),
      redo: () => travel(true),
    };
  }
}
