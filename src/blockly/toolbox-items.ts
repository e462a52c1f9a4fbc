import { hexOf } from './colors.js';
import type { Blockly, BlockState, Options } from './types.js';

/** An item of a toolbox. One that was XML has its kind in capitals, and its attributes in lower case. */
export interface Item extends Partial<BlockState> {
  readonly kind?: string;
  readonly contents?: readonly Item[];
  readonly name?: string;
  readonly custom?: string;
  readonly hidden?: string | boolean;
  readonly colour?: string | number;
  readonly categorystyle?: string;
  readonly categoryStyle?: string;
  readonly text?: string;
  readonly callbackKey?: string;
  readonly callbackkey?: string;
  readonly blockxml?: string | Element;
  readonly disabled?: string | boolean;
}

/** A category, without those inside it. */
export interface Category {
  readonly title: string;
  readonly color: string | undefined;
  readonly items: readonly Item[];
}

export function kindOf({ kind }: Item): string | undefined {
  return kind?.toLowerCase();
}

/** Equal items give equal text. */
export function textOf(items: readonly Item[]): string {
  return items
    .map((item) => (typeof item.blockxml === 'object' ? item.blockxml.outerHTML : JSON.stringify(item)))
    .join();
}

/** A category inside another is named `Outer / Inner`. A toolbox without categories is one. */
export function categoriesOf(
  Blockly: Blockly,
  toolbox: Item,
  theme: Options['theme'],
  t: (key: string) => string,
): Category[] {
  const isCategory = (item: Item): boolean => kindOf(item) === 'category';
  const { contents = [] } = toolbox;
  if (!contents.some(isCategory)) return [{ title: t('Blocks'), color: undefined, items: contents }];
  const categories: Category[] = [];
  const add = (category: Item, outer: Category | undefined): void => {
    if (String(category.hidden) === 'true') return;
    const { custom, contents: inside = [], colour, categorystyle = category.categoryStyle } = category;
    const name = Blockly.utils.parsing.replaceMessageReferences(category.name ?? '');
    const own: Category = {
      title: outer ? `${outer.title} / ${name}` : name,
      color: hexOf(Blockly, colour ?? theme.categoryStyles[categorystyle ?? '']?.colour) ?? outer?.color,
      items: custom ? [{ custom }] : inside.filter((item) => !isCategory(item)),
    };
    categories.push(own);
    for (const inner of inside.filter(isCategory)) add(inner, own);
  };
  for (const category of contents.filter(isCategory)) add(category, undefined);
  return categories;
}
