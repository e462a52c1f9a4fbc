// What joins stacks: the names that one uses and another defines. A question costs the stack that it is about and
// the mentions of that stack's names, never the program. A stack's title is the `brickText` of its first brick.
import type { Brick, Stack } from '../brick-types.js';
import type { BrickNode } from '../brick.js';
import type { Mention } from '../names/mentions.js';
import type { Entry } from '../names/name-index.js';
import type { Name } from '../names/name.js';
import type { Binding, Scope, Scopes } from '../names/scopes.js';
import type { Program } from '../program.js';
import { walkShown } from '../walk.js';
import { isComputed } from './computed.js';

/** One stack's calls of a procedure that another defines, or its sendings of a message that another receives. */
export interface Link {
  readonly from: Stack;
  /** The same as `from` in a stack that calls itself. */
  readonly to: Stack;
  readonly name: Name;
  /** The bricks of `from` that use the name. */
  readonly bricks: readonly Brick[];
  /** The brick of `to` that defines it. */
  readonly definition: Brick;
}

/** By stack, the bricks that mention a name in one way. */
export type ByStack = ReadonlyMap<Stack, readonly Brick[]>;

/** Who changes a variable or list, and who reads or shows it. */
export interface Access {
  readonly setters: ByStack;
  readonly readers: ByStack;
}

/** The two ends of one name. `sources` define, receive or set it, and `users` call, send or read it. */
interface Ends {
  readonly text: string;
  readonly sources: Map<Stack, Brick[]>;
  readonly users: Map<Stack, Brick[]>;
}

/** The bricks of Scratch, Blockly and Music Blocks that change what they name, though they do not define it. */
const CHANGERS: ReadonlySet<string> = new Set([
  ...['data_changevariableby', 'control_for_each', 'data_addtolist', 'data_deleteoflist', 'data_deletealloflist'],
  ...['data_insertatlist', 'data_replaceitemoflist'],
  ...['math_change', 'text_append', 'variables_set', 'variables_set_dynamic', 'variables_change'],
  ...['increment', 'incrementOne', 'decrementOne'],
]);
/** Blockly's bricks that change the list which a variable in their `LIST` argument holds. */
const LIST_CHANGERS: ReadonlySet<string> = new Set(['lists_setIndex', 'lists_getIndex']);

const NOBODY: Ends = { text: '', sources: new Map(), users: new Map() };
const known = new WeakMap<Entry, { readonly stamp: string; readonly byScope: Map<Scope, Ends> }>();

/** Whether names of a kind hold values. Those of other kinds join stacks. */
export function holdsValue(kind: string): boolean {
  return kind === 'variable' || kind === 'list' || kind === 'parameter';
}

/** A literal that is covered names nothing, since what covers it gives the name as the program runs. */
function counts({ index }: Scopes, mention: Mention): boolean {
  return mention.soft ? mention.reach !== undefined : !isComputed(index.tree, mention);
}

function isSource({ brick, role }: Mention): boolean {
  if (role.defines) return true;
  if (!holdsValue(role.kind)) return false;
  const { parent, slot } = brick;
  if (slot === 'LIST' && LIST_CHANGERS.has(parent!.type) && parent!.field('MODE') !== 'GET') return true;
  return CHANGERS.has(brick.type);
}

function endsOf(scopes: Scopes, { entry, scope }: Binding): Ends {
  const stamp = `${entry.version} ${scopes.index.places}`;
  let kept = known.get(entry);
  if (kept?.stamp !== stamp) {
    known.set(entry, (kept = { stamp, byScope: new Map() }));
    for (const brick of entry.bricks) {
      for (const mention of scopes.mentionsIn(brick, entry).filter((each) => counts(scopes, each))) {
        const home = scopes.bindingOf(mention).scope;
        let ends = kept.byScope.get(home);
        if (!ends) kept.byScope.set(home, (ends = { text: mention.text, sources: new Map(), users: new Map() }));
        const side = isSource(mention) ? ends.sources : ends.users;
        const stack = scopes.stackOf(brick);
        if (side.has(stack)) side.get(stack)!.push(brick);
        else side.set(stack, [brick]);
      }
    }
  }
  return kept.byScope.get(scope) ?? NOBODY;
}

/** The names that a stack mentions in some way, each once, in reading order. */
function namesIn(scopes: Scopes, stack: Stack, wanted: (mention: Mention) => boolean): Map<Ends, Name> {
  const names = new Map<Ends, Name>();
  for (const brick of walkShown(stack.bricks as readonly BrickNode[])) {
    for (const mention of scopes.index.mentionsOf(brick)) {
      if (!counts(scopes, mention) || !wanted(mention)) continue;
      const binding = scopes.bindingOf(mention);
      const ends = endsOf(scopes, binding);
      if (!names.has(ends)) names.set(ends, scopes.nameOf(binding, ends.text));
    }
  }
  return names;
}

/** The links to what a stack calls, and to the receivers of what it sends, in reading order. */
export function linksFrom(program: Program, from: Stack): Link[] {
  const used = namesIn(program.names.scopes, from, ({ role }) => !role.defines && !holdsValue(role.kind));
  return [...used].flatMap(([{ sources, users }, name]) =>
    [...sources].map(([to, [definition]]) => ({ from, to, name, bricks: users.get(from)!, definition: definition! })),
  );
}

/** The links from what calls a stack, and from the senders of what it receives. */
export function linksTo(program: Program, to: Stack): Link[] {
  const defined = namesIn(program.names.scopes, to, ({ role }) => role.defines === true && !holdsValue(role.kind));
  return [...defined].flatMap(([{ sources, users }, name]) =>
    [...users].map(([from, bricks]) => ({ from, to, name, bricks, definition: sources.get(to)![0]! })),
  );
}

/** The stacks that set a variable or list, and those that read it. For a message, its receivers and its senders. */
export function accessOf(program: Program, name: Name): Access {
  const { scopes } = program.names;
  const entry = scopes.index.find(name.kind, name.name);
  const { sources, users } = entry ? endsOf(scopes, { entry, scope: scopes.scopeOfName(name) }) : NOBODY;
  return { setters: sources, readers: users };
}

/** The variable or list that a brick names, if any. A literal stands for the brick around it. */
export function valueNamedBy(program: Program, brick: Brick): Name | undefined {
  const { scopes } = program.names;
  const own = (each: Brick | undefined): readonly Mention[] => (each ? scopes.index.mentionsOf(each as BrickNode) : []);
  const mention = [...own(brick), ...own(brick.parent).filter(({ holder }) => holder === brick)].find(
    (each) => counts(scopes, each) && !each.parameter && (each.role.kind === 'variable' || each.role.kind === 'list'),
  );
  return mention && scopes.nameOf(scopes.bindingOf(mention), mention.text);
}
