import type { Brick, BrickRecord, Change, Definition, Editor, Json, Point } from '../index.js';
import type { ViewedBlock } from './block-class.js';
import type { Describer, Description } from './describe-block.js';
import { isInHiddenInput, linkOfBlock, linkOfBrick, sameLink } from './links.js';
import type { Block, Workspace } from './types.js';
import type { PartWatcher } from './watch-parts.js';
import { writeDocument, writeRecords } from './write-records.js';

/** From so many changed blocks, if they are most of the workspace, it is quicker to load it whole. */
const RELOAD_FROM = 200;
const ATTRIBUTES = ['folded', 'disabled', 'movable', 'editable', 'deletable', 'comment', 'data'] as const;

type Place = Extract<Change, { type: 'move' }>['to'];
type Changes = Generator<Change, void, undefined>;

/** Keeps the program like the workspace, at the cost of the blocks that changed. */
export class Mirror {
  /** Set while a block is being looked at. */
  reading = false;
  /** No stack is further to the front. */
  front = 0;
  /** The loads that listeners have yet to hear of. One that a listener makes is told of only after it has returned. */
  private untoldLoads = 0;
  private changed = new Set<string>();
  /** The shape that each brick was last given. */
  private readonly shapes = new Map<string, Definition>();
  /** The shapes that the program's document lists. A brick of any other has it as its own, which costs no other brick. */
  private listed = new Set<Definition>();

  constructor(
    private readonly workspace: Workspace,
    private readonly editor: Editor,
    private readonly describer: Describer,
    private readonly watcher: PartWatcher,
  ) {}

  get isBehind(): boolean {
    return this.changed.size > 0;
  }

  /** Notes that a block, or its brick, may differ from the other. */
  touch(id: string): void {
    this.changed.add(id);
  }

  /** Has a brick given its shape afresh, as one that the user has added or deleted must be. */
  forget(id: string): void {
    this.shapes.delete(id);
    this.touch(id);
  }

  /** From Blockly's coordinates to the world's, or back. From right to left, one is the mirror image of the other. */
  convert({ x, y }: Point): Point {
    return { x: this.workspace.RTL ? 0 - x : x, y };
  }

  /** Whether the load that is being told of is one of the mirror's. Ask once for each. */
  claimLoad(): boolean {
    if (this.untoldLoads === 0) return false;
    this.untoldLoads--;
    return true;
  }

  catchUp(mayReload: boolean): void {
    const { program } = this.editor;
    if (mayReload && this.changed.size >= RELOAD_FROM && this.changed.size > program.size / 2) return this.reload();
    const ids = this.changed;
    this.changed = new Set();
    program.apply(this.changesOf(ids));
    for (const id of ids) this.showWarnings(id);
  }

  reload(): void {
    this.shapes.clear();
    const warned: string[] = [];
    const document = writeDocument(
      this.workspace.getTopBlocks(false),
      (block: ViewedBlock) => {
        if (block.warningTexts) warned.push(block.id);
        return this.describe(block);
      },
      (top) => this.convert(top.getRelativeToSurfaceXY()),
    );
    this.changed = new Set();
    this.listed = new Set(document.definitions);
    this.front = document.stacks.length;
    this.untoldLoads++;
    try {
      this.editor.program.load(document);
    } catch (error) {
      this.untoldLoads--;
      throw error;
    }
    for (const id of warned) this.showWarnings(id);
  }

  private describe(block: Block): Description {
    this.reading = true;
    try {
      const description = this.describer.describe(block);
      this.watcher.watch(block);
      this.shapes.set(block.id, description.definition);
      return description;
    } finally {
      this.reading = false;
    }
  }

  private recordOf(block: Block): BrickRecord {
    const { definition, record } = this.describe(block);
    return this.listed.has(definition) ? record : { ...record, ownDefinition: definition };
  }

  private showWarnings(id: string): void {
    const block: ViewedBlock | null = this.workspace.getBlockById(id);
    if (this.editor.program.get(id)) this.editor.warn(id, [...(block?.warningTexts?.values() ?? [])].join('\n'));
  }

  /**
   * Each change is made before the next is worked out. Wrong joins are cut first, so that every place is free by the
   * time that its brick comes.
   */
  private *changesOf(ids: Set<string>): Changes {
    const { program } = this.editor;
    const blockOf = (id: string): Block | undefined => {
      const block = this.workspace.getBlockById(id);
      return block && !isInHiddenInput(block) ? block : undefined;
    };
    const edited = new Set(ids);
    // An input that is shown or hidden says nothing to the block in it.
    for (const id of edited) for (const child of blockOf(id)?.getChildren(false) ?? []) ids.add(child.id);
    const isGone = ({ id, type, shadow }: Brick): boolean => {
      const block = blockOf(id);
      return block?.type !== type || (shadow && !block.isShadow()) || (!shadow && this.isFilling(block));
    };

    for (const id of ids) {
      const brick = program.get(id);
      const link = brick && linkOfBrick(brick);
      if (!link || isGone(brick)) continue;
      const staysJoined = sameLink(link, linkOfBlock(blockOf(id)!)) && !isGone(program.get(link.id)!);
      if (!staysJoined) yield this.move(brick, this.loose(brick.stack));
    }
    for (const id of [...ids]) {
      const brick = program.get(id);
      const above = brick?.previous ?? brick?.parent;
      if (brick && isGone(brick) && !(above && ids.has(above.id) && isGone(above))) yield* this.remove(brick, ids);
    }
    for (const id of edited) if (program.get(id)) yield* this.update(program.get(id)!, blockOf(id)!);
    for (const id of ids) {
      const block = blockOf(id);
      const link = block && linkOfBlock(block);
      if (!block || program.get(id) || (link && !program.get(link.id))) continue;
      const written = writeRecords(block, (each) => (program.get(each.id) ? undefined : this.recordOf(each)));
      // One that was hidden may have a warning to show.
      for (const record of written.records) ids.add(record.id);
      yield { type: 'add', ...written, place: this.placeOf(block) };
    }
    for (const id of [...ids]) {
      const brick = program.get(id);
      if (!brick || linkOfBrick(brick)) continue;
      const block = blockOf(id)!;
      const link = linkOfBlock(block);
      const { x, y } = this.convert(block.getRelativeToSurfaceXY());
      // It has gone inside a block that has no brick.
      if (link && !program.get(link.id)) yield* this.remove(brick, ids);
      else if (link || x !== brick.stack.x || y !== brick.stack.y) yield this.move(brick, this.placeOf(block));
    }
    // For the sake of copies, a brick keeps the blocks in its hidden inputs as data.
    for (const keeper of this.keepersOf(ids)) yield* this.update(keeper, blockOf(keeper.id)!);
  }

  /** The nearest bricks around those of the blocks that have none. */
  private keepersOf(ids: Iterable<string>): Set<Brick> {
    const { program } = this.editor;
    const keepers = new Set<Brick>();
    for (const id of ids) {
      let block = program.get(id) ? null : this.workspace.getBlockById(id);
      while (block && !program.get(block.id)) block = block.getParent();
      if (block) keepers.add(program.get(block.id)!);
    }
    return keepers;
  }

  /** Whether a block is a shadow that is the first in an input. */
  private isFilling(block: Block): boolean {
    return block.isShadow() && linkOfBlock(block)?.slot !== undefined;
  }

  private loose({ x, y }: Point): Place {
    return { x, y, order: ++this.front };
  }

  private placeOf(block: Block): Place {
    const link = linkOfBlock(block);
    if (!link) return this.loose(this.convert(block.getRelativeToSurfaceXY()));
    if (link.slot === undefined) return { after: link.id };
    const kind = block.outputConnection?.isConnected() ? 'arg' : 'nest';
    return { parent: link.id, slot: link.slot, kind, ...(block.isShadow() && { shadow: true }) };
  }

  /** The brick, with all below it. */
  private move({ id, siblings }: Brick, to: Place): Change {
    return { type: 'move', first: id, last: siblings.at(-1)!.id, from: to, to };
  }

  private *remove(first: Brick, ids: Set<string>): Changes {
    const run = first.siblings.slice(first.index);
    for (const brick of run) {
      for (const { id } of this.editor.program.walk(brick)) {
        this.shapes.delete(id);
        // Its block may live on, and then needs a new brick.
        ids.add(id);
      }
    }
    yield { type: 'remove', ids: run.map(({ id }) => id), records: [], place: { after: first.id } };
  }

  private *update(brick: Brick, block: Block): Changes {
    const { id } = brick;
    const before = this.shapes.get(id);
    const record = this.recordOf(block);
    const { fields = {} } = record;
    if (this.shapes.get(id) !== before) {
      for (const item of brick.items)
        if (item.kind === 'field' && !(item.name in fields)) yield { type: 'field', id, name: item.name };
      // In this order the brick has one of its two shapes at every step.
      const order = record.ownDefinition
        ? (['ownDefinition', 'variant'] as const)
        : (['variant', 'ownDefinition'] as const);
      for (const name of order) yield { type: 'attribute', id, name, to: record[name] as Json | undefined };
    }
    for (const [name, to] of Object.entries(fields)) yield { type: 'field', id, name, to };
    for (const name of ATTRIBUTES) yield { type: 'attribute', id, name, to: record[name] };
  }
}
