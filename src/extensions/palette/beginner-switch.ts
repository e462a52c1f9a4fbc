import type { ExtensionContext } from '../../editor/api.js';
import { h } from '../shared/elements.js';

const KEY = 'masonry.beginner';

/** The switch that leaves only a beginner's bricks in a format's palette. The browser remembers it, where it may. */
export class BeginnerSwitch {
  private readonly input = h('input', { type: 'checkbox', role: 'switch' });
  private readonly text = h('span');
  readonly element = h('label', { className: 'beginner', hidden: true }, this.input, this.text);

  constructor(
    private readonly context: ExtensionContext,
    changed: () => void,
  ) {
    try {
      this.input.checked = localStorage.getItem(KEY) === 'true';
    } catch {
      // Storage is blocked, so the switch starts off.
    }
    context.listen(this.input, 'change', () => {
      changed();
      try {
        localStorage.setItem(KEY, String(this.isOn));
      } catch {
        // The choice then lasts as long as the editor.
      }
    });
  }

  get isOn(): boolean {
    return this.input.checked;
  }

  show(shown: boolean): void {
    this.element.hidden = !shown;
    this.text.textContent = this.context.t('Beginner’s bricks only');
  }
}
