// An app's own block keeps the count of each repeated part in its mutator's state, under the name of that part.
import type { Stepper } from '../../model/brick-types.js';
import type { Definition } from '../../model/definition.js';
import type { BrickRecord } from '../../model/document.js';
import { compileForm, type Form } from '../../model/form.js';
import { isObject, lookUp } from '../../model/json.js';
import { numberOf, objectOf, type State } from './kept-data.js';
import { slotNames } from './write-state.js';
import { xmlText } from './xml-text.js';
import { tryXml, type XmlElement } from './xml.js';

function repeatNames({ parts }: Definition): string[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    return 'repeat' in part ? [part.repeat] : 'arg' in part && part.variadic ? [part.arg] : [];
  });
}

/** The counts that a block's `extraState` gives the repeated parts of its definition. */
export function readCounts(definition: Definition, extraState: unknown): Record<string, number> | undefined {
  const names = repeatNames(definition);
  if (names.length === 0) return undefined;
  const attributes = typeof extraState === 'string' ? tryXml(extraState)?.attributes : undefined;
  const counts = names.flatMap((name) => {
    const saved = attributes ? lookUp(attributes, name.toLowerCase()) : lookUp(objectOf(extraState), name);
    const count = saved === true || saved === 'true' ? 1 : saved === false || saved === 'false' ? 0 : numberOf(saved);
    return count === undefined ? [] : [[name, Math.max(0, Math.floor(count))] as const];
  });
  return counts.length > 0 ? Object.fromEntries(counts) : undefined;
}

function mutationWith(old: XmlElement | undefined, counts: State): XmlElement {
  const entries = Object.entries(counts).map(([name, count]) => [name.toLowerCase(), String(Number(count))] as const);
  const attributes = { ...old?.attributes, ...Object.fromEntries(entries) };
  return { tag: 'mutation', name: 'mutation', children: [], ...old, attributes };
}

/** A block's `extraState`, made to agree with the counts of its brick. While the two agree it stays as it was saved. */
export function writeCounts(brick: BrickRecord, { definition }: Form, saved: unknown): unknown {
  if (repeatNames(definition).length === 0) return saved;
  const uses = slotNames(brick).map((name) => [lookUp(brick.nests, name) ? 'nest' : 'arg', name] as const);
  const before = readCounts(definition, saved);
  const changed = compileForm(definition, brick.counts, uses).items.filter(
    (item): item is Stepper => item.kind === 'stepper' && item.count !== lookUp(before, item.name),
  );
  if (changed.length === 0) return saved;
  const counts = Object.fromEntries(changed.map(({ name, count, max }) => [name, max === 1 ? count === 1 : count]));
  return typeof saved === 'string' ? xmlText(mutationWith(tryXml(saved), counts)) : { ...objectOf(saved), ...counts };
}

/** The `<mutation>` for a state that holds nothing but counts. */
export function mutationOfCounts(definition: Definition, extraState: unknown): XmlElement | undefined {
  const names = repeatNames(definition);
  const keys = isObject(extraState) ? Object.keys(extraState) : [];
  const isCounts = keys.length > 0 && keys.every((key) => names.includes(key));
  return isCounts ? mutationWith(undefined, objectOf(extraState)) : undefined;
}
