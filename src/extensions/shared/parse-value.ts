import type { ExtensionContext, FieldEdit, FieldOption, Json } from '../../editor/api.js';
import { roundedIn } from './decimal.js';
import { tooLong, type Held, type Parsed } from './number-text.js';

export type { Parsed };

/** What the host's rule makes of a value that the user gave. */
export function judge({ brick, field }: Pick<FieldEdit, 'brick' | 'field'>, value: Json): Parsed {
  return field.rule?.validate?.(value, brick) ?? { value };
}

/** The choices of a menu on this brick. */
export function optionsOf({ brick, field }: Held): Exclude<FieldOption, string>[] {
  const options = field.rule?.options?.(brick) ?? field.options ?? [];
  return options.map((option) => (typeof option === 'string' ? { label: option, value: option } : option));
}

/** A value that is not text keeps its type, as long as what is typed spells one of that type. */
export function parseText(context: ExtensionContext, { value: old }: Held, typed: string): Parsed {
  if (typeof old === 'number' && Number.isFinite(Number(typed)) && String(Number(typed)) === typed)
    return { value: Number(typed) };
  if (typeof old === 'boolean' && /^(true|false)$/.test(typed)) return { value: typed === 'true' };
  if (typeof old !== 'object' || old === null || !/^\s*[[{]/.test(typed)) return { value: typed };
  try {
    const value = JSON.parse(typed) as Json;
    const rounded = roundedIn(typed);
    return rounded ? { problem: tooLong(context, rounded.text) } : { value };
  } catch {
    return { problem: context.t('This value is JSON, and that is not valid JSON.') };
  }
}

/** A colour that had capitals may keep them. */
export function parseColor({ t }: ExtensionContext, { value: old }: Held, typed: string): Parsed {
  const text = typed.trim();
  if (!/^#([\da-f]{3}){1,2}$/i.test(text)) return { problem: t('Type a colour such as #ff8800.') };
  return { value: typeof old === 'string' && /[A-F]/.test(old) ? text : text.toLowerCase() };
}
