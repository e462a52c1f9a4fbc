import type { Definition, Part } from '../../model/definition.js';
import { lookUp } from '../../model/json.js';
import type { Message, Messages } from './manifest.js';

/** Some texts, and their locale. */
export type Table = readonly [locale: string, messages: Messages];

/** Looks texts up for one locale. */
export class Translator {
  /** Such as `ca-es`, `ca`, `en`. */
  private readonly chain: string[];
  private readonly numbers: Intl.NumberFormat;

  /** Throws a RangeError if the locale is malformed. */
  constructor(readonly locale: string) {
    const tags = locale.toLowerCase().split('-');
    this.chain = [...tags.map((_, index) => tags.slice(0, tags.length - index).join('-')), 'en'];
    this.numbers = new Intl.NumberFormat(locale);
  }

  /** Whether texts in a locale are ever looked up. */
  reads(locale: string): boolean {
    return this.chain.includes(locale.toLowerCase());
  }

  /** Of two tables for one locale, the later holds. */
  translate(tables: readonly Table[], key: string, values: Readonly<Record<string, string | number>> = {}): string {
    let message: Message = key;
    const locale = this.chain.find((wanted) => {
      const table = tables.findLast(([tag, texts]) => tag.toLowerCase() === wanted && lookUp(texts, key) !== undefined);
      if (table) message = table[1][key]!;
      return table;
    });
    const forms = message as Message;
    const text =
      typeof forms === 'string'
        ? forms
        : (forms[new Intl.PluralRules(locale).select(Number(values.count))] ?? forms.other);
    return (text ?? key).replace(/\{(\w+)\}/g, (whole, name: string) => {
      const value = lookUp(values, name);
      return typeof value === 'number' ? this.numbers.format(value) : (value ?? whole);
    });
  }
}

export function translateDefinition(definition: Definition, t: (key: string) => string): Definition {
  const part = (given: Part): Part => {
    if (typeof given === 'string') return t(given);
    if ('parts' in given) return { ...given, parts: given.parts.map(part) as typeof given.parts };
    if ('label' in given && given.label) return { ...given, label: t(given.label) };
    if ('alt' in given && given.alt) return { ...given, alt: t(given.alt) };
    if (!('options' in given) || !given.options) return given;
    const options = given.options.map((option) =>
      typeof option === 'string' ? { label: option, value: option } : option,
    );
    return { ...given, options: options.map((option) => ({ ...option, label: t(option.label) })) };
  };
  return { ...definition, parts: definition.parts.map(part), tooltip: definition.tooltip && t(definition.tooltip) };
}
