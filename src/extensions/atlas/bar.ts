import type { ExtensionContext } from '../../editor/api.js';
import { h, iconButton } from '../shared/elements.js';
import { colorOfWay, type Relation } from './relations.js';

/** The strip above the atlas: the way to the part that shows, what the cursor is on, and the buttons. */
export class Bar {
  readonly element: HTMLElement;
  private readonly path = h('div', { className: 'path' });
  private readonly status = h('div', { className: 'status', ariaHidden: 'true' });
  private readonly buttons: readonly HTMLElement[];

  /** `actions.leave` gets how many parts of the path stay. */
  constructor(
    private readonly context: ExtensionContext,
    actions: { leave(depth: number): void; enter(): void; save(): void; close(): void },
  ) {
    this.buttons = [
      iconButton(context, 'zoomOut', '', () => actions.leave(-1)),
      iconButton(context, 'zoomIn', '', actions.enter),
      iconButton(context, 'save', '', actions.save),
      iconButton(context, 'close', '', actions.close),
    ];
    this.element = h('div', { className: 'strip' }, this.path, this.status, ...this.buttons);
    context.listen(this.path, 'click', ({ target }) => {
      const depth = (target as Element).closest('button')?.value;
      if (depth) actions.leave(Number(depth));
    });
  }

  showPath(names: readonly string[], totals: string): void {
    const { t } = this.context;
    [t('Zoom out'), t('Zoom in'), t('Save a picture'), t('Close')].forEach((label, index) =>
      Object.assign(this.buttons[index]!, { ariaLabel: label, title: label }),
    );
    this.buttons[0]!.ariaDisabled = String(names.length === 0);
    const steps = [t('Atlas'), ...names].map((name, depth) =>
      depth === names.length
        ? h('h2', {}, name)
        : h('button', { type: 'button', value: String(depth), tabIndex: -1 }, h('span', {}, name)),
    );
    this.path.replaceChildren(...steps, h('small', {}, totals));
  }

  showStatus(name: string, detail: string, relations: readonly Relation[]): void {
    const { dark } = this.context.editor.resolvedTheme;
    const keys = relations.map(({ label, way, dashed }) => {
      const line = h('i');
      line.style.borderTop = `3px ${dashed ? 'dotted' : 'solid'} ${colorOfWay(way, dark)}`;
      return h('span', {}, line, label);
    });
    this.status.replaceChildren(h('b', {}, name), h('small', {}, detail), ...keys);
  }
}
