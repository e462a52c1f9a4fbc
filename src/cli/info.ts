import type { Warning } from '../model/document.js';
import type { Opened } from './input.js';
import { printable } from './messages.js';

/** What `masonry info --json` prints. */
export interface Info {
  readonly format: string;
  readonly title: string | undefined;
  /** Without shadows. */
  readonly bricks: number;
  readonly shadows: number;
  readonly stacks: number;
  readonly types: number;
  readonly groups: number;
  readonly comments: number;
  readonly warnings: readonly Warning[];
}

export function infoOf({ format, document, program, warnings }: Opened): Info {
  let shadows = 0;
  for (const { shadow } of program.tree.byId.values()) shadows += Number(shadow);
  return {
    format,
    title: program.title,
    bricks: program.size - shadows,
    shadows,
    stacks: program.tree.stacks.size,
    types: new Set(document.bricks.map(({ type }) => type)).size,
    groups: program.groups.length,
    comments: program.notes.length + document.bricks.filter(({ comment }) => comment !== undefined).length,
    warnings,
  };
}

export function infoText({ warnings, ...facts }: Info & { readonly file?: string }): string {
  const rows = [...Object.entries(facts), ...warnings.map(({ message }) => ['warning', message] as const)];
  return rows
    .flatMap(([name, value]) => (value === undefined ? [] : `${name.padEnd(9)} ${printable(String(value))}\n`))
    .join('');
}
