import { MasonryError } from '../../model/error.js';
import { quote } from '../../model/json.js';
import type { Commands } from '../interfaces.js';
import type { EditorParts } from '../parts.js';
import { isCancellation } from './cancellation.js';
import type { CommandContribution, Contributed } from './manifest.js';
import { type Fit, matchesKeys } from './match-keys.js';
import type { Running } from './running.js';

export class CommandRunner implements Commands {
  constructor(
    private readonly parts: Pick<EditorParts, 'editor' | 'chrome' | 'events' | 'conditions' | 'signal'>,
    private readonly registry: Running,
  ) {
    parts.chrome.frame.addEventListener('keydown', (event) => this.press(event), { signal: parts.signal });
  }

  isEnabled(id: string): boolean {
    const command = this.find(id);
    return command !== undefined && this.holds(command.item);
  }

  async run(id: string, argument?: unknown): Promise<boolean> {
    const command = this.find(id);
    if (!command) throw new MasonryError('not-found', `No command has the id ${quote(id)}.`);
    const loaded = this.holds(command.item) && (await this.registry.code(command.extension));
    if (!loaded || !this.holds(command.item)) return false;
    const { history, transactions } = this.parts.editor.program;
    try {
      const { inCommand } = transactions;
      let result: unknown;
      try {
        history.locked = this.parts.editor.readOnly;
        transactions.inCommand = true;
        result = loaded.code.commands![id]!(loaded.context, argument);
      } finally {
        history.locked = false;
        transactions.inCommand = inCommand;
      }
      await result;
      return true;
    } catch (error) {
      if (isCancellation(error)) return false;
      // A refused edit or a bad file is news for the user, not a fault of the extension.
      if (!(error instanceof MasonryError)) this.registry.fail(command.extension, error);
      else if (!this.parts.events.emit('notice', { text: this.registry.explain(error), kind: 'warning' }))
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
    const typing = target.matches('input, textarea, select, [contenteditable]');
    // A text box keeps its keys, but for the one that saves.
    if (event.defaultPrevented || event.isComposing || (typing && !matchesKeys('Mod+s', event))) return;
    // In a panel, plain keys belong to its buttons and lists.
    const plain = !event.ctrlKey && !event.metaKey;
    if (plain && (!this.parts.chrome.view.contains(target) || target.closest('button'))) return;
    const commands = this.registry.contributions('commands');
    const fitting = (fit: Fit): Contributed<CommandContribution> | undefined =>
      commands.findLast(({ item }) => item.keys?.some((keys) => matchesKeys(keys, event, fit)) && this.holds(item));
    const command = fitting('character') ?? fitting('position');
    if (!command) return;
    event.preventDefault();
    // Losing the focus makes a field or a comment keep what has been typed.
    if (typing && !target.closest('.panel')) this.parts.editor.focus();
    void this.run(command.item.id);
  }
}
