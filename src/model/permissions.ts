import type { BrickNode } from './brick.js';
import type { Change } from './change.js';
import { needSlot, targetId, type Refusal, type Target } from './connection.js';
import type { Definition } from './definition.js';
import type { Note } from './document.js';
import { lookUp } from './json.js';
import { keysOf, type Feature, type Language } from './languages/language.js';
import { languageOf } from './languages/languages.js';
import type { Tree, TreeObserver } from './tree.js';
import { bricksOf, forEachInside, type Run } from './walk.js';
import { refusalError, worded, type Worded } from './wording.js';

/** The most bricks that the user may have. Shadows do not count. */
export interface Limits {
  readonly bricks?: number;
  /** By type. */
  readonly types?: Readonly<Record<string, number>>;
}

/** What a lock can keep the user from doing to a brick. */
export type Action = 'move' | 'edit' | 'delete';

const LOCKS = { move: 'movable', edit: 'editable', delete: 'deletable' } as const;
const MESSAGES = {
  move: 'This brick cannot be moved.',
  edit: 'This brick cannot be changed.',
  delete: 'This brick cannot be deleted.',
};

const LACKING: Readonly<Record<Feature, string>> = {
  disabling: 'This project cannot hold a disabled brick.',
  comments: 'This project cannot hold comments.',
  notes: 'This project cannot hold comments.',
  'flat-folding': 'This project cannot hold a folded brick that has no nest.',
};

/** A shadow is part of the brick that it is in, and a brick is deleted with all inside it. */
export function checkAction(action: Action, brick: BrickNode): Refusal | undefined {
  const lock = LOCKS[action];
  let locked = brick.attributes[lock] === false;
  for (let at = brick; action === 'edit' && at.list.shadow; at = at.parent!)
    locked ||= at.parent!.attributes[lock] === false;
  if (action === 'delete')
    forEachInside([brick], (each) => (locked ||= !each.shadow && each.attributes[lock] === false));
  return locked ? { reason: 'locked', message: MESSAGES[action] } : undefined;
}

/** Refuses a join that would push a brick that cannot be moved from its place. */
export function checkDisplacing(tree: Tree, { first }: Run, target: Target): Refusal | undefined {
  const other = tree.need(targetId(target));
  const displaced =
    'after' in target ? other.next : 'parent' in target ? other.real(needSlot(other, target.slot))?.bricks[0] : other;
  return displaced && displaced !== first ? checkAction('move', displaced) : undefined;
}

function refuse(refusal: Worded | undefined): void {
  if (refusal) throw refusalError(refusal);
}

/** The one judge of what the user may do. Every change of a user's transaction passes it. */
export class Permissions implements TreeObserver {
  limits: Limits = {};
  /** The types of the real bricks and how many each has, from when a limit first asks. */
  private census: { readonly types: Map<BrickNode, string>; readonly counts: Map<string, number> } | undefined;
  /** The types that the open transaction has added bricks of, with `undefined` for any, and how many more there are. */
  private readonly grown = new Map<string | undefined, number>();

  constructor(private readonly treeOf: () => Tree) {}

  /** How many more bricks the user may add, in all or of a type. */
  remaining(type?: string): number {
    return Math.max(0, Math.min(this.room(undefined), type === undefined ? Infinity : this.room(type)));
  }

  /** Whether the program's own format can hold bricks of a definition. */
  admits(definition: Definition): boolean {
    const { header, catalog } = this.treeOf();
    const listed = catalog.own.get(definition.type, definition.variant) ?? catalog.own.get(definition.type, undefined);
    return (
      languageOf(header.source).admits?.(definition, listed !== undefined, keysOf(keysOf(header.source).data)) ?? true
    );
  }

  get language(): Language {
    return languageOf(this.treeOf().header.source);
  }

  lacks(feature: Feature): boolean {
    return this.language.lacks?.includes(feature) === true;
  }

  /** `follows` is set for a change that only keeps the program in step with another. */
  checkChange(change: Change, follows: boolean): void {
    const tree = this.treeOf();
    if (change.type === 'remove') for (const id of change.ids) refuse(checkAction('delete', tree.need(id)));
    else if (follows) return;
    else if (change.type === 'move') refuse(checkAction('move', tree.need(change.first)));
    else if (change.type === 'field' || (change.type === 'attribute' && change.name !== 'folded'))
      refuse(checkAction('edit', tree.need(change.id)));
    if (change.type === 'attribute') {
      this.checkHeld(tree.need(change.id), { [change.name]: change.to });
      if (change.name === 'comment') this.checkLength(change.to, tree.need(change.id).comment);
    } else if (change.type === 'document' && change.name === 'notes') {
      const olds = new Map((tree.header.notes as Note[] | undefined)?.map(({ id, text }) => [id, text]));
      for (const { id, text } of (change.to ?? []) as unknown as Note[]) {
        if (!olds.has(id)) this.need('notes');
        this.checkLength(text, olds.get(id));
      }
    }
  }

  /** Refuses added bricks that saving would refuse. One that came from a file of this format keeps its own state. */
  checkAdded(run: Run): void {
    const { source } = this.treeOf().header;
    const { admits, lacks, holdsStrays } = this.language;
    if (!admits && !lacks) return;
    forEachInside(bricksOf(run), (brick) => {
      const { form, data, type } = brick;
      this.checkHeld(brick, brick.attributes);
      if (!admits || String(keysOf(source).format) in keysOf(data)) return;
      if ((holdsStrays ?? !form.strays) && this.admits(form.definition)) return;
      refuse(worded('This project cannot hold a {0} brick from another language.', type));
    });
  }

  begin(): void {
    this.grown.clear();
    if (this.limits.bricks !== undefined || this.limits.types) this.count(undefined);
  }

  /** A program that is past a limit can still be changed, as long as it does not grow. */
  checkLimits(): void {
    for (const [type, more] of this.grown) {
      if (more <= 0 || this.room(type) >= 0) continue;
      refuse({
        message: type === undefined ? 'No more bricks can be added.' : 'No more bricks of this kind can be added.',
      });
    }
  }

  reset(): void {
    this.census = undefined;
  }

  listChanged(): void {}

  stackMoved(): void {}

  brickAdded(brick: BrickNode): void {
    if (!this.census || brick.shadow) return;
    this.census.types.set(brick, brick.type);
    this.tally(brick.type, 1);
  }

  brickRemoved(brick: BrickNode): void {
    const type = this.census?.types.get(brick);
    if (type === undefined) return;
    this.census!.types.delete(brick);
    this.tally(type, -1);
  }

  brickChanged(brick: BrickNode): void {
    this.brickRemoved(brick);
    this.brickAdded(brick);
  }

  private need(feature: Feature): void {
    if (this.lacks(feature)) refuse({ message: LACKING[feature] });
  }

  /** Refuses attributes for which the file has no place. */
  private checkHeld({ slots }: BrickNode, { disabled, comment, folded }: BrickNode['attributes']): void {
    if (disabled) this.need('disabling');
    if (comment !== undefined) this.need('comments');
    if (folded && !slots.some(({ kind }) => kind === 'nest')) this.need('flat-folding');
  }

  /** A comment that is too long already can still be changed, as long as it does not grow. */
  private checkLength(text: unknown, old = ''): void {
    if (typeof text === 'string' && text.length > Math.max(old.length, this.language.longestComment ?? Infinity))
      refuse({ message: 'This project cannot hold so long a comment.' });
  }

  private tally(type: string, by: number): void {
    const { counts } = this.census!;
    counts.set(type, (counts.get(type) ?? 0) + by);
    for (const key of [undefined, type]) this.grown.set(key, (this.grown.get(key) ?? 0) + by);
  }

  private count(type: string | undefined): number {
    if (!this.census) {
      this.census = { types: new Map(), counts: new Map() };
      for (const brick of this.treeOf().byId.values()) this.brickAdded(brick);
      this.grown.clear();
    }
    return type === undefined ? this.census.types.size : (this.census.counts.get(type) ?? 0);
  }

  private room(type: string | undefined): number {
    const limit = type === undefined ? this.limits.bricks : lookUp(this.limits.types, type);
    return limit === undefined ? Infinity : limit - this.count(type);
  }
}
