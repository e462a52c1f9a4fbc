import type { MasonryDocument } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import { isObject, quote } from '../../model/json.js';

const MAX_BYTES = 2 ** 30;

/** What a source holds: a document, or the content of a file that is yet to be read. */
export type Unwrapped =
  | { readonly document: MasonryDocument }
  | { readonly content: Uint8Array | string; readonly name?: string | undefined };

/** Such as `File` or `Map`. Unlike `instanceof`, it holds for the objects of any window. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function isPlain(value: unknown): value is object {
  if (tagOf(value) !== 'Object') return Array.isArray(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  const tag = tagOf(value);
  return `an object of type ${tag === 'Object' ? value.constructor?.name || tag : tag}`;
}

function refusal(found: string): MasonryError {
  return new MasonryError('invalid', `A program is a document, a file, bytes or text, not ${found}.`);
}

/** The text of another editor's project that is already parsed. JSON would write much that is not data as `{}`. */
function projectText(project: object): string {
  const check = (key: string, value: unknown): unknown => {
    // Blockly saves a number field's infinity as it is, and reads it back from text.
    if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
    if (typeof value !== 'object' || value === null || Array.isArray(value) || tagOf(value) === 'Object') return value;
    throw refusal(`data with ${describe(value)} under ${quote(key)}`);
  };
  let text: string;
  try {
    text = JSON.stringify(project, check);
  } catch (cause) {
    if (cause instanceof MasonryError) throw cause;
    throw new MasonryError('invalid', `The project is not JSON data. ${(cause as Error).message}`, { cause });
  }
  if (text === '{}' && Reflect.ownKeys(project).length > 0) throw refusal('an object that holds no data');
  return text;
}

function bytesOf(view: ArrayBufferView): Uint8Array {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  // A TextDecoder refuses shared memory.
  return tagOf(view.buffer) === 'SharedArrayBuffer' ? bytes.slice() : bytes;
}

async function unwrapBlob(blob: Blob, name: string | undefined): Promise<Unwrapped> {
  if (blob.size > MAX_BYTES) throw new MasonryError('unsupported', 'The file is over 1 GB.');
  return { content: new Uint8Array(await blob.arrayBuffer()), name };
}

async function unwrapResponse(response: Response): Promise<Unwrapped> {
  const { ok, url, status, bodyUsed } = response;
  if (!ok) throw new MasonryError('not-found', `Could not fetch ${url || 'the file'}: the server answered ${status}.`);
  if (bodyUsed) throw refusal('a Response whose body has been read');
  const name = /^https?:/.test(url) ? new URL(url).pathname.split('/').at(-1) : undefined;
  return unwrapBlob(await response.blob(), name);
}

async function unwrap(source: unknown): Promise<Unwrapped> {
  if (typeof source === 'string') return { content: source };
  if (ArrayBuffer.isView(source)) return { content: bytesOf(source) };
  const tag = tagOf(source);
  if (tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer')
    return { content: bytesOf(new Uint8Array(source as ArrayBuffer)) };
  if (tag === 'Blob' || tag === 'File') return unwrapBlob(source as Blob, (source as File).name);
  if (tag === 'Response') return unwrapResponse(source as Response);
  if (isObject(source) && typeof source.then === 'function') return unwrap(await source);
  if (isObject(source) && source.format === 'masonry') return { document: source as unknown as MasonryDocument };
  if (isPlain(source)) return { content: projectText(source) };
  // A `Program`, for one, says what it holds.
  const data: unknown = isObject(source) && typeof source.toJSON === 'function' ? source.toJSON() : undefined;
  if (isPlain(data) && Object.keys(data).length > 0) return unwrap(data);
  throw refusal(describe(source));
}

/** Finds what a source holds, or rejects with what it is. It stops waiting for a slow one when the signal aborts. */
export function unwrapSource(source: unknown, signal: AbortSignal): Promise<Unwrapped> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(signal.reason);
    if (signal.aborted) cancel();
    signal.addEventListener('abort', cancel);
    unwrap(source)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', cancel));
  });
}
