import { MasonryError, type ErrorCode, type Wording } from './error.js';
import { quote } from './json.js';

/** Why something was refused. A sentence with no values in it is its own key. */
export interface Worded {
  readonly message: string;
  readonly wording?: Wording | undefined;
  readonly types?: { readonly accepts: string; readonly yields: string };
}

/** A sentence in which `{0}`, `{1}` and so on stand for the texts, quoted. */
export function worded(key: string, ...texts: string[]): { readonly message: string; readonly wording: Wording } {
  const values = Object.fromEntries(texts.map(quote).entries());
  return {
    message: key.replace(/\{(\d)\}/g, (whole, index: string) => values[index] ?? whole),
    wording: { key, values },
  };
}

export function wordingOf({ message, wording, types }: Worded): Wording {
  if (types) return { key: 'This takes {accepts}, not {yields}.', values: types };
  return wording ?? { key: message, values: {} };
}

/** The error for a refusal. Its `message` may say more, for a programmer, than the user is told. */
export function refusalError(refusal: Worded, code: ErrorCode = 'refused', message = refusal.message): MasonryError {
  return Object.defineProperty(new MasonryError(code, message), 'wording', { value: wordingOf(refusal) });
}
