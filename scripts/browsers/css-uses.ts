// Finds the features that a style sheet needs.
import { parse, walk, type Block, type CssNode, type Declaration, type WalkContext } from '@eslint/css-tree';
import { entryOf, type Use } from './support.js';

/** The data files functions under their type, as in `css.types.color.color-mix`. */
function indexTypes(feature: string, index = new Map<string, string>()): Map<string, string> {
  const names = Object.keys(entryOf(feature)!).filter((name) => name !== '__compat');
  for (const name of names) if (!index.has(name)) index.set(name, `${feature}.${name}`);
  for (const name of names) indexTypes(`${feature}.${name}`, index);
  return index;
}

const TYPES = indexTypes('css.types');

/** The data has one entry for each family of these units. */
function unitFeature(unit: string): string {
  if (/^cq/.test(unit)) return 'css.types.length.container_query_length_units';
  const size = { d: 'dynamic', l: 'large', s: 'small' }[/^([dls])v/.exec(unit)?.[1] ?? ''];
  return `css.types.length.${size ? `viewport_percentage_units_${size}` : unit}`;
}

function featuresOf(node: CssNode, { declaration, atrule, rule }: WalkContext): string[] {
  const property = `css.properties.${declaration?.property}`;
  switch (node.type) {
    case 'Declaration':
      return [`css.properties.${node.property}`];
    case 'Identifier':
      return declaration ? [`${property}.${node.name}`, `css.types.global_keywords.${node.name}`] : [];
    case 'Function': {
      const type = TYPES.get(node.name);
      const first = node.children.first;
      const isRelative = first?.type === 'Identifier' && first.name === 'from';
      return [`${property}.${node.name}`, ...(type ? [isRelative ? `${type}.relative_syntax` : type] : [])];
    }
    case 'Operator':
      return declaration?.property === 'content' && node.value.trim() === '/' ? [`${property}.alt_text`] : [];
    case 'Dimension':
      return [unitFeature(node.unit)];
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return [`css.selectors.${node.name}`];
    case 'Atrule':
      return [`css.at-rules.${node.name}`, ...(rule ? ['css.selectors.nesting'] : [])];
    case 'Rule':
      return rule ? ['css.selectors.nesting'] : [];
    case 'Feature':
      return [`css.at-rules.${atrule?.name}.${node.name}`];
    case 'FeatureRange':
      return [`css.at-rules.${atrule?.name}.range_syntax`];
    default:
      return [];
  }
}

/** Whether the same property is set earlier in the rule, or also with WebKit's prefix. */
function hasFallback(declaration: Declaration, block: Block | null): boolean {
  const { property } = declaration;
  const all = block?.children.toArray().filter((each) => each.type === 'Declaration') ?? [];
  const first = all.find((each) => each.property === property);
  return (first !== undefined && first !== declaration) || all.some((each) => each.property === `-webkit-${property}`);
}

/** `line` is where the CSS starts in its file. */
export function cssUses(css: string, file: string, line = 1): Use[] {
  const uses: Use[] = [];
  const sheet = parse(css, {
    line,
    positions: true,
    parseCustomProperty: true,
    // What the parser skips would go unchecked.
    onParseError(error) {
      throw new Error(`${file}:${error.line}: ${error.message}`);
    },
  });
  walk(sheet, function (node) {
    const declaration = node.type === 'Declaration' ? node : this.declaration;
    if (declaration && hasFallback(declaration, this.block)) return;
    for (const feature of featuresOf(node, this)) uses.push({ file, line: node.loc!.start.line, feature });
  });
  return uses;
}
