// What the checks know of each language beside its names. It is not in `model/languages`, which every editor loads.
import type { BrickNode } from '../brick.js';
import type { Definition } from '../definition.js';
import { lookUp, plainText } from '../json.js';
import { itemsOf, keysOf } from '../languages/language.js';
import type { Mention } from '../names/mentions.js';
import type { Declaration } from '../names/name.js';
import type { Tree } from '../tree.js';

export interface Dialect {
  /** Whether a stack that has no hat, and begins with this brick, surely never starts. */
  isLoose(top: BrickNode): boolean;
  /** Whether a brick may name things in ways that its definition does not declare. */
  isOpaque(brick: BrickNode): boolean;
  /** What of a brick's `data` bears on what it does. */
  detailOf(brick: BrickNode): unknown;
  /** Whether a stack that begins with this brick has reason to be like another. */
  mayRepeat?(top: BrickNode): boolean;
  /** Whether something other than a brick uses a variable. */
  isUsedOutside?(declaration: Declaration): boolean;
  /** Whether the runtime, or the host, sends a message. */
  isSentOutside?(message: string): boolean;
  readonly isReceivedOutside?: boolean;
  /** Whether the reader could only guess that this is a name, and so may have missed its other mentions. */
  isGuessed?(mention: Mention): boolean;
  /** The ids by which a brick finds variables that its fields name otherwise. */
  idsIn?(brick: BrickNode): string[];
  /** The name that a brick reads from a group which is only known when the program runs. */
  readsAnywhere?(brick: BrickNode): string | undefined;
}

const isUnknown = ({ form }: BrickNode): boolean => !form.known;

function scratch({ header }: Tree): Dialect {
  const { targets, rest } = keysOf(keysOf(header.source).data);
  const monitors = itemsOf(keysOf(rest).monitors).map(keysOf);
  const shown = monitors.filter(({ visible }) => visible === true);
  const properties = new Set(shown.map(({ params }) => keysOf(params).PROPERTY));
  const ids = new Set<unknown>(shown.map(({ id }) => id));
  for (const target of itemsOf(targets))
    for (const [id, entry] of Object.entries(keysOf(keysOf(keysOf(target).rest).variables)))
      if (itemsOf(entry)[2] === true) ids.add(id); // It is in the cloud, where others read it.
  // The reader hides the statements whose shape it inferred. One of those may be an extension's hat.
  const isInferred = ({ kind, form }: BrickNode): boolean => kind === 'statement' && form.definition.hidden === true;
  return {
    isLoose: (top) => !isInferred(top),
    isOpaque: (brick) => isUnknown(brick) || (!brick.shadow && !brick.form.definition.symbols && isInferred(brick)),
    detailOf: (brick) => (brick.form.definition.hidden ? keysOf(keysOf(brick.data).rest).mutation : undefined),
    isUsedOutside: ({ id, name }) => ids.has(id) || properties.has(name),
    // Scratch looks a variable up by its id. The reader keeps the fields whose name would lead to another.
    idsIn: ({ data }) => Object.values(keysOf(keysOf(data).fields)).map((saved) => plainText(itemsOf(saved)[1])),
    readsAnywhere: (brick) =>
      brick.type === 'sensing_of' && brick.arg('OBJECT')?.shadow !== true
        ? plainText(brick.field('PROPERTY'))
        : undefined,
  };
}

/** Every stack runs, and an app's own blocks keep names in fields and mutations that Masonry cannot tell from text. */
const BLOCKLY: Dialect = {
  isLoose: () => false,
  isOpaque: ({ form, type }) => !form.known || 'blockly' in form.definition || type.startsWith('lexical_variable_'),
  detailOf({ data }) {
    const { blockly } = keysOf(data);
    const { extraState, unshown, data: own } = keysOf(blockly);
    return typeof blockly === 'string' ? blockly : (extraState ?? unshown ?? own) && [extraState, unshown, own];
  },
  isGuessed: ({ role }) => role.name !== undefined,
};

const MUSIC_BLOCKS: Dialect = {
  // A widget is opened by a click on its block, and the reader infers the shapes that have a variant.
  isLoose: ({ form, variant }) => form.definition.category !== 'widgets' && variant === undefined,
  isOpaque: (brick) => isUnknown(brick) || brick.variant !== undefined || brick.type === 'runblock',
  detailOf: () => undefined,
  // Each is another turtle.
  mayRepeat: ({ type }) => type === 'start' || type === 'drum',
  isSentOutside: (message) => /^(click|Cursor(Over|Out|Down|Up)|__(every)?beat_|__offbeat_)/.test(message),
};

/** A host's language, which is known by its definitions alone. */
function plain({ catalog }: Tree): Dialect {
  const definitions = [...catalog.all()];
  const roles = definitions.flatMap(({ symbols }) => symbols ?? []).filter(({ kind }) => kind === 'message');
  // The Blockly bridge hides all its definitions, so its stacks need no hat.
  const starts = ({ top, hidden, symbols }: Definition): boolean =>
    top === false && !hidden && !symbols?.some(({ kind, defines }) => defines && kind === 'procedure');
  const needsHats = definitions.some(starts);
  const hasSenders = roles.some(({ defines }) => !defines);
  return {
    isLoose: () => needsHats,
    isOpaque: isUnknown,
    detailOf: ({ data }) => data,
    isSentOutside: () => !hasSenders,
    isReceivedOutside: !roles.some(({ defines }) => defines),
  };
}

const DIALECTS: Readonly<Record<string, (tree: Tree) => Dialect>> = {
  scratch,
  blockly: () => BLOCKLY,
  musicblocks: () => MUSIC_BLOCKS,
};

export function dialectOf(tree: Tree): Dialect {
  return (lookUp(DIALECTS, plainText(keysOf(tree.header.source).format)) ?? plain)(tree);
}
