import type { BrickList, BrickNode, StackList } from '../brick.js';
import { MasonryError } from '../error.js';
import { quote } from '../json.js';
import type { Work } from '../read-document.js';
import { forEachInside } from '../walk.js';
import type { Mention } from './mentions.js';
import type { Entry, NameIndex } from './name-index.js';
import { isUnique, type Declaration, type Name } from './name.js';

/** A stack, the id of a group, or undefined for the whole program. */
export type Scope = StackList | string | undefined;

/** One name in one scope, whether or not it exists there. */
export interface Binding {
  readonly entry: Entry;
  readonly scope: Scope;
}

/** A name that exists. */
export interface Home extends Binding {
  readonly text: string;
  readonly declarations: Declaration[];
  /** Its unique definitions, of which there should be one. */
  readonly definitions: Mention[];
}

interface Homes {
  readonly byScope: Map<Scope, Home>;
  readonly version: number;
  /** Undefined if they do not depend on where bricks are. */
  readonly places: number | undefined;
}

const MANY = 1000;

const groupOf = (scope: Scope): string | undefined => (typeof scope === 'object' ? scope.group : scope);

/** Whether one scope lies in the other, or is it. */
export function overlap(a: Scope, b: Scope): boolean {
  if (typeof a === 'object' && typeof b === 'object') return a === b;
  return a === undefined || b === undefined || groupOf(a) === groupOf(b);
}

/** Says which name a mention means. The index knows nothing of places, so that moving bricks costs it nothing. */
export class Scopes {
  private readonly homes = new WeakMap<Entry, Homes>();
  private readonly stacks = new Map<BrickList, StackList>();
  private stacksAt = -1;

  constructor(readonly index: NameIndex) {}

  /** Like `brick.stack`, but many deep bricks share the climb. */
  stackOf(brick: BrickNode): StackList {
    if (this.stacksAt !== this.index.places) this.stacks.clear();
    this.stacksAt = this.index.places;
    const climbed: BrickList[] = [];
    let { list } = brick;
    for (; list.parent && !this.stacks.has(list); list = list.parent.list) climbed.push(list);
    const stack = this.stacks.get(list) ?? (list as StackList);
    if (climbed.length > 16) for (const each of climbed) this.stacks.set(each, stack);
    return stack;
  }

  /** The scope that a name states. A stack whose brick is gone is no scope that anything is in. */
  scopeOfName({ stack, group }: Name): Scope {
    if (stack === undefined) return group;
    const brick = this.index.tree.byId.get(stack);
    return brick ? this.stackOf(brick) : `\0${stack}`;
  }

  /** A brick's mentions of an entry. */
  mentionsIn(brick: BrickNode, { kind, key }: Entry): Mention[] {
    const { index } = this;
    return index.mentionsOf(brick).filter(({ role, text }) => role.kind === kind && index.keyOf(kind, text) === key);
  }

  /** The scopes in which names of that spelling exist. */
  homesOf(entry: Entry): ReadonlyMap<Scope, Home> {
    const kept = this.homes.get(entry);
    const { places } = this.index;
    if (kept?.version === entry.version && (kept.places ?? places) === places) return kept.byScope;
    const byScope = new Map<Scope, Home>();
    let placed = false;
    const homeIn = (scope: Scope, text: string): Home => {
      if (!byScope.has(scope)) byScope.set(scope, { entry, scope, text, declarations: [], definitions: [] });
      return byScope.get(scope)!;
    };
    for (const declaration of entry.declarations) {
      placed ||= (declaration.stack ?? declaration.group) !== undefined;
      homeIn(this.scopeOfName(declaration), declaration.name).declarations.push(declaration);
    }
    const mentionsOf = (brick: BrickNode): Mention[] => this.mentionsIn(brick, entry);
    for (const mention of [...entry.anchors].flatMap(mentionsOf).filter((each) => this.index.isAnchor(each))) {
      placed ||= this.index.scopeOf(mention) !== undefined;
      const home = homeIn(this.choose(mention, byScope), mention.text);
      if (isUnique(mention.role)) home.definitions.push(mention);
    }
    for (const brick of entry.makers) {
      if (byScope.has(undefined)) break;
      const mention = mentionsOf(brick).find(
        (each) => this.index.makes(each) && this.choose(each, byScope) === undefined,
      );
      if (mention) homeIn(undefined, mention.text);
    }
    this.homes.set(entry, { byScope, version: entry.version, places: placed ? places : undefined });
    return byScope;
  }

  bindingOf(mention: Mention): Binding {
    const entry = this.index.find(mention.role.kind, mention.text)!;
    return { entry, scope: this.choose(mention, this.homesOf(entry)) };
  }

  homeOf({ entry, scope }: Binding): Home | undefined {
    return this.homesOf(entry).get(scope);
  }

  /** The name of that spelling which a brick sees or, without one, which all of a group or of the program see. */
  seenFrom(entry: Entry, from: Scope): Home | undefined {
    const homes = this.homesOf(entry);
    return homes.get(from) ?? homes.get(groupOf(from)) ?? homes.get(undefined);
  }

  /** All that mean one name, or those of them that some bricks have. */
  mentionsOf({ entry, scope }: Binding, among: ReadonlySet<BrickNode> = entry.bricks): Mention[] {
    const homes = this.homesOf(entry);
    let bricks: BrickNode[] = [];
    if (typeof scope === 'object' && among.size > MANY) {
      // Thousands of procedures may each have a parameter of this name.
      forEachInside(scope.bricks, (brick) => among.has(brick) && bricks.push(brick));
    } else bricks = [...among];
    return bricks.flatMap((brick) =>
      this.mentionsIn(brick, entry).filter((each) => this.choose(each, homes) === scope),
    );
  }

  /** Builds the index, and then works out where each name exists. */
  *prepare(): Work<void> {
    yield* this.index.build();
    for (const [count, entry] of this.index.allEntries().entries()) {
      // An edit between two slices may have emptied it, or replaced the program.
      if (this.index.isCurrent(entry)) this.homesOf(entry);
      if (count % 100 === 0) yield 0;
    }
    yield* this.index.build();
  }

  /** What a caller's name means. It need not state its scope, as long as only one name fits. */
  find(name: Name): Binding | undefined {
    const entry = this.index.find(name.kind, name.name);
    if (!entry) return undefined;
    const scope = this.scopeOfName(name);
    const homes = this.homesOf(entry);
    if (homes.has(scope) || name.stack !== undefined) return { entry, scope };
    const inner = [...homes.values()].filter((home) => scope === undefined || groupOf(home.scope) === scope);
    if (inner.length === 0 || this.mentionsOf({ entry, scope }).length > 0) return { entry, scope };
    if (inner.length === 1) return inner[0];
    throw new MasonryError('invalid', `${inner.length} scopes have the ${name.kind} ${quote(name.name)}. Say which.`);
  }

  /** A binding as callers see it. `text` is the spelling of one that does not exist. */
  nameOf(binding: Binding, text: string): Name {
    const { entry, scope } = binding;
    const home = this.homeOf(binding);
    const type = home?.declarations[0]?.type ?? home?.definitions[0]?.parameter?.type;
    const group = groupOf(scope);
    return {
      kind: entry.kind,
      name: home?.text ?? text,
      ...(group !== undefined && { group }),
      ...(typeof scope === 'object' && { stack: scope.bricks[0]!.id }),
      ...(type !== undefined && { type }),
    };
  }

  /** A role's own scope or, for any but a unique definition, the innermost that has the name. */
  private choose(mention: Mention, homes: ReadonlyMap<Scope, Home>): Scope {
    if (mention.reach) return mention.reach.group;
    const stated = this.index.scopeOf(mention);
    const isOwn = isUnique(mention.role);
    if (!stated && (isOwn || homes.size === Number(homes.has(undefined)))) return undefined;
    const stack = this.stackOf(mention.brick);
    if (stated === 'stack' || (!isOwn && homes.has(stack))) return stack;
    const isOuter = !mention.role.defines && !this.index.makes(mention) && homes.has(undefined);
    return homes.has(stack.group) || (stated && !isOuter) ? stack.group : undefined;
  }
}
