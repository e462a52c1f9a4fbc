import * as is from '../../model/schema.js';
import type { LoadMessages, Messages } from './manifest.js';

/** For how many milliseconds others wait for texts. After that they go on in English, until the texts come. */
const PATIENCE = 3000;

export const messagesSchema = is.record(is.stringOr('Object', is.record(is.string)));

async function fetchMessages(load: LoadMessages): Promise<Messages> {
  const module = await load();
  const fault = is.object({ default: messagesSchema })(module);
  if (fault) throw new Error(`The module is wrong at ${fault.path.join('.') || 'its top'}: ${fault.message}.`);
  return module.default;
}

/** Fetches the texts that come on demand, each table once however many extensions share it. */
export class StringLoader {
  /** Set while texts are on their way. It never rejects. */
  pending: Promise<void> | undefined;
  /** A table that is on its way is empty. */
  private readonly tables = new Map<LoadMessages, Messages>();

  constructor(private readonly arrived: () => void) {}

  /** What has come of these texts so far. */
  messagesOf(texts: Messages | LoadMessages): Messages {
    return typeof texts === 'function' ? (this.tables.get(texts) ?? {}) : texts;
  }

  /** A table that fails is tried again when it is next requested. */
  request(texts: LoadMessages, fail: (error: unknown) => void): void {
    if (this.tables.has(texts)) return;
    this.tables.set(texts, {});
    const loading = fetchMessages(texts).then(
      (messages) => {
        this.tables.set(texts, messages);
        this.arrived();
      },
      (error: unknown) => {
        this.tables.delete(texts);
        fail(error);
      },
    );
    const waiting = new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE);
      void loading.then(resolve).finally(() => clearTimeout(timer));
    });
    const all: Promise<void> = Promise.all([this.pending, waiting]).then(() => {
      if (this.pending === all) this.pending = undefined;
    });
    this.pending = all;
  }
}
