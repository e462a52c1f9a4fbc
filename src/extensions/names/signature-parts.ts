import type { ExtensionContext, Signature, SignatureUpdate } from '../../editor/api.js';
import { nameBox } from '../shared/dialog.js';
import { h, iconButton, textButton } from '../shared/elements.js';

type Part = NonNullable<SignatureUpdate['parts']>[number];

/** What a language allows in a signature beside plain parameters. */
export interface PartChoices {
  readonly labels: boolean;
  readonly types: readonly string[];
  /** A parameter is a boolean or not from when it is added, as in Scratch. */
  readonly shaped: boolean;
}

interface Row {
  readonly part: Part;
  readonly element: HTMLElement;
  readonly input: HTMLInputElement;
  readonly type: HTMLSelectElement;
  readonly buttons: readonly [up: HTMLElement, down: HTMLElement, remove: HTMLElement];
}

/** The list in which parameters and labels are added, renamed, reordered and removed. */
export class SignatureParts {
  readonly list = h('ol', { className: 'parts' });
  readonly adders: HTMLElement;
  private readonly rows: Row[] = [];
  /** The editor's own live region is inert behind a dialog. */
  private readonly status = h('span', { className: 'spoken', role: 'status' });

  constructor(
    private readonly context: ExtensionContext,
    parts: Signature['parts'],
    private readonly choices: PartChoices,
  ) {
    const { t } = context;
    this.list.ariaLabel = t('Parameters');
    this.adders = h(
      'div',
      { className: 'buttons' },
      textButton(context, choices.shaped ? t('Add a number or text') : t('Add a parameter'), () =>
        this.add({ name: this.freeName() }),
      ),
      choices.shaped &&
        textButton(context, t('Add a boolean'), () => this.add({ name: this.freeName(), type: 'boolean' })),
      choices.labels && textButton(context, t('Add a label'), () => this.add('')),
      this.status,
    );
    for (const part of parts) this.rows.push(this.rowFor(part));
    this.arrange();
  }

  /** What has been entered, each with its box. A blank label is left out. */
  read(): { readonly part: Part; readonly input: HTMLInputElement }[] {
    const all = this.rows.map(({ part, input, type }) => {
      const old = typeof part === 'string' ? part : part.name;
      const text = input.value === old ? old : input.value.trim();
      return { input, part: typeof part === 'string' ? text : { ...part, name: text, type: type.value || undefined } };
    });
    return all.filter(({ part }) => part !== '');
  }

  private freeName(): string {
    const taken = new Set(this.rows.map(({ input }) => input.value.toLowerCase()));
    for (let count = 0; ; count++) {
      const name = 'xyz'[count] ?? `x${count - 1}`;
      if (!taken.has(name)) return name;
    }
  }

  private rowFor(part: Part): Row {
    const { context } = this;
    const isLabel = typeof part === 'string';
    const input = nameBox(isLabel ? part : part.name);
    const current = isLabel ? '' : (part.type ?? '');
    const types = isLabel ? [] : [...new Set(['', current, ...this.choices.types])];
    const options = types.map((value) =>
      h('option', { value, selected: value === current }, value || context.t('Any')),
    );
    const type = h('select', {}, ...options);
    const buttons = [
      iconButton(context, 'up', '', () => this.move(row, -1)),
      iconButton(context, 'down', '', () => this.move(row, 1)),
      iconButton(context, 'close', '', () => this.remove(row)),
    ] as const;
    const shape = h(
      'span',
      { className: 'kind' },
      current === 'boolean' ? context.t('boolean') : context.t('number or text'),
    );
    const kind = this.choices.shaped ? !isLabel && shape : types.length > 1 && type;
    const element = h('li', { className: isLabel ? '' : 'parameter' }, input, kind, ...buttons);
    const row: Row = { part, element, input, type, buttons };
    if (isLabel) input.placeholder = context.t('Label');
    return row;
  }

  private add(part: Part): void {
    const row = this.rowFor(part);
    this.rows.push(row);
    this.arrange();
    row.input.focus();
    row.input.select();
  }

  private move(row: Row, way: 1 | -1): void {
    const { rows } = this;
    const from = rows.indexOf(row);
    const other = rows[from + way];
    if (!other) return;
    rows[from] = other;
    rows[from + way] = row;
    this.arrange();
    row.buttons[way < 0 ? 0 : 1].focus();
    this.status.textContent = this.context.t('{index} of {count}', { index: from + way + 1, count: rows.length });
  }

  private remove(row: Row): void {
    const at = this.rows.indexOf(row);
    this.rows.splice(at, 1);
    this.arrange();
    (this.rows[at]?.buttons[2] ?? this.adders.querySelector('button')!).focus();
    this.status.textContent = this.context.t('Part removed');
  }

  private arrange(): void {
    const { rows, list } = this;
    const { t } = this.context;
    list.replaceChildren(...rows.map(({ element }) => element));
    list.hidden = rows.length === 0;
    const counts = { labels: 0, parameters: 0 };
    for (const [index, { part, input, type, buttons }] of rows.entries()) {
      const name =
        typeof part === 'string'
          ? t('Label {index}', { index: ++counts.labels })
          : t('Parameter {index}', { index: ++counts.parameters });
      input.ariaLabel = name;
      type.ariaLabel = t('Type of {name}', { name });
      const labels = [t('Move {name} up', { name }), t('Move {name} down', { name }), t('Remove {name}', { name })];
      buttons.forEach((button, at) => Object.assign(button, { ariaLabel: labels[at], title: labels[at] }));
      buttons[0].ariaDisabled = String(index === 0);
      buttons[1].ariaDisabled = String(index === rows.length - 1);
    }
    // A fault that shows may have been about a row that has gone.
    list.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
