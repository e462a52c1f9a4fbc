import { LIGHT_THEME, type Theme } from '../layout/theme.js';
import { colorSchema } from '../model/check-definition.js';
import { MasonryError } from '../model/error.js';
import * as is from '../model/schema.js';
import type { ThemeContribution } from './extension-host/manifest.js';

/** `auto` follows the system. Other names are `light`, `dark`, `high-contrast`, `color-blind`, and extensions' themes. */
export type ThemeChoice = string | Partial<Theme>;

const DARK_THEME: Theme = {
  ...LIGHT_THEME,
  dark: true,
  background: '#1b1d22',
  panel: '#25282f',
  border: '#3d414a',
  text: '#e9ebef',
  accent: '#7db1ff',
  executing: '#3ddc84',
  error: '#ff8787',
  edge: 0.34,
};

export const BUILT_IN_THEMES: readonly ThemeContribution[] = [
  { id: 'light', title: 'Light', theme: {} },
  { id: 'dark', title: 'Dark', theme: { dark: true } },
  {
    id: 'high-contrast',
    title: 'High contrast',
    theme: {
      dark: true,
      background: '#000000',
      panel: '#000000',
      border: '#ffffff',
      text: '#ffffff',
      accent: '#00e5ff',
      highlighted: '#ffff00',
      placeholder: '#c8c8c8',
      palette: ['#9cc4ff', '#7ee8b5', '#ffbd80', '#d6b8ff', '#ffadd6', '#c4e87a', '#f5e663', '#ffaaa3'],
      recolor: true,
      edge: 1,
    },
  },
  {
    id: 'color-blind',
    title: 'Colour-blind safe',
    theme: {
      // Okabe and Ito's palette.
      palette: ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442'],
      executing: '#111111',
      error: '#a33f00',
      recolor: true,
      edge: 0.45,
    },
  },
];

const color = is.optional(colorSchema);
const flag = is.optional(is.boolean);
const colors = is.refine<string[]>(
  is.array(colorSchema),
  ({ length }) => length > 0,
  () => 'Expected at least one colour',
);

export const themeSchema = is.object({
  dark: flag,
  background: color,
  panel: color,
  border: color,
  text: color,
  accent: color,
  executing: color,
  highlighted: color,
  error: color,
  placeholder: color,
  palette: is.optional(colors),
  categories: is.optional(is.record(colorSchema)),
  recolor: flag,
  edge: is.optional(is.between(is.number, 0, 1)),
  dropShadow: flag,
  font: is.optional(is.string),
});

export const THEME_QUERIES = ['(prefers-contrast: more), (forced-colors: active)', '(prefers-color-scheme: dark)'];

export function checkThemeChoice(choice: ThemeChoice): void {
  const fault = typeof choice === 'string' ? undefined : themeSchema(choice);
  if (fault)
    throw new MasonryError('invalid', `The theme is wrong at ${fault.path.join('.') || 'its top'}: ${fault.message}.`);
}

/** A name that nothing answers to follows the system, since its extension may yet start. */
export function resolveTheme(choice: ThemeChoice, known: readonly ThemeContribution[], page: Window): Theme {
  const [contrast, dark] = THEME_QUERIES.map((query) => page.matchMedia(query).matches);
  const named = (name: string): Partial<Theme> | undefined => known.findLast(({ id }) => id === name)?.theme;
  const theme =
    typeof choice !== 'string'
      ? choice
      : (named(choice) ?? named(contrast ? 'high-contrast' : dark ? 'dark' : 'light')!);
  const stated = Object.fromEntries(Object.entries(theme).filter(([, value]) => value !== undefined));
  return { ...(theme.dark ? DARK_THEME : LIGHT_THEME), ...stated };
}
