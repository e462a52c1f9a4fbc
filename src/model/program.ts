import type { Brick, FieldRule, Stack } from './brick-types.js';
import type { BrickNode } from './brick.js';
import { Catalog, DefinitionTable } from './catalog.js';
import type { Change, ChangeEvent } from './change.js';
import { checkDefinitions } from './check-definition.js';
import {
  checkJoin,
  type Connection,
  type ConnectionRule,
  connectionsOf,
  misfit,
  type Refusal,
  type Target,
} from './connection.js';
import type { Definition } from './definition.js';
import type { DocumentSource, Group, MasonryDocument, Note, Warning } from './document.js';
import type { Edits } from './edits.js';
import { MasonryError } from './error.js';
import { emptyGroup, setGroups } from './group-edits.js';
import { groupsIn, withGroup } from './groups.js';
import type { History, OuterHistory } from './history.js';
import { copyJson, type Json, quote, sameJson } from './json.js';
import type { Feature } from './languages/language.js';
import { Names } from './names/names.js';
import { RecordMaker } from './new-records.js';
import { type Action, checkAction, checkDisplacing, type Limits } from './permissions.js';
import type { Point } from './point.js';
import type { BrickUpdate, ConnectOptions, CreateOptions, ProgramOptions, TransactOptions } from './program-options.js';
import { finish, readDocument, type ReadDocument, upgradeFor, type Work } from './read-document.js';
import { reshape, setCount } from './reshape.js';
import { signaturePartOf } from './resolve-parts.js';
import { Transactions } from './transactions.js';
import { addStacks, adoptDefinitions, carriedBy, extractRuns, replaceStacks } from './transfer.js';
import { Tree, type TreeObserver } from './tree.js';
import { forEachInside, type Run, runFrom, runsOf, walkShown } from './walk.js';
import { refusalError, worded } from './wording.js';
import { writeDocument } from './write-document.js';

function unlock(brick: BrickNode): void {
  const { movable, deletable, ...rest } = brick.attributes;
  if (movable === false || deletable === false) brick.attributes = rest;
}

function* copies(changes: Iterable<Change>): Generator<Change> {
  for (const change of changes) yield copyJson(change, () => 'A change');
}

/** A program: its bricks, the rules that they follow, and its history. Every edit is atomic and can be undone. */
export class Program {
  /** Its variables, procedures and other names. */
  readonly names: Names;
  /** @internal */
  tree: Tree;
  /** @internal */
  readonly observers = new Set<TreeObserver>();
  /** @internal */
  readonly history: History;
  /** @internal */
  readonly host = new DefinitionTable();
  private readonly rules = new Set<ConnectionRule>();
  /** @internal */
  readonly transactions: Transactions;

  constructor({ definitions = [], onError = (error) => console.error(error) }: ProgramOptions = {}) {
    this.host.add(checkDefinitions(definitions));
    this.tree = new Tree(new Catalog(this.host, new DefinitionTable(), false), this.observers);
    this.transactions = new Transactions(() => this.tree, onError);
    const { history, scopes, permissions } = this.transactions;
    this.history = history;
    this.names = new Names(scopes, (edit) => this.edit(edit));
    this.observers.add(scopes.index).add(permissions);
  }

  /** The number of bricks, shadows included. */
  get size(): number {
    return this.tree.byId.size;
  }

  get title(): string | undefined {
    return this.tree.header.title as string | undefined;
  }

  /** The format that the program was read from, unless that is Masonry's own. */
  get sourceFormat(): string | undefined {
    return this.source?.format;
  }

  /** What its file held beside bricks. It is not a copy, and must not be changed. */
  get source(): Readonly<DocumentSource> | undefined {
    return this.tree.header.source as DocumentSource | undefined;
  }

  get notes(): readonly Note[] {
    return (this.tree.header.notes ?? []) as unknown as Note[];
  }

  get groups(): readonly Group[] {
    return groupsIn(this.tree.header);
  }

  /** From back to front. */
  get stacks(): Stack[] {
    return this.tree.orderedStacks();
  }

  /** Every definition in force: the host's and the document's. */
  get definitions(): Definition[] {
    return this.tree.catalog.all();
  }

  /** The most bricks that the user may have. They are the host's, so no document holds them and undo leaves them. */
  get limits(): Limits {
    return this.transactions.permissions.limits;
  }

  set limits(limits: Limits) {
    const counts = [limits.bricks ?? 0, ...Object.values(limits.types ?? {})];
    if (!counts.every((count) => count >= 0)) throw new MasonryError('invalid', 'A limit must be a number from 0.');
    this.transactions.permissions.limits = { ...limits };
    this.tree.onRedefine();
  }

  get canUndo(): boolean {
    return this.history.canUndo;
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  get(id: string): Brick | undefined {
    return this.tree.byId.get(id);
  }

  /** The bricks that show in a stack, inside a brick, or in the whole program, each before its children. */
  *walk(within?: Stack | Brick): Generator<Brick, void, undefined> {
    if (within) yield* walkShown(('bricks' in within ? within.bricks : [within]) as BrickNode[]);
    else for (const stack of this.tree.orderedStacks()) yield* walkShown(stack.bricks);
  }

  /** @internal Every brick of these types, in no order. Unlike `walk`, it finds covered shadows too. */
  ofTypes(types: Iterable<string>): Brick[] {
    const wanted = new Set(types);
    return [...this.tree.byId.values()].filter(({ type }) => wanted.has(type));
  }

  /** The brick's ancestors from the outermost, and then the brick. */
  pathTo(id: string): Brick[] {
    const path: Brick[] = [];
    for (let brick: Brick | undefined = this.tree.need(id); brick; brick = brick.parent) path.push(brick);
    return path.reverse();
  }

  inSameStack(a: string, b: string): boolean {
    return this.tree.need(a).stack === this.tree.need(b).stack;
  }

  connectionsOf(id: string): Connection[] {
    return connectionsOf(this.tree.need(id));
  }

  /** Adds definitions, which placeholders then take up. Returns a function that takes them away again. */
  define(definitions: readonly Definition[]): () => void {
    const checked = checkDefinitions(definitions);
    this.host.add(checked);
    this.tree.redefine(() => this.host.remove(checked));
    return () => {
      this.host.remove(checked);
      this.tree.redefine();
    };
  }

  /** Adds definitions to the document itself, as an edit that is saved and can be undone. Those that it has stay. */
  include(definitions: readonly Definition[]): void {
    const { own } = this.tree.catalog;
    const added = checkDefinitions(definitions).filter(({ type, variant }) => !own.get(type, variant));
    this.edit((edits) => edits.setHeader('definitions', [...own.all(), ...added]));
  }

  /** Adds a rule that every join must pass. Returns a function that removes it. */
  addRule(rule: ConnectionRule): () => void {
    const registered: ConnectionRule = (join) => rule(join);
    this.rules.add(registered);
    return () => void this.rules.delete(registered);
  }

  /** Lets code decide a field's options, text and values. Returns a function that takes the rule away. */
  addFieldRule(rule: FieldRule): () => void {
    const set = (rules: readonly FieldRule[]): void => {
      this.host.fieldRules = rules;
      this.tree.renew(({ type }) => type === rule.type);
    };
    set([...this.host.fieldRules, rule]);
    return () => set(this.host.fieldRules.filter((each) => each !== rule));
  }

  /** Has a brick drawn again, as when a field rule would now give it another text. */
  refresh(id: string): void {
    const brick = this.tree.need(id);
    for (const observer of this.observers) observer.brickChanged(brick);
  }

  /** Why the user may not do this to the brick. The host's own calls still can. */
  checkAction(action: Action, id: string): Refusal | undefined {
    return checkAction(action, this.tree.need(id));
  }

  /** @internal What is wrong with the place where a brick is. A document can hold any join. */
  checkPlace(id: string): Refusal | undefined {
    return misfit(this.tree.need(id), this.tree.declarations);
  }

  /** How many more bricks the limits let the user add, in all or of a type. */
  remaining(type?: string): number {
    return this.transactions.permissions.remaining(type);
  }

  /** Whether the format that the program came from can hold bricks of a definition. */
  admits(definition: Definition): boolean {
    return this.transactions.permissions.admits(definition);
  }

  /** @internal Whether that format has no place for something. The user cannot make it, though the host's own calls can. */
  lacks(feature: Feature): boolean {
    return this.transactions.permissions.lacks(feature);
  }

  /** @internal The most characters that the format holds in a comment, if it has a limit. */
  get longestComment(): number | undefined {
    return this.transactions.permissions.language.longestComment;
  }

  /** Calls the listener after each transaction, undo, redo and load. Returns a function that stops it. */
  onChange(listener: (event: ChangeEvent) => void): () => void {
    return this.history.listen(listener);
  }

  /** Makes the edits inside one undo step. If `edit` throws, they are all taken back. */
  transact<T>(edit: () => T, options?: TransactOptions): T {
    return this.transactions.transact(edit, options);
  }

  /** Forgets all steps, so that what the host has set up cannot be undone. */
  clearHistory(): void {
    this.history.clear();
  }

  /** Returns false if there was nothing to undo. */
  undo(): boolean {
    return this.history.undo();
  }

  /** Returns false if there was nothing to redo. */
  redo(): boolean {
    return this.history.redo();
  }

  /** Has another history stand in for this one, which is cleared. Returns a function that ends that. */
  useHistory(history: OuterHistory): () => void {
    this.history.clear();
    this.history.outer = history;
    return () => {
      if (this.history.outer === history) this.history.outer = undefined;
    };
  }

  /**
   * Makes the changes of another program here, all or none, outside the undo history. Each is made before the next is
   * asked for, so a generator can look at the program as it goes.
   */
  apply(changes: Iterable<Change>): void {
    this.history.applyRemote(copies(changes));
  }

  /** Adds a brick, with its shadows, as a new stack. */
  create(
    type: string,
    { id = this.transactions.newId(), x = 0, y = 0, variant, fields, group }: CreateOptions = {},
  ): Brick {
    const { catalog } = this.tree;
    if (!catalog.find(type, variant)) throw new MasonryError('not-found', `The type ${quote(type)} is not defined.`);
    const root = copyJson({ id, type, variant, fields }, () => `The new brick ${quote(type)}`);
    const records = new RecordMaker(catalog, () => this.transactions.newId()).brick(root);
    return this.edit((edits) =>
      edits.add([id], records, edits.front({ x, y }, group === undefined ? undefined : { group })),
    );
  }

  /** Why `connect` would refuse, or undefined if it would not. */
  checkConnection(
    id: string,
    target: Target,
    { alone, user }: ConnectOptions & Pick<TransactOptions, 'user'> = {},
  ): Refusal | undefined {
    return this.checkRun(runFrom(this.tree.need(id), alone), target, user);
  }

  /** Joins the brick, with all that hangs from it, to the target. Throws the reason if it may not. */
  connect(id: string, target: Target, options: ConnectOptions = {}): void {
    this.joinRun(runFrom(this.tree.need(id), options.alone), target, options.position, options.displaced);
  }

  /** Makes the brick, with all that hangs from it, a stack of its own. With `alone`, the gap closes. */
  detach(id: string, { position, alone }: Pick<ConnectOptions, 'position' | 'alone'> = {}): void {
    this.detachRun(this.movable(id, alone), position);
  }

  /** Moves the whole stack that holds the brick, and brings it to the front. */
  move(id: string, position: Point): void {
    this.detach(this.tree.need(id).stack.bricks[0]!.id, { position });
  }

  /** Deletes bricks with their arguments and nests. The gaps close, unless `below` takes the statements below too. */
  delete(ids: string | Iterable<string>, { below = false }: { readonly below?: boolean } = {}): void {
    const runs = this.runsOf(ids);
    for (const { first } of runs) this.movable(first.id);
    // From the bottom up, the places of the runs that remain do not shift.
    this.edit((edits) => {
      for (const run of runs.reverse()) if (run.first.key >= 0) edits.remove(below ? runFrom(run.first) : run);
    });
  }

  /** Sets one field of one brick. If parts depend on it, bricks that lose their place are popped out. */
  setField(id: string, name: string, value: Json): void {
    const brick = this.tree.need(id);
    if (!brick.form.fields.has(name))
      throw new MasonryError('not-found', `Brick ${quote(id)} has no field named ${quote(String(name))}.`);
    if (value === undefined) throw new MasonryError('invalid', `Field ${quote(name)} needs a value.`);
    this.edit((edits) => reshape(edits, brick, { fields: { [name]: value } }));
  }

  /** Gives one brick another shape. Slots keep their bricks by name, and a brick whose slot goes is popped out. */
  reshape(id: string, definition: Definition, { displaced }: Pick<ConnectOptions, 'displaced'> = {}): void {
    const brick = this.tree.need(id);
    const [checked] = checkDefinitions([definition]) as [Definition];
    const { type } = checked;
    const isSigned = signaturePartOf(checked) && (type === brick.type || signaturePartOf(brick.form.definition));
    const variant = checked.variant ?? (isSigned ? brick.variant : undefined);
    const ownDefinition = sameJson(this.tree.catalog.find(type, variant), checked) ? undefined : checked;
    this.edit((edits) => reshape(edits, brick, { type, attributes: { ownDefinition, variant }, displaced }));
  }

  /** Folds, disables, comments or locks a brick, or keeps the host's data with it. */
  update(id: string, values: BrickUpdate): void {
    const brick = this.tree.need(id);
    this.edit((edits) => {
      for (const name of ['folded', 'disabled', 'comment', 'data'] as const) {
        const value = values[name];
        if (name in values)
          edits.setValue('attribute', brick, name, value === false && name !== 'data' ? undefined : value);
      }
      for (const name of ['movable', 'editable', 'deletable'] as const)
        if (name in values) edits.setValue('attribute', brick, name, values[name] === false ? false : undefined);
    });
  }

  /** Sets how many times a variadic argument or repeated part occurs. Bricks in slots that go are popped out. */
  setCount(id: string, name: string, count: number, { displaced }: Pick<ConnectOptions, 'displaced'> = {}): void {
    this.edit((edits) => setCount(edits, this.tree.need(id), name, count, displaced));
  }

  /** A document of these bricks with their arguments and nests. Neighbours stay joined. */
  extract(ids: string | Iterable<string>): MasonryDocument {
    return extractRuns(this.transactions.scopes, this.runsOf(ids));
  }

  /**
   * Adds a document's stacks under new ids, shifted by `offset`. Their names are bound when the transaction ends.
   * `keepIds` is for bricks that were cut from this program: they come back as themselves, unless an id is taken.
   */
  insert(document: MasonryDocument, offset: Point = { x: 0, y: 0 }, { keepIds = false } = {}): Stack[] {
    const source = this.treeOf(upgradeFor(this.source, document));
    const keeps = keepIds && ![...source.byId.keys()].some((id) => this.tree.byId.has(id));
    return this.edit((edits) => {
      adoptDefinitions(this.tree, source);
      // The user could never be rid of a copy that kept these locks.
      if (this.transactions.byUser) for (const stack of source.stacks) forEachInside(stack.bricks, unlock);
      const stacks = addStacks(edits, source, offset, keeps ? undefined : edits.newId);
      this.transactions.settling.arrive(
        stacks.flatMap(({ bricks }) => bricks),
        carriedBy(source, stacks),
      );
      return stacks;
    });
  }

  /** Like `load`, but as an edit that can be undone. Given a brick's id, it replaces only that brick's stack. */
  replace(document: MasonryDocument, stackOf?: string): Stack[] {
    const source = this.treeOf(stackOf === undefined ? document : upgradeFor(this.source, document));
    const brick = stackOf === undefined ? undefined : this.tree.need(stackOf);
    return this.transactions.edit((edits) => replaceStacks(edits, this.tree, source, brick), false);
  }

  /** Adds or changes a loose comment or, given none, deletes it. */
  setNote(id: string, note: Omit<Note, 'id'> | undefined): void {
    const index = this.notes.findIndex((each) => each.id === id);
    const group = note?.group ?? this.notes[index]?.group;
    const added = note ? [withGroup(this.groups, { ...note, id, group })] : [];
    const notes = this.notes.toSpliced(index < 0 ? Infinity : index, 1, ...added);
    this.edit((edits) => edits.setHeader('notes', notes.length > 0 ? notes : undefined));
  }

  /** Adds or changes a group or, given none, deletes it with its stacks, notes and names. */
  setGroup(id: string, group: Omit<Group, 'id'> | undefined): void {
    const index = this.groups.findIndex((each) => each.id === id);
    const shift = group?.shift ?? this.groups[index]?.shift;
    const groups = this.groups.toSpliced(index < 0 ? Infinity : index, 1, ...(group ? [{ ...group, id, shift }] : []));
    const isFirst = group && this.groups.length === 0;
    this.edit((edits) => {
      if (!group) emptyGroup(edits, id);
      setGroups(edits, groups);
      if (!isFirst) return;
      for (const { bricks } of this.tree.orderedStacks()) {
        const { stack } = bricks[0]!;
        edits.following.detach(runFrom(bricks[0]!), stack, id);
      }
      for (const note of this.notes) this.setNote(note.id, note);
    });
  }

  /** Replaces the program and clears the history. If the document is faulty this throws, and nothing changes. */
  load(document: MasonryDocument): Warning[] {
    return this.adopt(finish(this.read(document)));
  }

  /** @internal The slow half of `load`, which leaves the open program alone. */
  *read(document: unknown): Work<ReadDocument> {
    const { version } = this.host;
    return { ...(yield* readDocument(document, this.host, this.observers)), version };
  }

  /** @internal */
  adopt({ tree, warnings, version }: ReadDocument): Warning[] {
    this.history.restart(() => {
      tree.onRedefine = this.tree.onRedefine;
      this.tree = tree;
      for (const observer of this.observers) observer.reset();
      if (version !== this.host.version) tree.redefine();
      // Measuring a file while it opens is what loads the faces of its fields.
      tree.renewFaces();
    });
    return warnings;
  }

  toJSON(): MasonryDocument {
    return writeDocument(this.tree);
  }

  /** @internal The run may be another program's. */
  checkRun(run: Run, target: Target, user = this.transactions.byUser): Refusal | undefined {
    return (
      checkJoin(this.tree, run, target, this.rules) ?? (user ? checkDisplacing(this.tree, run, target) : undefined)
    );
  }

  /** @internal */
  joinRun(run: Run, target: Target, position?: Point, displaced?: Point): void {
    const refusal = this.checkRun(run, target);
    if (refusal)
      throw refusalError(refusal, 'refused', `Brick ${quote(run.first.id)} cannot go there. ${refusal.message}`);
    this.edit((edits) => edits.connect(run, target, position, displaced));
  }

  /** @internal */
  detachRun(run: Run, position?: Point, group?: string): void {
    this.edit((edits) => edits.detach(run, position, group));
  }

  private edit<T>(edit: (edits: Edits) => T): T {
    return this.transactions.edit(edit);
  }

  private treeOf(document: MasonryDocument): Tree {
    return finish(readDocument(document, this.host, new Set())).tree;
  }

  private movable(id: string, alone?: boolean): Run {
    const brick = this.tree.need(id);
    if (brick.list.shadow) throw refusalError(worded('Brick {0} is a shadow, and stays in its slot.', id));
    return runFrom(brick, alone);
  }

  private runsOf(ids: string | Iterable<string>): Run[] {
    return runsOf(Array.from(typeof ids === 'string' ? [ids] : ids, (id) => this.tree.need(id)));
  }
}
