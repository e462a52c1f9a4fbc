import type * as Core from 'blockly/core';
import { API_VERSION, type Extension, type ExtensionCode, type ExtensionContext, type PaletteEntry } from '../index.js';
import type { Bridge } from './bridge.js';
import { jsonOf } from './describe-field.js';
import { Samples } from './samples.js';
import type { Warn } from './stand-ins.js';
import { addToolboxParts } from './toolbox-parts.js';
import { Trash } from './trash.js';
import { categoriesOf, kindOf, textOf, type Category, type Item } from './toolbox-items.js';

/** The command of every button. Its argument is the button's item. */
export const PRESS = 'blockly.press';
export const EMPTY_TRASH = 'blockly.empty-trash';
const TRASH_COLOR = '#8a8f98';

/** Milliseconds without an edit, after which the app's own categories are filled again. */
const REST = 100;

type Filler = (workspace: Core.WorkspaceSvg) => Core.utils.toolbox.FlyoutDefinition;
type Callback = (button: object) => void;

/** Shows an app's toolbox in the palette, and gives its workspace the methods that concern it. */
export class Toolbox {
  readonly trash: Trash | undefined;
  readonly samples: Samples;
  private readonly fillers = new Map<string, Filler>();
  private readonly callbacks = new Map<string, Callback>();
  private categories: readonly Category[] = [];
  /** A manifest is fixed, so each list of categories is an extension of its own. */
  private shown: { readonly headings: string; readonly edition: number } | undefined;
  private starting: Promise<void> | undefined;
  /** What each of the app's own categories held when the palette last asked. */
  private readonly filled = new Map<string, string>();
  private resting: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly bridge: Bridge,
    private readonly context: ExtensionContext,
    warn: Warn,
  ) {
    const { Blockly, workspace } = bridge;
    const { Variables, VariablesDynamic, Procedures } = Blockly;
    const { fillers, callbacks } = this;
    this.samples = new Samples(bridge);
    // Blockly 12 warns unless its second argument asks for JSON. The others have none.
    for (const { CATEGORY_NAME, flyoutCategory } of [Variables, VariablesDynamic, Procedures])
      fillers.set(
        CATEGORY_NAME,
        (target) => Reflect.apply(flyoutCategory, undefined, [target, false]) as ReturnType<Filler>,
      );
    const refresh = (): void => this.refresh();
    if (workspace.options.hasTrashcan) this.trash = new Trash(Blockly, workspace, () => context.refreshPalette());
    addToolboxParts(bridge, this.samples.flyout, refresh, warn);
    Object.assign(workspace, {
      trashcan: this.trash ?? null,
      registerButtonCallback: (key: string, callback: Callback) => void callbacks.set(key, callback),
      getButtonCallback: (key: string) => callbacks.get(key) ?? null,
      removeButtonCallback: (key: string) => void callbacks.delete(key),
      registerToolboxCategoryCallback(key: string, filler: Filler): void {
        fillers.set(key, filler);
        context.refreshPalette();
      },
      getToolboxCategoryCallback: (key: string) => fillers.get(key) ?? null,
      removeToolboxCategoryCallback: (key: string) => void fillers.delete(key),
      refreshToolboxSelection: refresh,
      updateToolbox: (toolbox: Core.utils.toolbox.ToolboxDefinition | null): void => {
        workspace.options.languageTree = Blockly.utils.toolbox.convertToolboxDefToJson(toolbox);
        this.show();
      },
    });
    workspace.addChangeListener((event) => this.heard(event));
    // An app may load with its events off.
    context.on('change', ({ origin }) => (origin === 'load' ? this.renewVariables() : this.refillSoon()));
    context.own(() => clearTimeout(this.resting));
    context.own(() => this.samples.dispose());
    context.delaySettled(() => this.starting);
    this.show();
  }

  press(info: Item): void {
    const { workspace } = this.bridge;
    const key = info.callbackKey ?? info.callbackkey ?? '';
    const button = { info, callbackKey: key, getTargetWorkspace: () => workspace, getButtonText: () => info.text };
    try {
      this.callbacks.get(key)?.(button);
    } catch (error) {
      this.context.report(error);
    }
  }

  private heard({ type, isUiEvent }: Core.Events.Abstract): void {
    const { VAR_CREATE, VAR_DELETE, VAR_RENAME, FINISHED_LOADING } = this.bridge.Blockly.Events;
    const ofVariables: string[] = [VAR_CREATE, VAR_DELETE, VAR_RENAME, FINISHED_LOADING];
    if (ofVariables.includes(type)) this.renewVariables();
    else if (!isUiEvent) this.refillSoon();
  }

  private renewVariables(): void {
    this.samples.forgetVariables();
    this.context.refreshPalette();
  }

  /** An app's category may read every block, so it is not asked at each edit. Few edits change its answer. */
  private refillSoon(): void {
    clearTimeout(this.resting);
    if (this.filled.size === 0 || this.context.signal.aborted) return;
    this.resting = setTimeout(() => {
      if ([...this.filled].some(([key, held]) => textOf(this.fill(key)) !== held)) this.context.refreshPalette();
    }, REST);
  }

  private refresh(): void {
    this.samples.forgetAll();
    this.context.refreshPalette();
  }

  /** Shows the toolbox that the options now hold, in the colours of their theme. */
  show(): void {
    this.refresh();
    const { Blockly, workspace, editor } = this.bridge;
    const { languageTree, theme } = workspace.options;
    this.categories = languageTree ? categoriesOf(Blockly, languageTree as Item, theme, this.context.t) : [];
    this.filled.clear();
    const headings = JSON.stringify([
      this.context.t('Blocks'),
      this.categories.map(({ title, color }) => [title, color]),
    ]);
    if (headings === this.shown?.headings) return;
    const edition = (this.shown?.edition ?? 0) + 1;
    const idOf = (number: number): string => `masonry.blockly-toolbox-${number}`;
    const extension = this.extensionFor(idOf(edition));
    this.shown = { headings, edition };
    const starting = Promise.resolve(this.starting).then(async () => {
      if (edition > 1) editor.extensions.disable(idOf(edition - 1));
      await editor.extensions.add(extension);
      if (this.starting === starting) this.starting = undefined;
    });
    this.starting = starting;
  }

  private extensionFor(id: string): Extension {
    const categories = this.categories.map(({ title, color }, at) => ({ id: `toolbox-${at}`, title, color }));
    const fillers = categories.map(({ id }, at) => [id, () => this.entriesOf(this.categories[at]?.items ?? [])]);
    if (this.trash) {
      categories.push({ id: 'trash', title: this.context.t('Deleted blocks'), color: TRASH_COLOR });
      fillers.push(['trash', () => this.deleted()]);
    }
    return {
      id,
      version: '1.0.0',
      apiVersion: API_VERSION,
      contributes: { categories: categories.map((category) => ({ ...category, dynamic: true })) },
      load: () => ({ categories: Object.fromEntries(fillers) as ExtensionCode['categories'] }),
    };
  }

  private deleted(): PaletteEntry[] {
    const entries = this.entriesOf(this.trash!.items);
    return entries.length > 0 ? [{ button: EMPTY_TRASH, label: this.context.t('Empty the trash') }, ...entries] : [];
  }

  private entriesOf(items: readonly Item[]): PaletteEntry[] {
    const { replaceMessageReferences } = this.bridge.Blockly.utils.parsing;
    return items.flatMap((item): PaletteEntry | PaletteEntry[] => {
      const label = replaceMessageReferences(item.text ?? '');
      const kind = kindOf(item);
      if (item.custom) {
        const filled = this.fill(item.custom);
        this.filled.set(item.custom, textOf(filled));
        return this.entriesOf(filled);
      }
      if (kind === 'block') return this.samples.entryOf(item) ?? [];
      if (kind === 'button') return { button: PRESS, label, argument: jsonOf(item) };
      return kind === 'label' && label ? { label } : [];
    });
  }

  /** An app registers its own categories after `inject`, so one that is unknown is empty for now. */
  private fill(key: string): readonly Item[] {
    const { Blockly, workspace } = this.bridge;
    try {
      const filled = this.fillers.get(key)?.(workspace as Core.WorkspaceSvg) ?? null;
      return Blockly.utils.toolbox.convertFlyoutDefToJsonArray(filled) as Item[];
    } catch (error) {
      this.context.report(error);
      return [];
    }
  }
}
