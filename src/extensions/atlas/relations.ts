import type { Brick, ExtensionContext, Stack } from '../../editor/api.js';
import { accessOf, linksFrom, linksTo, valueNamedBy, type Link } from '../../editor/unpublished-atlas.js';

/** The stacks that are joined in one way to a stack or a variable. */
export interface Relation {
  /** With their number. */
  readonly label: string;
  /** `in` for those that call, send or set, and `out` for those that are called, receive or read. */
  readonly way: 'in' | 'out';
  readonly dashed: boolean;
  readonly stacks: readonly Stack[];
  /** For a variable, the bricks that name it. */
  readonly bricks: readonly Brick[];
}

/** Orange and teal, which stay apart without colour vision. */
export function colorOfWay(way: Relation['way'], dark: boolean): string {
  return way === 'in' ? (dark ? '#ff9f43' : '#c94a00') : dark ? '#4fd1e8' : '#00708f';
}

/** A stack's callers and callees, and the senders and receivers of its messages. */
export function relationsOfStack({ editor: { program }, t }: ExtensionContext, stack: Stack): Relation[] {
  const links = { in: linksTo(program, stack), out: linksFrom(program, stack) };
  const relation = (way: Relation['way'], dashed: boolean, label: (count: number) => string): Relation => {
    const isWanted = ({ name }: Link): boolean => (name.kind === 'message') === dashed;
    const stacks = [...new Set(links[way].filter(isWanted).map(({ from, to }) => (way === 'in' ? from : to)))];
    return { label: label(stacks.length), way, dashed, stacks, bricks: [] };
  };
  return [
    relation('in', false, (count) => t('Callers: {count}', { count })),
    relation('out', false, (count) => t('Callees: {count}', { count })),
    relation('in', true, (count) => t('Senders: {count}', { count })),
    relation('out', true, (count) => t('Receivers: {count}', { count })),
  ].filter(({ stacks }) => stacks.length > 0);
}

/** Who sets and who reads the variable that a brick names. Undefined if it names none. */
export function relationsOfValue(
  { editor: { program }, t }: ExtensionContext,
  brick: Brick,
): { readonly name: string; readonly relations: Relation[] } | undefined {
  const name = valueNamedBy(program, brick);
  if (!name) return undefined;
  const { setters, readers } = accessOf(program, name);
  const relation = (way: Relation['way'], found: typeof setters, label: string): Relation => ({
    label,
    way,
    dashed: way === 'out',
    stacks: [...found.keys()],
    bricks: [...found.values()].flat(),
  });
  return {
    name: name.name,
    relations: [
      relation('in', setters, t('Setters: {count}', { count: setters.size })),
      relation('out', readers, t('Readers: {count}', { count: readers.size })),
    ],
  };
}
