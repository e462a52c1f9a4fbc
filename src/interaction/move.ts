import type { Layout } from '../layout/layout.js';
import type { ChangeEvent } from '../model/change.js';
import { targetId, type Refusal, type Target } from '../model/connection.js';
import type { MasonryDocument } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { gapTo, groupFor } from '../model/groups.js';
import { sameJson } from '../model/json.js';
import type { Point } from '../model/point.js';
import type { Program } from '../model/program.js';
import { bricksOf, type Run } from '../model/walk.js';
import type { Worded } from '../model/wording.js';
import type { Camera } from '../scene/camera.js';
import type { Landing } from '../scene/drop-preview.js';
import { Lift } from '../scene/lift.js';
import type { Scene } from '../scene/scene.js';
import { gapAt, landingAt } from './landing.js';
import { findSnap, topsStack, type Snap } from './snap.js';

/** How far bricks are set off from a place that refused them, so that they do not look joined. */
const BUMP = 20;
/** More runs than this jump from the hand to their places. */
const MAX_SETTLING = 100;

/** Bricks on their way somewhere, by pointer or by key. The program changes only at `drop`, in one undo step. */
export interface Move {
  /** False once the move has been dropped or cancelled. An undo, a load, or losing the bricks cancels it. */
  readonly active: boolean;
  /** The moving bricks, without those inside them. New bricks have no ids yet. */
  readonly ids: string[];
  /** The top left corner of the first moving brick, in the world. */
  readonly position: Point;
  /** The place that a drop would join. */
  readonly target: Target | undefined;
  /** Why the nearest place does not take the bricks. */
  readonly refusal: Refusal | undefined;
  /** Puts the bricks there. With `snap`, they aim at the nearest place within reach of them or of `pointer`. */
  moveTo(position: Point, options?: { readonly snap?: boolean; readonly pointer?: Point }): void;
  /** Aims at a place, and puts the bricks beside it. */
  aim(target: Target): void;
  /** Returns the ids of the first bricks of what was dropped: none if it was refused, which the user is told. */
  drop(): string[];
  cancel(): void;
}

/** What a move works on. */
export interface MoveWorld {
  readonly program: Program;
  readonly layout: Layout;
  readonly scene: Scene;
  readonly camera: Camera;
  /** Where loose bricks that are let go at a point come to lie. */
  readonly settle: (position: Point) => Point;
  /** The words for a refusal, in the user's language. */
  readonly explain: (refusal: Worded) => string;
  /** Tells the user why a drop changed nothing. */
  readonly refuse: (text: string) => void;
}

/** What is moved: runs of the program, or of another that holds `document`. */
export interface Cargo {
  readonly layout: Layout;
  readonly runs: readonly Run[];
  readonly document?: MasonryDocument;
}

export class ActiveMove implements Move {
  active = true;
  position: Point;
  private lift: Lift;
  private snap: Snap | undefined;
  private landing: Landing | undefined;
  /** Where the first brick of each run is in its layout. */
  private homes: Point[];
  /** The layout's count of its work, when the hand and the landing were last measured. */
  private measuredAt: number;
  private pointer: Point | undefined;
  private readonly stopListening: () => void;

  constructor(
    private readonly world: MoveWorld,
    private readonly cargo: Cargo,
    private readonly onEnd: () => void,
  ) {
    this.lift = world.scene.lift = new Lift(cargo.layout, cargo.runs);
    this.homes = this.findHomes();
    this.measuredAt = world.layout.bricksLaidOut;
    this.position = this.homes[0]!;
    this.stopListening = world.program.onChange((event) => this.follow(event));
  }

  get ids(): string[] {
    const { document, runs } = this.cargo;
    return document ? [] : runs.flatMap(bricksOf).map(({ id }) => id);
  }

  get target(): Target | undefined {
    return this.snap?.refusal ? undefined : this.snap?.target;
  }

  get refusal(): Refusal | undefined {
    return this.snap?.refusal;
  }

  moveTo(position: Point, { snap = true, pointer }: { snap?: boolean; pointer?: Point } = {}): void {
    if (!this.active) return;
    const { layout, camera, scene } = this.world;
    this.followLayout();
    this.hold(position);
    this.pointer = pointer;
    const query = { layout, lift: this.lift, zoom: camera.zoom, pointer, current: this.snap?.target };
    const isHidden = ({ id }: { id: string }): boolean => scene.appearance.marked.hidden.has(id);
    const single = this.cargo.runs.length === 1;
    this.show(snap && single ? findSnap({ ...query, isHidden, check: (target) => this.check(target) }) : undefined);
  }

  aim(target: Target): void {
    if (!this.active) return;
    if (this.cargo.runs.length > 1) throw new MasonryError('refused', 'Bricks from several places cannot join one.');
    this.followLayout();
    this.show({ target, refusal: this.check(target) });
    const { x, y } = this.landing!.origin;
    this.hold({ x: x + BUMP, y: y + BUMP / 2 });
  }

  drop(): string[] {
    if (!this.active) return [];
    const { program, settle } = this.world;
    const { runs, document } = this.cargo;
    const { target, position, landing } = this;
    const bump = this.refusal ? BUMP : 0;
    const home = this.homes[0]!;
    const rest = settle({ x: position.x + bump, y: position.y + bump });
    const places = this.homes.map(({ x, y }) => ({
      x: Math.round(x + rest.x - home.x),
      y: Math.round(y + rest.y - home.y),
    }));
    const other = target && ('before' in target ? target.before : 'around' in target ? target.around : undefined);
    const onTop = other !== undefined && topsStack(program.tree.need(other), runs[0]!);
    const displaced = target && 'parent' in target ? this.aside(target.parent, landing!.origin) : undefined;
    const group = this.groupAimedAt(target);
    this.end();

    let landed = document ? [] : runs;
    const land = (): string[] => {
      // Names are bound in the group that bricks arrive in, so they must not pass through another.
      const stacks = document?.stacks.map((stack) => (group === undefined ? stack : { ...stack, group })) ?? [];
      const added = document && program.insert({ ...document, stacks }).map(({ bricks }) => bricks[0]!.id);
      const moving =
        added?.map((id) => ({ first: program.tree.need(id), last: program.tree.need(id).siblings.at(-1)! })) ?? runs;
      if (target) program.joinRun(moving[0]!, target, onTop ? landing!.origin : undefined, displaced);
      else moving.forEach((run, index) => program.detachRun(run, places[index]!, group));
      landed = moving;
      return moving.map(({ first }) => first.id);
    };
    try {
      return program.transact(land, { user: true });
    } catch (error) {
      if (!(error instanceof MasonryError)) throw error;
      this.world.refuse(this.world.explain(error));
      return [];
    } finally {
      this.letGo(landed);
    }
  }

  cancel(): void {
    if (!this.active) return;
    this.end();
    if (!this.cargo.document) this.letGo(this.cargo.runs);
  }

  private end(): void {
    const { layout, scene } = this.world;
    this.active = false;
    this.snap = this.landing = scene.lift = undefined;
    layout.makeRoom(undefined);
    this.stopListening();
    this.onEnd();
  }

  /** Has the runs travel from the hand to where they now lie. */
  private letGo(runs: readonly Run[]): void {
    const { x, y } = this.lift.offset;
    const held = this.homes.map((home) => ({ x: home.x + x, y: home.y + y }));
    if (runs.length <= MAX_SETTLING) this.world.scene.settle(runs.map((run, index) => ({ run, from: held[index]! })));
  }

  /** The group that a drop puts the bricks in. Undefined if they keep theirs. */
  private groupAimedAt(target: Target | undefined): string | undefined {
    const { program, layout } = this.world;
    const { runs, document } = this.cargo;
    if (target) return program.get(targetId(target))?.stack.group;
    const aim = this.pointer ?? this.position;
    const aimed = layout.only === undefined ? program.groups.find((frame) => gapTo(aim, frame) === 0)?.id : undefined;
    if (document) return groupFor(program.groups, aim, layout.only ?? aimed ?? document.stacks[0]?.group);
    // Bricks of several groups can be moved together, by any one of them.
    return runs.some(({ first }) => first.stack.group === aimed) ? undefined : aimed;
  }

  private findHomes(): Point[] {
    return this.cargo.runs.map(({ first }) => {
      const { x, y } = this.cargo.layout.locate(first);
      return { x, y };
    });
  }

  private hold(position: Point): void {
    const home = this.homes[0]!;
    this.position = position;
    this.lift.offset = { x: position.x - home.x, y: position.y - home.y };
    this.world.scene.follow();
  }

  private check(target: Target): Refusal | undefined {
    return this.world.program.checkRun(this.cargo.runs[0]!, target, true);
  }

  private show(snap: Snap | undefined): void {
    const { program, layout, scene, explain } = this.world;
    const target = snap?.refusal ? undefined : snap?.target;
    const aimsElsewhere = !this.landing || !sameJson(target, this.target);
    this.snap = snap;
    if (aimsElsewhere) layout.makeRoom(target && gapAt(target, program.tree, this.lift));
    const refusal = snap?.refusal && explain(snap.refusal);
    this.landing = snap && { ...landingAt(snap.target, program.tree, layout, this.lift), refusal };
    scene.showLanding(this.landing);
  }

  /** Clear of the statement that holds an argument, if that is in view. */
  private aside(parentId: string, origin: Point): Point {
    const { program, layout, camera } = this.world;
    let first = program.tree.need(parentId);
    while (!first.form.statement && first.parent) first = first.parent;
    const { x, shape } = layout.locate(first);
    const right = Math.max(x + shape.box.width, origin.x) + this.lift.bounds.width + BUMP;
    const { view } = camera;
    const inView = right < view.x + view.width - 2 * BUMP;
    return {
      x: Math.round(inView ? right : origin.x + BUMP),
      y: Math.round(origin.y + (inView ? BUMP / 2 : 2 * BUMP)),
    };
  }

  /** Another edit came during the move. */
  private follow({ origin }: ChangeEvent): void {
    const intact = ({ first, last }: Run): boolean =>
      first.key >= 0 && last.key >= 0 && first.list === last.list && first.index <= last.index;
    if ((origin !== 'edit' && origin !== 'remote') || !this.cargo.runs.every(intact)) return this.cancel();
    this.measureAgain();
    this.moveTo(this.position, { snap: this.snap !== undefined, pointer: this.pointer });
  }

  /** A font or a field's face that arrives changes sizes, and closes the gap, without any edit. */
  private followLayout(): void {
    const { layout } = this.world;
    layout.update();
    if (layout.bricksLaidOut !== this.measuredAt) this.measureAgain();
  }

  private measureAgain(): void {
    const { layout, runs } = this.cargo;
    const ordered = runs.toSorted((a, b) => a.first.index - b.first.index);
    this.lift = this.world.scene.lift = new Lift(layout, ordered);
    this.homes = this.findHomes();
    this.landing = undefined;
    this.measuredAt = this.world.layout.bricksLaidOut;
  }
}
