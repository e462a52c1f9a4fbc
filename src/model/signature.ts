import { isObject, plainText, type JsonObject } from './json.js';

// A brick carries its procedure's signature as JSON in its `variant`, so a call has its shape wherever it is pasted.
// `params` lists labels as `{ label }`, and parameters as objects or, where arguments are numbered, as names alone.

/** One parameter of a procedure. */
export interface Parameter {
  /** It stays through renaming and reordering, unless arguments are numbered. Then it is such as `ARG0`. */
  readonly id: string;
  readonly name: string;
  readonly type?: string;
}

/** What follows a procedure's name. */
export interface Signature {
  /** Labels and parameters, in order. */
  readonly parts: readonly (string | Parameter)[];
  readonly returns: boolean;
  /** Whether it runs without screen refresh. Only a signature that spells its procedure's name has this. */
  readonly warp?: boolean;
}

/** The keys of a variant, which has none unless it is a signature. */
export function variantKeys(variant: string | undefined): JsonObject {
  try {
    const keys: unknown = JSON.parse(variant ?? '{}');
    return isObject(keys) ? (keys as JsonObject) : {};
  } catch {
    return {};
  }
}

/** The labels and parameters in a variant. */
export function signatureParts(variant: string | undefined, numbered: string | undefined): Signature['parts'] {
  const { params } = variantKeys(variant);
  const ids = new Set<string>();
  return (Array.isArray(params) ? params : []).map((entry: unknown, index) => {
    const { label, id, name = '', type } = isObject(entry) ? entry : ({ name: entry } as JsonObject);
    if (typeof label === 'string' && numbered === undefined) return label;
    let freeId = numbered === undefined && typeof id === 'string' && id !== '' ? id : `${numbered ?? 'p'}${index}`;
    while (ids.has(freeId)) freeId += '_';
    ids.add(freeId);
    return { id: freeId, name: plainText(name), ...(typeof type === 'string' && { type }) };
  });
}

/** A variant with other labels and parameters. It keeps its other keys. */
export function variantWith(
  keys: JsonObject,
  parts: Signature['parts'],
  numbered: string | undefined,
): string | undefined {
  const params = parts.map((part) => {
    if (typeof part === 'string') return { label: part };
    return numbered === undefined ? { id: part.id, name: part.name, type: part.type } : part.name;
  });
  const variant = JSON.stringify({ ...keys, params });
  return variant === '{"params":[]}' ? undefined : variant;
}
