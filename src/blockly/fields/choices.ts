import type { Field } from '../types.js';
import { insidesOf, isPicture, type Dropdown, type Picture } from './kinds.js';

/** One option of a menu. */
export interface Choice {
  readonly label: string;
  readonly value: string;
  readonly picture?: Picture;
}

/** `fresh` has a dynamic menu make its list again. */
export function choicesOf(field: Field, fresh: boolean): Choice[] {
  const { colours, titles } = insidesOf(field);
  if (!('getOptions' in field)) return (colours ?? []).map((value, at) => ({ label: titles?.[at] || value, value }));
  return (field as Dropdown).getOptions(!fresh).flatMap((option): Choice | Choice[] => {
    // A separator.
    if (typeof option === 'string') return [];
    const [shown, value, spoken] = option;
    // A label is undefined where the app lacks its message.
    if (typeof shown !== 'object' || shown === null) return { label: String(shown ?? value), value };
    if (isPicture(shown)) return { label: shown.alt || spoken || value, value, picture: shown };
    return { label: shown.title || shown.ariaLabel || shown.textContent || spoken || value, value };
  });
}
