import { MasonryError } from '../../model/error.js';
import { lookUp, quote } from '../../model/json.js';
import { type Worded, wordingOf } from '../../model/wording.js';
import type { Extension, ExtensionCode, ExtensionSource } from '../interfaces.js';
import type { EditorParts } from '../parts.js';
import { CORE_STRINGS } from './core-strings.js';
import type { Contributed, Contributions, LoadMessages } from './manifest.js';
import { CORE, type Entry, type Loaded, type Running } from './running.js';
import { StringLoader } from './string-loader.js';
import type { Table, Translator } from './translator.js';
import type * as Runtime from './runtime.js';

/** What the registry needs of its editor. */
export interface RegistryHost {
  readonly parts: EditorParts;
  readonly allowed: readonly string[] | undefined;
  translator(): Translator;
  changed(): void;
  report(error: unknown, extension: string): void;
}

/** Keeps the extensions of one editor: their order, their state, and their code. */
export class Registry implements Running {
  readonly entries = new Map<string, Entry>();
  readonly menuRules: Running['menuRules'] = new Set();
  /** In the order in which they started. */
  private active: Entry[] = [];
  /** Set before there is any entry. */
  private runtime!: typeof Runtime;
  private readonly tables = new Map<string, Table[]>();
  /** What is contributed, by point. A toolbar asks for its commands after every edit. */
  private readonly contributed = new Map<string, readonly Contributed<unknown>[]>();
  readonly strings = new StringLoader(() => {
    this.tables.clear();
    this.host.parts.events.emit('options', {});
  });

  constructor(private readonly host: RegistryHost) {
    host.parts.signal.addEventListener('abort', () => this.active.toReversed().forEach((entry) => this.stop(entry)));
  }

  async add(source: ExtensionSource): Promise<void> {
    if (Array.isArray(source) && source.length === 0) return this.strings.pending;
    this.runtime = await import('./runtime.js');
    const found = await this.runtime.discover(source, (name, error) =>
      this.complain(name, 'could not be loaded', error),
    );
    for (const [index, manifest] of found.entries()) {
      const id = typeof manifest.id === 'string' && manifest.id ? manifest.id : `number ${index + 1}`;
      if (this.host.allowed?.includes(id) === false) continue;
      if (this.entries.has(id)) {
        this.complain(id, 'was left out', 'Another has the same id.');
        continue;
      }
      const entry: Entry = {
        manifest,
        life: undefined,
        loading: undefined,
        loaded: false,
        error: undefined,
        waiting: true,
      };
      this.entries.set(id, entry);
      try {
        this.runtime.checkManifest(manifest);
      } catch (error) {
        Object.assign(entry, { waiting: false, error: this.complain(id, 'did not start', error) });
      }
    }
    await this.startWaiting();
  }

  async enable(id: string): Promise<void> {
    const entry = this.need(id);
    this.runtime.checkManifest(entry.manifest);
    entry.waiting = !entry.life;
    await this.startWaiting();
  }

  disable(id: string): void {
    const entry = this.need(id);
    this.stop(entry);
    Object.assign(entry, { waiting: false, error: undefined });
    this.host.changed();
  }

  fail(id: string, cause: unknown): void {
    const entry = this.need(id);
    if (!entry.life) return;
    this.stop(entry);
    entry.error = this.complain(id, 'failed, and was switched off', cause);
    this.host.changed();
  }

  contributions<Point extends keyof Contributions>(
    point: Point,
  ): Contributed<NonNullable<Contributions[Point]>[number]>[] {
    const found = this.contributed.get(point) ?? this.gather(point);
    this.contributed.set(point, found);
    return [...found] as Contributed<NonNullable<Contributions[Point]>[number]>[];
  }

  translate(id: string, key: string, values?: Readonly<Record<string, string | number>>): string {
    let tables = this.tables.get(id);
    if (!tables) {
      const lent = this.contributions('translations').filter(
        ({ item }) => item.id === id || id.startsWith(`${item.id}.`),
      );
      const sources = [
        ...Object.entries(id.split('.')[0] === CORE ? CORE_STRINGS : {}),
        ...Object.entries(this.entries.get(id)?.manifest.strings ?? {}),
        ...Object.entries(this.entries.get(id)?.manifest.loadStrings ?? {}),
        ...lent.flatMap(({ item }) =>
          [item.strings, item.loadStrings ?? {}].map((texts) => [item.locale, texts] as const),
        ),
      ];
      tables = sources.map(([locale, texts]): Table => [locale, this.strings.messagesOf(texts)]);
      this.tables.set(id, tables);
    }
    return this.host.translator().translate(tables, key, values);
  }

  /** Fetches the texts that the locale needs and that are not here yet. An extension outlives the loss of them. */
  loadStrings(): void {
    const request = (id: string, locale: string, texts: LoadMessages): void => {
      if (!this.host.translator().reads(locale)) return;
      this.strings.request(texts, (error) => this.complain(id, `could not load its texts for ${quote(locale)}`, error));
    };
    for (const [locale, texts] of Object.entries(CORE_STRINGS)) request(CORE, locale, texts);
    for (const { manifest } of this.active)
      for (const [locale, texts] of Object.entries(manifest.loadStrings ?? {})) request(manifest.id, locale, texts);
    for (const { extension, item } of this.contributions('translations'))
      if (item.loadStrings) request(extension, item.locale, item.loadStrings);
  }

  explain(refusal: Worded): string {
    const { key, values } = wordingOf(refusal);
    return this.translate(CORE, key, values);
  }

  async code(id: string): Promise<Loaded | undefined> {
    const entry = this.need(id);
    const { life } = entry;
    if (!life) return undefined;
    entry.loading ??= this.load(entry, life.signal).catch(
      (error: unknown) => void (entry.life === life && this.fail(id, error)),
    );
    const loaded = await entry.loading;
    // So that a key pressed just after the locale was set is answered in that language.
    if (this.strings.pending) await this.strings.pending;
    return life.signal.aborted ? undefined : loaded;
  }

  private gather(point: keyof Contributions): Contributed<unknown>[] {
    if (point.includes('.') && !this.active.some(({ manifest }) => manifest.points?.includes(point))) return [];
    return this.active.flatMap(({ manifest: { id, contributes, icons } }) => {
      const t = (key: string): string => this.translate(id, key);
      const icon = (name: string | undefined): string | undefined => lookUp(icons, name ?? '');
      return (contributes?.[point] ?? []).map((item) => ({ extension: id, item, t, icon }));
    });
  }

  private async load(entry: Entry, signal: AbortSignal): Promise<Loaded | undefined> {
    const { id, load, requires = [], contributes } = entry.manifest;
    const [module = {}] = await Promise.all([
      load?.(),
      this.strings.pending,
      ...requires.map((other) => this.code(other)),
    ]);
    if (signal.aborted) return undefined;
    const code = ('default' in module ? module.default : module) as ExtensionCode;
    for (const point of this.runtime.CODE_POINTS) {
      const lacking = contributes?.[point]?.find((item) => !lookUp<unknown>(code[point], item.id));
      if (lacking) throw new MasonryError('invalid', `Its code has no ${point}[${quote(lacking.id)}].`);
    }
    const context = this.runtime.createContext(this.host.parts, this, id, signal);
    entry.loaded = load !== undefined;
    await code.start?.(context);
    return { code, context };
  }

  private need(id: string): Entry {
    const entry = this.entries.get(id);
    if (!entry) throw new MasonryError('not-found', `No extension has the id ${quote(id)}.`);
    return entry;
  }

  private async startWaiting(): Promise<void> {
    const waiting = (): Entry[] => [...this.entries.values()].filter((entry) => entry.waiting);
    const lacks = ({ manifest }: Entry): string | undefined =>
      manifest.requires?.find((id) => !this.entries.get(id)?.life);
    const started: Entry[] = [];
    while (!this.host.parts.signal.aborted) {
      const entry = waiting().find((each) => !lacks(each));
      if (!entry) break;
      Object.assign(entry, { life: new AbortController(), waiting: false, error: undefined });
      this.active.push(entry);
      started.push(entry);
    }
    this.contributed.clear();
    this.tables.clear();
    this.loadStrings();
    const installing = started.map((entry) => entry.life && this.install(entry.manifest, entry.life.signal));
    for (const entry of this.host.parts.signal.aborted ? [] : waiting()) {
      const path = [entry.manifest.id];
      let next = lacks(entry)!;
      for (; !path.includes(next) && this.entries.get(next)?.waiting; next = lacks(this.entries.get(next)!)!)
        path.push(next);
      const state = this.entries.has(path[1] ?? next) ? 'is not running' : 'is missing';
      const cycle = `It needs itself, in a cycle: ${[...path, next].map(quote).join(' needs ')}.`;
      const reason = next === path[0] ? cycle : `It needs ${quote(path[1] ?? next)}, which ${state}.`;
      entry.error ??= this.complain(path[0]!, 'did not start', reason);
    }
    this.host.changed();
    await Promise.all([...installing, this.strings.pending]);
  }

  private async install(manifest: Extension, signal: AbortSignal): Promise<void> {
    const { parts } = this.host;
    const context = this.runtime.createContext(parts, this, manifest.id, signal);
    await context.guard(this.runtime.install)(manifest, context, parts, this, parts.editor.panels);
  }

  private stop(entry: Entry): void {
    const { life, manifest } = entry;
    if (!life) return;
    for (const other of this.active.toReversed()) {
      if (!other.life || !other.manifest.requires?.includes(manifest.id)) continue;
      this.stop(other);
      other.waiting = true;
    }
    Object.assign(entry, { life: undefined, loading: undefined, loaded: false });
    this.active = this.active.filter((other) => other !== entry);
    this.contributed.clear();
    this.tables.clear();
    life.abort();
  }

  private complain(id: string, what: string, cause: unknown): Error {
    const message = `Extension ${quote(id)} ${what}. ${cause instanceof Error ? cause.message : String(cause)}`;
    const error = new MasonryError(cause instanceof MasonryError ? cause.code : 'invalid', message, { cause });
    this.host.report(error, id);
    return error;
  }
}
