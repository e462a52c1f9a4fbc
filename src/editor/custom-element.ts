import type { Definition } from '../model/definition.js';
import type { MasonryDocument } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { adoptStyle, createElement } from '../stage/page.js';
import type { EditorEvents } from './events.js';
import type { Editor, ExtensionSource } from './interfaces.js';
import type { EditorOptions } from './options.js';

const STYLE = ':host{display:block;height:400px}:host([hidden]){display:none}div{height:100%}p{margin:1em}';
const RELAYED = ['change', 'selection', 'click', 'hover', 'camera', 'open'] as const;

/** The DOM events of `<masonry-editor>`. They bubble, and each has the editor's event as its `detail`. */
export type MasonryElementEvents = {
  [Type in (typeof RELAYED)[number] | 'error' as `masonry-${Type}`]: CustomEvent<EditorEvents[Type]>;
} & { 'masonry-ready': CustomEvent<{ readonly editor: Editor }> };

/** `<masonry-editor src readonly theme fit>`. A child `<script type="application/json">` can stand in for `src`. */
export interface MasonryElement extends HTMLElement {
  /** Undefined until it is ready, and while it is out of the page. */
  readonly editor: Editor | undefined;
  /** Resolves once the editor exists and its first program has opened, or has failed to. */
  readonly ready: Promise<Editor>;
  src: string;
  readOnly: boolean;
  theme: string;
  /** Set these two before the element joins the page. */
  definitions: readonly Definition[] | undefined;
  extensions: ExtensionSource | undefined;
}

/** The class is made on demand, since `HTMLElement` does not exist in Node. */
export function elementClass(
  create: (host: HTMLElement, options: EditorOptions) => Promise<Editor>,
): new () => MasonryElement {
  return class extends HTMLElement implements MasonryElement {
    static readonly observedAttributes = ['src', 'readonly', 'theme'];
    editor: Editor | undefined;
    declare ready: Promise<Editor>;
    declare definitions: readonly Definition[] | undefined;
    declare extensions: ExtensionSource | undefined;
    #resolve!: (editor: Editor) => void;
    #life: AbortController | undefined;
    #fetching: AbortController | undefined;
    /** The program that it had when it left the page. */
    #kept: MasonryDocument | undefined;
    readonly #box = createElement('div');

    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).append(this.#box);
      this.#expect();
    }

    get src(): string {
      return this.getAttribute('src') ?? '';
    }
    set src(url: string) {
      this.setAttribute('src', url);
    }
    get readOnly(): boolean {
      return this.hasAttribute('readonly');
    }
    set readOnly(readOnly: boolean) {
      this.toggleAttribute('readonly', Boolean(readOnly));
    }
    get theme(): string {
      return this.getAttribute('theme') ?? 'auto';
    }
    set theme(name: string) {
      this.setAttribute('theme', name);
    }

    connectedCallback(): void {
      // A move to another document drops the style sheets.
      if (this.shadowRoot!.adoptedStyleSheets.length === 0) adoptStyle(this.shadowRoot!, STYLE);
      // What a page set before the element was defined would hide the accessors.
      for (const key of ['src', 'readOnly', 'theme'] as const) {
        const early = Object.getOwnPropertyDescriptor(this, key);
        if (early && Reflect.deleteProperty(this, key)) Reflect.set(this, key, early.value);
      }
      if (!this.#life) this.#start((this.#life = new AbortController()).signal).catch((error) => this.#fail(error));
    }

    /** An editor belongs to one document, so a new one takes over the program. */
    adoptedCallback(): void {
      this.#stop();
    }

    disconnectedCallback(): void {
      // An element that is only being moved is back by then, and keeps its editor.
      queueMicrotask(() => {
        if (!this.isConnected) this.#stop();
      });
    }

    attributeChangedCallback(name: string, before: string | null, after: string | null): void {
      if (before === after) return;
      if (name === 'src') this.#kept = undefined;
      if (!this.editor) return;
      if (name === 'src') void this.#load(this.editor);
      else if (name === 'theme') this.editor.theme = this.theme;
      else this.editor.readOnly = this.readOnly;
    }

    #stop(): void {
      this.#life?.abort();
      this.#fetching?.abort();
      const program = this.editor?.program;
      if (program && (program.size > 0 || program.canUndo)) this.#kept = program.toJSON();
      if (this.editor) this.#expect();
      this.editor?.destroy();
      this.editor = this.#life = undefined;
    }

    #expect(): void {
      this.ready = new Promise((resolve) => (this.#resolve = resolve));
    }

    #emit(type: string, detail: unknown): void {
      this.dispatchEvent(new CustomEvent(`masonry-${type}`, { detail, bubbles: true, composed: true }));
    }

    /** With nothing else to show, the element shows the error. */
    #fail(error: unknown): void {
      this.#emit('error', { error });
      if (this.editor?.program.size) return;
      const note = Object.assign(createElement('p'), { role: 'alert', textContent: (error as Error).message });
      this.#box.before(note);
      this.#box.hidden = this.readOnly;
    }

    async #start(signal: AbortSignal): Promise<void> {
      // Lets the script that added the element set its properties.
      await Promise.resolve();
      const { definitions, extensions, readOnly, theme } = this;
      const onError = (event: EditorEvents['error']): void => this.#emit('error', event);
      const editor = await create(this.#box, { definitions, extensions, readOnly, theme, onError });
      if (signal.aborted) return editor.destroy();
      this.editor = Object.assign(editor, { readOnly: this.readOnly, theme: this.theme });
      for (const type of RELAYED) editor.on(type, (event) => this.#emit(type, event));
      await this.#load(editor);
      if (signal.aborted) return;
      this.#resolve(editor);
      this.#emit('ready', { editor });
    }

    async #load(editor: Editor): Promise<void> {
      this.#fetching?.abort();
      const { signal } = (this.#fetching = new AbortController());
      this.shadowRoot!.querySelector('p')?.remove();
      this.#box.hidden = false;
      try {
        const inline = this.querySelector('script[type="application/json"]')?.textContent;
        const source = this.#kept ?? (this.src ? await download(this.src, signal) : inline);
        if (source) await editor.open(source, { signal });
        this.#kept = undefined;
        if (this.hasAttribute('fit')) editor.camera.fit();
      } catch (error) {
        if (!signal.aborted) this.#fail(error);
      }
    }
  };
}

async function download(url: string, signal: AbortSignal): Promise<File> {
  const response = await fetch(url, { signal });
  if (!response.ok)
    throw new MasonryError('not-found', `Could not fetch ${url}: the server answered ${response.status}.`);
  return new File([await response.blob()], url.replace(/[?#].*/, '').replace(/.*\//, ''));
}
