import { API_VERSION, type CommandContribution, type Extension, type ExtensionCode } from '../../editor/api.js';
import { ENGLISH } from './english.js';
import { ICONS } from './icons.js';

/** The manifest of a standard extension. They share texts, to which each can add, and icons and the shell's styles. */
export function standard(name: string, rest: Partial<Extension>): Extension {
  const requires = (name === 'shell' ? [] : ['shell', ...(rest.requires ?? [])]).map((other) => `masonry.${other}`);
  const strings = { en: { ...ENGLISH, ...rest.strings?.en } };
  return { id: `masonry.${name}`, version: '1.0.0', apiVersion: API_VERSION, icons: ICONS, ...rest, strings, requires };
}

type Run = NonNullable<ExtensionCode['commands']>[string];

/** Commands, each written in one place with its code. */
export type CommandTable = Readonly<Record<string, Omit<CommandContribution, 'id'> & { readonly run: Run }>>;

/** A standard extension whose code comes with its manifest. */
export function withCommands(
  name: string,
  table: CommandTable,
  code: ExtensionCode = {},
  rest: Partial<Extension> = {},
): Extension {
  const entries = Object.entries(table);
  const commands = entries.map(([id, { run, ...command }]) => ({ id, ...command }));
  return standard(name, {
    eager: true,
    ...rest,
    contributes: { ...rest.contributes, commands },
    load: () => ({ ...code, commands: Object.fromEntries(entries.map(([id, { run }]) => [id, run])) }),
  });
}
