import type { BrickList, BrickNode } from '../brick.js';
import type { NameChange } from '../change.js';
import type { NameRules } from '../definition.js';
import type { Json, JsonObject } from '../json.js';
import { keysOf, type Language } from '../languages/language.js';
import { declarationsIn, languageOf } from '../languages/languages.js';
import { finish, type Work } from '../read-document.js';
import type { Tree, TreeObserver } from '../tree.js';
import { mentionsOf, type Mention } from './mentions.js';
import { isUnique, type Declaration, type NameScope } from './name.js';

const SLICE = 2000;

/** All that have one kind and one spelling, in any scope. */
export class Entry {
  readonly bricks = new Set<BrickNode>();
  /** Those that give the name a scope of their own choosing, or are its one definition. */
  readonly anchors = new Set<BrickNode>();
  /** Those that make the name exist in whatever scope they find it, as the setter of a variable does. */
  readonly makers = new Set<BrickNode>();
  declarations: Declaration[] = [];
  /** Grows with each change to the above. */
  version = 0;

  constructor(
    readonly kind: string,
    readonly key: string,
  ) {}

  get isEmpty(): boolean {
    return this.bricks.size === 0 && this.declarations.length === 0;
  }
}

/** The rules of each kind of name: the language's, and over them those that definitions state. */
function rulesIn({ catalog, header }: Tree): Map<string, NameRules> {
  const rules = new Map<string, NameRules>([['message', { implicit: true }]]);
  const add = (kind: string, more: NameRules): unknown => rules.set(kind, { ...rules.get(kind), ...more });
  for (const [kind, { scope, ...own }] of Object.entries(languageOf(header.source).rules ?? {}))
    add(kind, header.groups ? { scope, ...own } : own);
  for (const { symbols = [] } of catalog.all()) for (const role of symbols) if (role.rules) add(role.kind, role.rules);
  // A file that tells two names apart by case alone is from an app in which case counts.
  const spellings = new Map<string, string>();
  for (const { kind, name, group } of declarationsIn(header.source)) {
    const key = JSON.stringify([kind, group, name.toLowerCase()]);
    // Scratch can list two such messages, but sends either to the receivers of both.
    if (kind !== 'message' && (spellings.get(key) ?? name) !== name) add(kind, { ignoreCase: false });
    spellings.set(key, name);
  }
  return rules;
}

/** Which bricks mention which names. It is built on first use, and from then on follows the tree. */
export class NameIndex implements TreeObserver {
  /** Grows whenever a brick may have changed its stack or its group. */
  places = 0;
  /** Grows whenever a name may have come or gone, or a definition may have changed. */
  version = 0;
  private rules = new Map<string, NameRules>();
  private rulesFrom: unknown[] = [];
  private kinds = new Map<string, Map<string, Entry>>();
  /** By the brick's key. */
  private entries: (readonly Entry[] | undefined)[] = [];
  /** The bricks that building has yet to reach. A Map's iterator sees those that are added meanwhile. */
  private unread: Iterator<BrickNode, undefined> | undefined;
  private started = false;
  /** What the language is told: the data of the source, with the groups as they are now. */
  private known: { readonly header: JsonObject; readonly data: JsonObject } | undefined;
  private readonly dirty = new Set<BrickNode>();
  /** For a brick with one mention, which nearly all are. */
  private readonly alone = new WeakMap<Entry, readonly Entry[]>();

  constructor(private readonly treeOf: () => Tree) {}

  get tree(): Tree {
    return this.treeOf();
  }

  get language(): Language {
    return languageOf(this.tree.header.source);
  }

  rulesOf(kind: string): NameRules {
    this.checkRules();
    return this.rules.get(kind) ?? {};
  }

  scopesFor(kind: string, group: string | undefined): NameScope[] {
    const all: NameScope[] = group === undefined ? ['program', 'stack'] : ['program', 'group', 'stack'];
    return this.language.scopes?.(kind, group, this.sourceData) ?? all;
  }

  startValueOf(declaration: Declaration): Json | undefined {
    return declaration.value ?? this.language.startValue?.(declaration, this.sourceData);
  }

  /** The spelling by which names of a kind are compared. */
  keyOf(kind: string, name: string): string {
    return this.rules.get(kind)?.ignoreCase ? name.toLowerCase() : name;
  }

  /** It needs no building. */
  mentionsOf(brick: BrickNode): readonly Mention[] {
    return mentionsOf(brick, this.language, this.sourceData);
  }

  scopeOf({ role }: Mention): 'group' | 'stack' | undefined {
    return role.scope ?? this.rules.get(role.kind)?.scope;
  }

  /** Whether the name exists because of this mention. */
  makes({ role, soft }: Mention): boolean {
    return !soft && (role.defines === true || this.rules.get(role.kind)?.implicit === true);
  }

  isAnchor(mention: Mention): boolean {
    return this.makes(mention) && (isUnique(mention.role) || this.scopeOf(mention) !== undefined);
  }

  find(kind: string, name: string): Entry | undefined {
    this.update();
    return this.kinds.get(kind)?.get(this.keyOf(kind, name));
  }

  entriesOf(kind: string): Iterable<Entry> {
    this.update();
    return this.kinds.get(kind)?.values() ?? [];
  }

  allEntries(): Entry[] {
    return [...this.kinds.values()].flatMap((entries) => [...entries.values()]);
  }

  /** Whether an entry is in the index, and no brick waits to be read again. */
  isCurrent(entry: Entry): boolean {
    return this.dirty.size === 0 && this.kinds.get(entry.kind)?.get(entry.key) === entry;
  }

  /** Does what is left of building. The tree may change, or be replaced, between slices. */
  *build(): Work<void> {
    for (this.start(); this.unread; this.start()) {
      const { language, sourceData, unread } = this;
      for (let count = 0; count < SLICE && this.unread; count++) {
        const { value: brick } = unread.next();
        if (brick) this.read(brick, mentionsOf(brick, language, sourceData));
        else this.unread = undefined;
      }
      yield 0;
    }
  }

  update(): void {
    this.start();
    if (this.unread) finish(this.build());
    if (this.dirty.size === 0) return;
    for (const brick of this.dirty) this.read(brick, this.mentionsOf(brick));
    this.dirty.clear();
  }

  reset(): void {
    this.started = false;
    this.unread = undefined;
    this.kinds = new Map();
    this.entries = [];
    this.dirty.clear();
    this.places++;
    this.version++;
  }

  listChanged({ parent }: BrickList): void {
    this.places++;
    if (parent) this.touch(parent);
  }

  stackMoved(): void {
    this.places++;
  }

  brickChanged(brick: BrickNode): void {
    this.touch(brick);
    // A literal may hold its parent's name.
    if (brick.parent && !brick.form.statement) this.touch(brick.parent);
  }

  brickAdded(brick: BrickNode): void {
    this.touch(brick);
  }

  brickRemoved(brick: BrickNode): void {
    this.dirty.delete(brick);
    this.read(brick, []);
  }

  declared(change?: NameChange): void {
    if (!change) return this.reset();
    if (!this.started) return;
    const { from, to } = change;
    if (from) {
      const entry = this.entryFor(from.kind, from.name);
      entry.declarations = entry.declarations.filter((each) => each !== from);
      this.changed(entry, true);
    }
    if (to) this.addDeclaration(to);
  }

  private get sourceData(): JsonObject {
    const { header } = this.tree;
    if (header !== this.known?.header)
      this.known = { header, data: { ...keysOf(keysOf(header.source).data), groups: header.groups } };
    return this.known.data;
  }

  private touch(brick: BrickNode): void {
    if (this.started) this.dirty.add(brick);
  }

  /** Other rules can make other names the same, so then building starts again. */
  private checkRules(): void {
    const { tree } = this;
    const from = [tree, tree.catalog.version, tree.header.source, tree.header.groups === undefined];
    if (from.every((each, index) => each === this.rulesFrom[index])) return;
    const rules = rulesIn(tree);
    if (JSON.stringify([...rules]) !== JSON.stringify([...this.rules])) this.reset();
    this.rules = rules;
    this.rulesFrom = from;
  }

  private start(): void {
    this.checkRules();
    if (this.started) return;
    const { byId, declarations } = this.tree;
    this.started = true;
    this.unread = byId.values();
    for (const declaration of declarations.all) this.addDeclaration(declaration);
  }

  private addDeclaration(declaration: Declaration): void {
    const entry = this.entryFor(declaration.kind, declaration.name);
    entry.declarations.push(declaration);
    this.changed(entry, true);
  }

  private entryFor(kind: string, name: string): Entry {
    const key = this.keyOf(kind, name);
    let entries = this.kinds.get(kind);
    if (!entries) this.kinds.set(kind, (entries = new Map()));
    let entry = entries.get(key);
    if (!entry) entries.set(key, (entry = new Entry(kind, key)));
    return entry;
  }

  private changed(entry: Entry, mayComeOrGo: boolean): void {
    entry.version++;
    if (mayComeOrGo) this.version++;
    if (entry.isEmpty) this.kinds.get(entry.kind)!.delete(entry.key);
  }

  private read(brick: BrickNode, mentions: readonly Mention[]): void {
    const olds = this.entries[brick.key];
    if (!olds && mentions.length === 0) return;
    // A definition keeps its place among its namesakes, since the first of them has the calls.
    const staying =
      olds && new Set(mentions.map((each) => this.isAnchor(each) && this.entryFor(each.role.kind, each.text)));
    const gone = (olds ?? []).map((entry) => {
      entry.bricks.delete(brick);
      const anchored = !staying!.has(entry) && entry.anchors.delete(brick);
      return [entry, entry.makers.delete(brick) || anchored] as const;
    });
    const news = mentions.map((mention) => {
      const entry = this.entryFor(mention.role.kind, mention.text);
      const makes = this.makes(mention);
      entry.bricks.add(brick);
      if (makes) (this.isAnchor(mention) ? entry.anchors : entry.makers).add(brick);
      this.changed(entry, makes);
      return entry;
    });
    for (const [entry, made] of gone) this.changed(entry, made);
    while (this.entries.length < brick.key) this.entries.push(undefined);
    this.entries[brick.key] = news.length === 1 ? this.listOf(news[0]!) : news.length > 0 ? news : undefined;
  }

  private listOf(entry: Entry): readonly Entry[] {
    let list = this.alone.get(entry);
    if (!list) this.alone.set(entry, (list = [entry]));
    return list;
  }
}
