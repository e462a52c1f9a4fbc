import type { ExtensionContext, MasonryDocument, Move, Target } from '../../editor/api.js';
import { ownerOf } from '../shared/bricks.js';
import { wordsOf } from '../shared/words.js';
import type { Cursor } from './cursor.js';
import { describeTarget } from './describe.js';
import { START, targetsAt, type Stop } from './tour.js';

const NUDGE = 24;

/** What is picked up: the bricks at the cursor, or the copy of a parameter with what it reads as. */
type Load = { readonly alone: boolean } | { readonly document: MasonryDocument; readonly words: string };

/** Moving by key: the arrows step through the places that would take the bricks. */
export class MoveMode {
  private readonly move: Move;
  private readonly id: string;
  private readonly single: boolean;
  private stop: Stop;
  /** Which of the stop's targets is aimed at. */
  private index = -1;
  private nudged = false;

  constructor(
    private readonly context: ExtensionContext,
    private readonly cursor: Cursor,
    private readonly load: Load,
  ) {
    const { editor, notify, t } = context;
    const brick = ownerOf(cursor.stop!.brick);
    this.id = brick.id;
    this.stop = { brick, at: START };
    this.single = 'document' in load || editor.selection.size <= 1;
    this.move =
      'document' in load
        ? context.startMove(load.document)
        : context.startMove(this.single ? brick.id : [...editor.selection], load);
    this.nudge(0.5, 0.25);
    this.nudged = false;
    const words = 'words' in load ? load.words : wordsOf(brick, t);
    notify(t('Moving {brick}. Arrows choose a place, Enter drops, Escape cancels.', { brick: words }));
  }

  get active(): boolean {
    return this.move.active;
  }

  step(dx: number, dy: number): void {
    const { editor, notify, t } = this.context;
    if (!this.single) return this.nudge(dx, dy);
    const way = dx + dy;
    let targets = this.index < 0 ? [] : this.accepting(this.stop);
    if (targets[this.index + way]) this.index += way;
    else {
      const stop = this.cursor.tour.find(this.stop, way, (each) => this.accepting(each).length > 0);
      if (!stop) return notify(t('No more places that way.'));
      targets = this.accepting((this.stop = stop));
      this.index = way > 0 ? 0 : targets.length - 1;
    }
    this.move.aim(targets[this.index]!);
    this.reveal();
    notify(describeTarget(targets[this.index]!, editor.program, t));
  }

  /** Moves the bricks freely, away from any place. */
  nudge(dx: number, dy: number): void {
    const { x, y } = this.move.position;
    const length = this.context.editor.grid || NUDGE;
    this.move.moveTo({ x: x + dx * length, y: y + dy * length }, { snap: false });
    this.index = -1;
    this.nudged = true;
    this.reveal();
  }

  drop(): void {
    const { editor, notify, t } = this.context;
    const { target } = this.move;
    if (!target && !this.nudged) return this.cancel();
    const where = target ? describeTarget(target, editor.program, t) : t('on its own');
    const [dropped] = this.move.drop();
    if (dropped === undefined) return;
    const isCopy = 'document' in this.load;
    if (isCopy) editor.selection.set([dropped]);
    editor.camera.reveal(isCopy ? dropped : this.id);
    notify(t('Dropped {place}', { place: where }));
  }

  cancel(): void {
    this.move.cancel();
    this.context.editor.camera.reveal(this.id);
    this.context.notify(this.context.t('Move cancelled'));
  }

  private reveal(): void {
    this.context.editor.camera.reveal({ ...this.move.position, width: 120, height: 40 });
  }

  /** A copy is not in the program, so the move itself is asked, and then put back. It stays in its own stack. */
  private acceptingCopy(stop: Stop): Target[] {
    const { move } = this;
    if (stop.brick.stack !== this.context.editor.program.get(this.id)?.stack) return [];
    const { target: aimed, position } = move;
    const targets = targetsAt(stop).filter((target) => {
      if (!('parent' in target)) return false;
      move.aim(target);
      return !move.refusal;
    });
    if (aimed) move.aim(aimed);
    else move.moveTo(position, { snap: false });
    return targets;
  }

  private accepting(stop: Stop): Target[] {
    const { load } = this;
    if ('document' in load) return this.acceptingCopy(stop);
    const { program } = this.context.editor;
    const brick = program.get(this.id)!;
    const nest = brick.slots.find(({ kind }) => kind === 'nest')?.name;
    // The place where the brick already is would be no move.
    const home = brick.previous ? { after: brick.previous.id } : { parent: brick.parent?.id, slot: brick.slot };
    return targetsAt(stop, nest).filter(
      (target) =>
        JSON.stringify(target) !== JSON.stringify(home) &&
        !program.checkConnection(this.id, target, { ...load, user: true }),
    );
  }
}
