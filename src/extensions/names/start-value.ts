import type { ExtensionContext, Json, Name } from '../../editor/api.js';
import { ask, entry, nameBox } from '../shared/dialog.js';
import { h } from '../shared/elements.js';
import { brief } from '../shared/name-wording.js';

/** One line, in which a line break shows as a sign. */
const lineOf = (value: Json): string => String(value).replace(/\r\n?|\n/g, '↵');

/** Reads lines back. One that was not changed keeps its value, whether that was text, a number or a boolean. */
function readerOf(olds: readonly Json[]): (line: string, index: number) => Json {
  const byLine = new Map(olds.map((old) => [lineOf(old), old]));
  return (line, index) => {
    const old = olds[index];
    if (old !== undefined && lineOf(old) === line) return old;
    const isNumber = Number.isFinite(Number(line)) && String(Number(line)) === line;
    return byLine.get(line) ?? (isNumber ? Number(line) : line.replaceAll('↵', '\n'));
  };
}

/** Shows what a variable or a list holds when the program starts, and lets the user change that. */
export function askStartValue(context: ExtensionContext, name: Name): void {
  const { editor, notify, t } = context;
  const { names } = editor.program;
  const old = names.startValueOf(name);
  if (old === undefined) return notify(t('“{name}” has no start value.', { name: brief(name.name) }), 'info');
  const isList = Array.isArray(old);
  const olds = isList ? (old as readonly Json[]) : [old];
  const shown = olds.map(lineOf).join('\n');
  const box = isList ? h('textarea', { value: shown, rows: 8, wrap: 'off', spellcheck: false }) : nameBox(shown);
  const answer = (): Json => {
    const read = readerOf(olds);
    if (!isList) return read(box.value, 0);
    return box.value === '' ? [] : box.value.replace(/\n$/, '').split('\n').map(read);
  };
  ask(context, t('Start value of “{name}”', { name: brief(name.name) }), () => ({
    body: [entry(isList ? t('Items, one to a line') : t('Value'), box)],
    agree: t('Apply'),
    act() {
      if (box.value !== shown && context.edit(() => names.setStartValue(name, answer()))) notify(t('Start value set'));
    },
  }));
}
