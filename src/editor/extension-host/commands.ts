import { MasonryError } from '../../model/error.js';
import { quote } from '../../model/json.js';
import { isCancellation } from './cancellation.js';
import type { EditorParts } from './context.js';
import type { CommandContribution, Contributed } from './manifest.js';
import type { Registry } from './registry.js';

/** Whether a key press is the one that a command declares, such as `Mod+Shift+z`. */
function matches(keys: string, event: KeyboardEvent): boolean {
  const [, prefix = '', key = ''] = /^((?:\w+\+)*)(.+)$/.exec(keys) ?? [];
  const wants = (modifier: string): boolean => prefix.includes(`${modifier}+`);
  // On a keyboard for another script, shortcuts are where the Latin letters would be.
  const typed = /^[^ -~]$/.test(event.key) && /^Key/.test(event.code) ? event.code.slice(3) : event.key;
  // Symbols need Shift, or AltGr, on some layouts and not on others.
  const symbol = /^[^\w ]$/.test(key);
  if ((key === 'Space' ? ' ' : key).toLowerCase() !== typed?.toLowerCase()) return false;
  if (symbol && event.getModifierState('AltGraph')) return !wants('Mod');
  return (
    wants('Mod') === (event.ctrlKey || event.metaKey) &&
    wants('Alt') === event.altKey &&
    (symbol || wants('Shift') === event.shiftKey)
  );
}

/** The commands of an editor's extensions. */
export class Commands {
  /** @internal */
  constructor(
    private readonly parts: EditorParts,
    private readonly registry: Registry,
  ) {
    parts.chrome.frame.addEventListener('keydown', (event) => this.press(event), { signal: parts.signal });
  }

  /** False too if there is no such command. */
  isEnabled(id: string): boolean {
    const command = this.find(id);
    return command !== undefined && this.holds(command.item);
  }

  /** Loads the command's code if need be, and runs it. Resolves to false if it is disabled, or fails. */
  async run(id: string, argument?: unknown): Promise<boolean> {
    const command = this.find(id);
    if (!command) throw new MasonryError('not-found', `No command has the id ${quote(id)}.`);
    const loaded = this.holds(command.item) && (await this.registry.code(command.extension));
    if (!loaded || !this.holds(command.item)) return false;
    const { history } = this.parts.editor.program;
    try {
      let result: unknown;
      try {
        history.locked = this.parts.editor.readOnly;
        result = loaded.code.commands![id]!(loaded.context, argument);
      } finally {
        history.locked = false;
      }
      await result;
      return true;
    } catch (error) {
      if (isCancellation(error)) return false;
      // A refused edit or a bad file is news for the user, not a fault of the extension.
      if (!(error instanceof MasonryError)) this.registry.fail(command.extension, error);
      else if (!this.parts.events.emit('notice', { text: error.message, kind: 'warning' }))
        this.parts.events.emit('error', { error, extension: command.extension });
      return false;
    }
  }

  private find(id: string): Contributed<CommandContribution> | undefined {
    return this.registry.contributions('commands').findLast(({ item }) => item.id === id);
  }

  private holds({ when = [] }: CommandContribution): boolean {
    const conditions = new Map(this.parts.conditions);
    return when.every((term) => (conditions.get(term.replace(/^!/, ''))?.() ?? false) !== term.startsWith('!'));
  }

  private press(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    if (event.defaultPrevented || event.isComposing || target.matches('input, textarea, select, [contenteditable]'))
      return;
    // In a panel, plain keys belong to its buttons and lists.
    const plain = !event.ctrlKey && !event.metaKey;
    if (plain && (!this.parts.chrome.view.contains(target) || target.closest('button'))) return;
    const command = this.registry
      .contributions('commands')
      .findLast(({ item }) => item.keys?.some((keys) => matches(keys, event)) && this.holds(item));
    if (!command) return;
    event.preventDefault();
    void this.run(command.item.id);
  }
}
