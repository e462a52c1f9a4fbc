import { MasonryError } from '../../model/error.js';
import { isObject, lookUp } from '../../model/json.js';
import { isDisabled } from './build-brick.js';
import { convertColor, translate, type MessageTable } from './convert-definition.js';
import { listOf, objectOf, textOf, type State } from './kept-data.js';
import { blockFromXml, contentsFromXml, isXml } from './xml-toolbox.js';

/** A block that a toolbox offers. */
export interface ToolboxBlock {
  readonly state: State;
  readonly disabled?: true;
  /** It is of a category that Blockly fills from the workspace's names. */
  readonly followsNames?: true;
}

/** A button, a label or a line, as the palette takes it. */
type PlainEntry = { button: string; label: string } | { label: string } | { separator: true };

interface ToolboxCategory {
  readonly id: string;
  readonly title: string;
  readonly color?: string;
  readonly hidden?: true;
  readonly items: (ToolboxBlock | PlainEntry)[];
}

const MAX_CATEGORY_DEPTH = 20;
const UNTITLED = 'Blocks';
/** The blocks of the categories that Blockly fills by itself. */
const DYNAMIC: Readonly<Record<string, readonly State[]>> = {
  VARIABLE: [
    { type: 'variables_set' },
    { type: 'math_change', inputs: { DELTA: { shadow: { type: 'math_number', fields: { NUM: 1 } } } } },
    { type: 'variables_get' },
  ],
  VARIABLE_DYNAMIC: [{ type: 'variables_set_dynamic' }, { type: 'variables_get_dynamic' }],
  PROCEDURE: ['defnoreturn', 'defreturn', 'ifreturn', 'callnoreturn', 'callreturn'].map((end) => ({
    type: `procedures_${end}`,
  })),
};

function blockOf({ blockxml, ...item }: State): ToolboxBlock {
  const { kind, gap, disabled, enabled, disabledReasons, ...state } = isXml(blockxml) ? blockFromXml(blockxml) : item;
  const isOn = enabled ?? (disabled !== true && disabled !== 'true');
  return { state, ...(isDisabled({ enabled: isOn, disabledReasons }) && { disabled: true }) };
}

function itemOf(item: State, messages: MessageTable): ToolboxBlock | PlainEntry | undefined {
  const kind = textOf(item.kind)?.toLowerCase();
  if (kind === 'block') return blockOf(item);
  if (kind === 'sep') return { separator: true };
  const label = translate(item.text, messages);
  if (kind === 'label') return { label };
  const button = textOf(item.callbackKey) || textOf(item.callbackkey);
  return kind === 'button' && button ? { button, label: label || button } : undefined;
}

/** What a toolbox offers, in order. A category inside another follows it, under both names. */
export function listToolbox(toolbox: unknown, messages: MessageTable): ToolboxCategory[] {
  const categories: ToolboxCategory[] = [];
  const visit = (contents: unknown, titles: readonly string[], parent: ToolboxCategory): void => {
    if (titles.length > MAX_CATEGORY_DEPTH)
      throw new MasonryError('invalid', 'The toolbox nests its categories too deep.');
    const items = listOf(contents).map(objectOf);
    const isCategory = (item: State | undefined): boolean => textOf(item?.kind)?.toLowerCase() === 'category';
    for (const [index, item] of items.entries()) {
      if (!isCategory(item)) {
        const entry = itemOf(item, messages);
        // Categories are already set apart by their headings.
        const isBetween =
          entry && 'separator' in entry && (isCategory(items[index - 1]) || isCategory(items[index + 1]));
        if (entry && !isBetween) parent.items.push(entry);
        continue;
      }
      const path = [...titles, translate(item.name, messages).trim() || UNTITLED];
      const title = path.join(' / ');
      const color = convertColor(item.colour, item.categorystyle, messages);
      const hidden = parent.hidden ?? (item.hidden === 'true' || item.hidden === true);
      const states = lookUp(DYNAMIC, textOf(item.custom) ?? '') ?? [];
      const category: ToolboxCategory = {
        id: freeId(title),
        title,
        ...(color && { color }),
        ...(hidden && { hidden }),
        items: states.map((state) => ({ state, followsNames: true })),
      };
      categories.push(category);
      visit(item.contents, path, category);
    }
  };
  function freeId(title: string): string {
    let id = title;
    for (let count = 2; categories.some((each) => each.id === id); count++) id = `${title} ${count}`;
    return id;
  }
  const json = isXml(toolbox) ? contentsFromXml(toolbox) : toolbox;
  const contents = Array.isArray(json) ? json : isObject(json) && json.contents;
  if (!Array.isArray(contents))
    throw new MasonryError('invalid', 'The toolbox must be XML, or JSON with a list of "contents".');
  const loose: ToolboxCategory = { id: '', title: UNTITLED, items: [] };
  visit(contents, [], loose);
  return loose.items.length > 0 ? [{ ...loose, id: freeId(UNTITLED) }, ...categories] : categories;
}
