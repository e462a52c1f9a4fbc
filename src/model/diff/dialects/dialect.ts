import type { BrickList, BrickNode, StackList } from '../../brick.js';
import type { DocumentSource, Group, Note } from '../../document.js';
import { isObject, type Json, type JsonObject } from '../../json.js';
import { itemsOf, keysOf } from '../../languages/language.js';
import { partsOf } from '../../names/procedures.js';
import type { Program } from '../../program.js';
import { brickText } from '../../words.js';

/** Hears what would be saved of a brick. An undefined value is not saved. */
export interface Facts {
  field(name: string, value: Json | undefined): void;
  /** Anything else, such as a mutation. */
  state(name: string, value: Json | undefined): void;
}

/** What a program can hold beside bricks. `data` is whatever has no better name. */
export type Subject =
  | 'group'
  | 'variable'
  | 'list'
  | 'message'
  | 'costume'
  | 'sound'
  | 'monitor'
  | 'comment'
  | 'file'
  | 'definition'
  | 'data';

/** One such thing, with no id or position in it. */
export interface Thing {
  readonly subject: Subject;
  readonly name: string;
  /** The id of its group. */
  readonly group?: string | undefined;
  readonly value?: Json | undefined;
  /** In base 64. */
  readonly bytes?: string | undefined;
  /** Its place among the things of its subject and group is saved too. */
  readonly ordered?: boolean;
  /** Not every file of the format has a place for it, so it counts only if both versions have it. */
  readonly optional?: boolean;
}

/** Where a comment lies, how large it is drawn and whether it is open. */
export const PLACEMENT = ['x', 'y', 'width', 'height', 'minimized', 'collapsed', 'pinned'];

/** An object without some keys, or undefined if that leaves nothing. Any other value is returned as it is. */
export function without(value: unknown, keys: readonly string[]): Json | undefined {
  if (!isObject(value)) return value as Json | undefined;
  const entries = Object.entries(value).filter(([key, inner]) => inner !== undefined && !keys.includes(key));
  return entries.length > 0 ? (Object.fromEntries(entries) as JsonObject) : undefined;
}

/** The value that a text holds as JSON, or undefined. */
export function parsed(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : text;
  } catch {
    return undefined;
  }
}

/**
 * What a program would be saved as, less ids, positions and folding. This class speaks for Masonry's own format, and
 * compares all data by its structure. A subclass says what another format's writer makes of the data that was kept.
 */
export class Dialect {
  protected readonly source: Partial<DocumentSource>;

  constructor(protected readonly program: Program) {
    this.source = keysOf(program.tree.header.source);
  }

  get groups(): readonly Pick<Group, 'id' | 'title'>[] {
    return this.program.groups;
  }

  /** The id of the group that a stack is saved in. */
  groupOf(stack: StackList): string | undefined {
    return stack.group;
  }

  /** The name of a list's slot, unless that is an id. Undefined if the list would not be saved. */
  slotName(list: BrickList): string | undefined {
    const { parameters } = list.parent!;
    if (parameters.length === 0) return list.name;
    const index = parameters.findIndex(({ id }) => id === list.name);
    return index < 0 ? list.name : `#${index + 1}`;
  }

  /** By slot, what is saved for slots that hold no brick. Only a brick with data can have any. */
  blanks(_brick: BrickNode): JsonObject | undefined {
    return undefined;
  }

  /** Tells a brick's fields, and what its variant, counts and data mean. */
  tell(brick: BrickNode, facts: Facts, _group: string | undefined): void {
    for (const item of brick.items) {
      if (item.kind === 'field') facts.field(item.name, brick.field(item.name));
      else if (item.kind === 'nest' && item.stray) facts.state(`nests.${item.name}`, true);
      else if (item.kind === 'stepper') facts.state(`counts.${item.name}`, item.count);
    }
    const signature = brick.parameters.length > 0 ? partsOf(brick).map((part) => without(part, ['id'])!) : undefined;
    facts.state(signature ? 'signature' : 'variant', signature ?? brick.attributes.variant);
    facts.state('data', brick.attributes.data);
  }

  protected tellCounts(brick: BrickNode, facts: Facts): void {
    for (const item of brick.items) if (item.kind === 'stepper') facts.state(`counts.${item.name}`, item.count);
  }

  /** The stacks whose order in the file decides which starts first, in that order. */
  startOrder(): StackList[] {
    return [];
  }

  /** All that is no brick. Ask after `tell` has seen every brick, since a brick can declare a variable. */
  things(): Thing[] {
    const { title, source, notes, groups, ...unknown } = this.program.tree.header;
    const { format, data, ending, container, ...others } = keysOf(source);
    const { entries, ...form } = keysOf(container);
    const value = { ...unknown, source: without({ format, ...others, container: without(form, []) }, []) };
    return [
      { subject: 'data', name: '', value },
      ...this.program.notes.map((note) => this.noteOf(note)),
      ...itemsOf(entries).map((entry): Thing => {
        const { name, time, bytes, ...rest } = keysOf(entry);
        return { subject: 'file', name: String(name), value: without(rest, []), bytes: bytes as string | undefined };
      }),
      ...this.ownThings(),
    ];
  }

  protected noteOf(note: Note): Thing {
    const { group, ...rest } = keysOf(note);
    const value = without(rest, ['id', ...PLACEMENT]);
    return { subject: 'comment', name: '', group: typeof group === 'string' ? group : undefined, value };
  }

  /** The groups, the declared names, the title and what `source.data` holds. */
  protected ownThings(): Thing[] {
    const value = { title: this.program.title, source: without({ data: this.source.data }, []) };
    const names = this.program.tree.declarations.all.map(({ kind, name, group, stack, id, ...rest }): Thing => {
      const subject = kind === 'variable' || kind === 'list' || kind === 'message' ? kind : 'data';
      const top = stack === undefined ? undefined : this.program.get(stack)?.stack.bricks[0];
      return {
        subject,
        name,
        group,
        value: { ...rest, kind: subject === 'data' ? kind : undefined, stack: top && brickText(top) },
      };
    });
    return [...this.groupThings(), ...names, { subject: 'data', name: '', value }];
  }

  protected groupThings(): Thing[] {
    return this.program.groups.map((group) => {
      const value = without(group, ['id', 'shift', ...PLACEMENT]);
      return { subject: 'group', name: '', group: group.id, value };
    });
  }
}
