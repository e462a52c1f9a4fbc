import { StackList, type BrickNode } from './brick.js';
import { Catalog, DefinitionTable } from './catalog.js';
import { checkDefinitions } from './check-definition.js';
import { misfit } from './connection.js';
import { checkRepetitions } from './count-parts.js';
import { DOCUMENT_VERSION, type MasonryDocument, type Warning } from './document.js';
import { MasonryError } from './error.js';
import { groupFor, withGroup } from './groups.js';
import { BODY_KEYS, checkHeader } from './header.js';
import { copyJson, isObject, quote, type JsonObject } from './json.js';
import { declarationsIn, languageOf } from './languages/languages.js';
import { checkDeclarations } from './names/declarations.js';
import { RecordReader } from './read-records.js';
import { checkBrickCount, MAX_BRICKS } from './size-limits.js';
import { Tree, type TreeObserver } from './tree.js';

export { MAX_BRICKS };

const MAX_WARNINGS = 1000;
const SLICE = 5000;

/** Work that can pause. It yields how far it is, from 0 to 1. */
export type Work<T> = Generator<number, T, undefined>;

/** Does the work without a pause. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** A document that has been checked and linked, but is not open yet. */
export interface ReadDocument {
  readonly tree: Tree;
  readonly warnings: Warning[];
  /** That of the host's definitions when reading began. */
  readonly version?: number;
}

function invalid(message: string): never {
  throw new MasonryError('invalid', message);
}

function checkOutside(document: unknown): asserts document is MasonryDocument {
  if (!isObject(document) || document.format !== 'masonry')
    invalid('This is not a Masonry document: it lacks "format": "masonry".');
  const { version, stacks, bricks } = document;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    invalid('The document\'s "version" must be a whole number from 1.');
  if (version > DOCUMENT_VERSION) {
    const message = `The document has version ${version}, and this Masonry reads up to version ${DOCUMENT_VERSION}.`;
    throw new MasonryError('unsupported', `${message} Open it with a newer Masonry.`);
  }
  for (const [name, value] of Object.entries(document)) if (!BODY_KEYS.includes(name)) checkHeader(name, value);
  if (!Array.isArray(stacks)) invalid('The document\'s "stacks" must be a list.');
  if (!Array.isArray(bricks)) invalid('The document\'s "bricks" must be a list.');
  checkBrickCount(bricks.length);
}

function nameOf(record: unknown, order: number): string {
  const top: unknown = isObject(record) && Array.isArray(record.bricks) && record.bricks[0];
  return `Stack ${order + 1}${typeof top === 'string' ? ` (from brick ${quote(top)})` : ''}`;
}

/** The stack is still empty. */
function readStack(record: unknown, order: number, name: () => string): StackList {
  if (!isObject(record) || !Array.isArray(record.bricks)) invalid(`${name()} needs a list of "bricks".`);
  for (const key of ['x', 'y'])
    if (!Number.isFinite(record[key])) invalid(`${name()} needs an "${key}" that is a finite number.`);
  let extra: JsonObject | undefined;
  if (Object.keys(record).length > 3) {
    const { x, y, bricks, ...rest } = record;
    extra = copyJson(rest as JsonObject, name);
  }
  return new StackList(record.x as number, record.y as number, order, extra);
}

function warnAbout(brick: BrickNode, unknown: Set<string>, warnings: Warning[]): void {
  if (!brick.form.known && !unknown.has(brick.type)) {
    unknown.add(brick.type);
    warnings.push({
      brick: brick.id,
      message: `The type ${quote(brick.type)} is unknown. Its bricks are placeholders.`,
    });
  }
  const refusal = misfit(brick);
  if (refusal) warnings.push({ brick: brick.id, message: `Brick ${quote(brick.id)} does not fit: ${refusal.message}` });
}

/** Bricks that were taken from a program name no source, so they are brought up to date for the one that they join. */
export function upgradeFor(source: unknown, document: MasonryDocument): MasonryDocument {
  const { upgrade } = languageOf(source);
  if (!upgrade) return document;
  checkOutside(document);
  return {
    ...document,
    ...upgrade({ definitions: checkDefinitions(document.definitions ?? []), bricks: document.bricks }),
  };
}

/** Checks a document and builds its tree. Throws an error that names the first fault. */
export function* readDocument(
  document: unknown,
  host: DefinitionTable,
  observers: ReadonlySet<TreeObserver>,
  { upgrades = true } = {},
): Work<ReadDocument> {
  checkOutside(document);
  const { format, version, definitions = [], stacks, bricks: records, declaredNames, ...header } = document;
  checkRepetitions(definitions);
  const { upgrade, upgradeDefinition, upgradeRecord } = languageOf(upgrades ? header.source : undefined);
  const body = { definitions: checkDefinitions(definitions), bricks: records };
  const { definitions: checked, bricks } = upgrade?.(body) ?? body;
  const own = new DefinitionTable(upgradeDefinition ? checked.map(upgradeDefinition) : checked);
  const catalog = new Catalog(host, own, header.source !== undefined);
  const reader = new RecordReader(upgradeRecord ? bricks.map(upgradeRecord) : bricks, catalog, bricks.length);
  while (reader.create(SLICE)) yield (0.5 * reader.bricks.length) / bricks.length;

  const { groups = [] } = header;
  header.notes &&= header.notes.map((note) => withGroup(groups, note));
  const kept = copyJson(header as JsonObject, () => 'The document');
  const tree = new Tree(catalog, observers, kept, reader.byId);
  tree.declarations.reset(declaredNames === undefined ? declarationsIn(kept.source) : checkDeclarations(declaredNames));
  const progress = (): number => 0.5 + (0.45 * reader.linked) / Math.max(1, bricks.length);
  let pauseAt = SLICE;
  for (let order = 0; order < stacks.length; order++) {
    const name = (): string => nameOf(stacks[order], order);
    const stack = readStack(stacks[order], order, name);
    const group = groupFor(groups, stack, stack.group);
    if (group !== undefined && group !== stack.group) stack.extra = { ...stack.extra, group };
    const ids = stacks[order]!.bricks;
    if (ids.length > 0) tree.stacks.add(stack);
    for (let start = 0; start < ids.length; start += SLICE) {
      reader.claim(stack, ids.length > SLICE ? ids.slice(start, start + SLICE) : ids, name);
      while (reader.link(SLICE)) yield progress();
      if (reader.linked < pauseAt) continue;
      pauseAt = reader.linked + SLICE;
      yield progress();
    }
  }
  reader.finish();
  tree.frontOrder = stacks.length;

  const warnings: Warning[] = [];
  const unknown = new Set<string>();
  for (let i = 0; i < bricks.length && warnings.length < MAX_WARNINGS; i++) {
    warnAbout(reader.bricks[i]!, unknown, warnings);
    if (i % (10 * SLICE) === 10 * SLICE - 1) yield 0.95;
  }
  return { tree, warnings };
}
