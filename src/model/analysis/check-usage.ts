import type { BrickNode } from '../brick.js';
import type { SymbolRole } from '../definition.js';
import type { Mention } from '../names/mentions.js';
import type { Tree } from '../tree.js';
import type { Dialect } from './check-dialects.js';
import { isComputed } from './computed.js';

/** Longer text is media or prose, and no name. */
const LONGEST = 10_000;

/** Whether the argument that should hold a name gives it only when the program runs. */
function computes(brick: BrickNode, role: SymbolRole, mentions: readonly Mention[], tree: Tree): boolean {
  const child = role.arg === undefined ? undefined : brick.arg(role.arg);
  if (!child) return false;
  const held = mentions.find((each) => each.role === role && each.holder === child);
  if (held) return isComputed(tree, held);
  const [field] = child.form.fields.keys();
  const isBlank = child.slots.length === 0 && field !== undefined && child.field(field) === '';
  return !isBlank;
}

/** The ways in which a program may use or define names that the index cannot see. */
export class HiddenUsage {
  /** The kinds of which some brick uses a name that it computes. */
  readonly computedUses = new Set<string>();
  /** The kinds of which some brick defines a name that it computes. */
  readonly computedDefinitions = new Set<string>();
  /** The ids of the variables that bricks use under another name. */
  readonly ids = new Set<string | undefined>();
  /** The text in opaque bricks, in lower case. */
  private readonly texts = new Set<string>();

  constructor(
    private readonly tree: Tree,
    private readonly dialect: Dialect,
  ) {}

  /** Notes what a brick hides, and returns those of its mentions that are what they seem. */
  read(brick: BrickNode, mentions: readonly Mention[]): readonly Mention[] {
    const { dialect } = this;
    if (dialect.isOpaque(brick)) this.readOpaque(brick, mentions);
    const anywhere = dialect.readsAnywhere?.(brick);
    if (anywhere !== undefined) this.texts.add(anywhere.toLowerCase());
    if (brick.data !== undefined) for (const id of dialect.idsIn?.(brick) ?? []) this.ids.add(id);
    let sure = mentions;
    for (const role of brick.form.definition.symbols ?? []) {
      if (!computes(brick, role, mentions, this.tree)) continue;
      (role.defines ? this.computedDefinitions : this.computedUses).add(role.kind);
      sure = sure.filter((each) => each.role !== role || each.soft);
    }
    return sure;
  }

  /** Whether a brick whose meaning is unknown holds this name or id. */
  holds(text: string | undefined): boolean {
    return text !== undefined && this.texts.has(text.toLowerCase());
  }

  mayUse(kind: string, text: string): boolean {
    return this.computedUses.has(kind) || this.holds(text);
  }

  mayDefine(kind: string, text: string): boolean {
    return this.computedDefinitions.has(kind) || this.holds(text);
  }

  private readOpaque(brick: BrickNode, mentions: readonly Mention[]): void {
    // The index speaks for the names that it knows, and a definition does not use what it defines.
    if (mentions.some(({ role }) => role.defines && role.kind === 'procedure')) return;
    const literals = brick.children.filter(({ slots, form }) => slots.length === 0 && !form.definition.symbols);
    const pending: unknown[] = [brick.fields, this.dialect.detailOf(brick), ...literals.map(({ fields }) => fields)];
    while (pending.length > 0) {
      const value = pending.pop();
      if (typeof value === 'object' && value !== null) for (const inner of Object.values(value)) pending.push(inner);
      if (typeof value !== 'string' || value.length > LONGEST) continue;
      const text = value.toLowerCase();
      // App Inventor writes `global score`, and a mutation can be XML with names in its attributes.
      this.texts.add(text).add(text.replace(/^global /, ''));
      for (const [, quoted] of text.matchAll(/"([^"]*)"/g)) this.texts.add(quoted!);
    }
  }
}
