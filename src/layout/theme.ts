import type { Definition } from '../model/definition.js';
import { lookUp } from '../model/json.js';
import { parseColor } from './color.js';

/** The look of the canvas and the bricks. Each colour is `#rgb` or `#rrggbb`. */
export interface Theme {
  /** Makes the browser's own controls dark. */
  readonly dark: boolean;
  readonly background: string;
  /** The ground of panels and menus, and the lines around them. */
  readonly panel: string;
  readonly border: string;
  /** Text that lies on the background. */
  readonly text: string;
  /** Selection, focus and the preview of a drop. */
  readonly accent: string;
  readonly executing: string;
  readonly highlighted: string;
  readonly error: string;
  /** Bricks of unknown type. */
  readonly placeholder: string;
  /** For definitions without a colour, picked by the name of their category. */
  readonly palette: readonly string[];
  /** Colours by category. They outrank those of definitions. */
  readonly categories: Readonly<Record<string, string>>;
  /** Takes every colour from `categories` or `palette`, whatever definitions say. */
  readonly recolor: boolean;
  /** How much darker than its brick an edge is, from 0 to 1. */
  readonly edge: number;
  readonly dropShadow: boolean;
  /** A CSS font family. */
  readonly font: string;
}

export const LIGHT_THEME: Theme = {
  dark: false,
  background: '#f7f7f4',
  panel: '#ffffff',
  border: '#d9dbdf',
  text: '#22252b',
  accent: '#1a62e8',
  executing: '#16b85a',
  highlighted: '#ffb400',
  error: '#c92a2a',
  placeholder: '#6f7580',
  palette: [
    '#3f6fc4',
    '#2d7f62',
    '#a8562b',
    '#7d57bd',
    '#b0467a',
    '#24798c',
    '#85701a',
    '#b5463f',
    '#55689a',
    '#4f7d2c',
  ],
  categories: {},
  recolor: false,
  edge: 0.26,
  dropShadow: false,
  font: "system-ui, 'Segoe UI', Roboto, Arial, sans-serif",
};

/** A name is hashed for every brick that is drawn, so only so much of it counts. */
const MAX_HASHED = 200;

/** The colour of a definition's bricks. Without a definition, that of placeholders. */
export function colorOf(definition: Definition | undefined, theme: Theme): number {
  if (!definition) return parseColor(theme.placeholder);
  const { category, color, kind } = definition;
  const stated = lookUp(theme.categories, category ?? '') ?? (theme.recolor ? undefined : color);
  if (stated) return parseColor(stated);
  const name = category ?? color;
  let hash = name === undefined ? Number(kind === 'expression') : 0;
  for (const character of name?.slice(0, MAX_HASHED) ?? '') hash = (hash * 31 + character.charCodeAt(0)) % 1_000_003;
  return parseColor(theme.palette[hash % theme.palette.length]!);
}

/** Gives the palette's colours in turn to the categories that need one, so that no two share while it lasts. */
export function dealColors(theme: Theme, definitions: readonly Definition[]): Theme {
  const colored = new Set(theme.recolor ? [] : definitions.flatMap(({ category, color }) => (color ? [category] : [])));
  const names = new Set(
    definitions.flatMap(({ category }) => (category === undefined || colored.has(category) ? [] : [category])),
  );
  const dealt = Array.from(names, (name, index) => [name, theme.palette[index % theme.palette.length]!] as const);
  return { ...theme, categories: { ...Object.fromEntries(dealt), ...theme.categories } };
}
