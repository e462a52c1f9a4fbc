import type { Editor, ExtensionContext, Rect } from '../../editor/api.js';

type Child = Node | string | undefined | false;
type Properties<Tag extends keyof HTMLElementTagNameMap> = Partial<Omit<HTMLElementTagNameMap[Tag], 'style'>>;

/** Makes an element. Strings among the children stay text. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Properties<Tag> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child !== undefined && child !== false));
  return element;
}

export function iconButton(
  context: ExtensionContext,
  icon: string,
  label: string,
  act: () => unknown,
): HTMLButtonElement {
  const button = h('button', { type: 'button', className: 'icon', ariaLabel: label, title: label }, context.icon(icon));
  context.listen(button, 'click', act);
  return button;
}

export function textButton(
  context: ExtensionContext,
  label: string,
  act: () => unknown,
  className = 'plain',
): HTMLButtonElement {
  const button = h('button', { type: 'button', className }, label);
  context.listen(button, 'click', act);
  return button;
}

/** A part of the world, in the pixels of the view. */
export function toView({ camera }: Editor, rect: Rect): Rect {
  return { ...camera.toView(rect), width: rect.width * camera.zoom, height: rect.height * camera.zoom };
}

export function place({ style }: HTMLElement, { x, y, width, height }: Rect): void {
  Object.assign(style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

/** A context that ends when `end` is called, or with its parent. */
export function open(context: ExtensionContext): { readonly inner: ExtensionContext; readonly end: () => void } {
  const life = new AbortController();
  return { inner: context.scope(life.signal), end: () => life.abort() };
}

/** Builds something now, and again, in a fresh context, whenever the returned function is called. */
export function rebuildable(context: ExtensionContext, build: (inner: ExtensionContext) => void): () => void {
  let end = (): void => {};
  const rebuild = (): void => {
    end();
    const scope = open(context);
    end = scope.end;
    build(scope.inner);
  };
  rebuild();
  return rebuild;
}

/** A function that calls `act` once things have been quiet for a while. */
export function debounced(context: ExtensionContext, wait: number, act: () => unknown): () => void {
  let timer: number | undefined;
  context.own(() => clearTimeout(timer));
  return () => {
    clearTimeout(timer);
    timer = window.setTimeout(context.guard(act), wait);
  };
}

/** Makes a group one stop for Tab, within which the arrow keys move. */
export function rove(
  context: ExtensionContext,
  group: HTMLElement,
  selector: string,
  [back, on]: readonly [string, string],
): void {
  const items = (): HTMLElement[] =>
    [...group.querySelectorAll<HTMLElement>(selector)].filter((item) => !item.closest('[hidden]'));
  context.listen(group, 'focusin', ({ target }) => {
    if (!(target as Element).matches(selector)) return;
    for (const item of group.querySelectorAll<HTMLElement>('[tabindex="0"]')) item.tabIndex = -1;
    (target as HTMLElement).tabIndex = 0;
  });
  context.listen(group, 'keydown', (event) => {
    const all = items();
    const at = all.indexOf(event.target as HTMLElement);
    const to = { [back]: at - 1, [on]: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || all.length === 0) return;
    event.preventDefault();
    all.at(to % all.length)!.focus();
  });
}

/** Whether the focus is in the editor's view, and not in a text box there. */
export function viewHasKeys({ view }: ExtensionContext): boolean {
  const focused = (view.getRootNode() as ShadowRoot).activeElement;
  return view.contains(focused) && !focused!.matches('input, textarea');
}

/** Asks the user for a file. Resolves to nothing if they cancel. */
export function chooseFile(accept = ''): Promise<File | undefined> {
  const input = h('input', { type: 'file', accept });
  input.click();
  return new Promise((resolve) => (input.onchange = input.oncancel = () => resolve(input.files?.[0])));
}

/** Offers a file for download. */
export function download(file: File): void {
  const href = URL.createObjectURL(file);
  h('a', { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Text as it is compared in a search: without case or accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : lower;
}

/** Whether the text has every word of the query. */
export function matcher(query: string): (text: string) => boolean {
  const words = fold(query).split(/\s+/);
  return (text) => {
    const folded = fold(text);
    return words.every((word) => folded.includes(word));
  };
}

/** The direction of an arrow key, as steps along x and y. */
export function arrowStep(key: string): readonly [number, number] | undefined {
  return ({ ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] } as const)[key];
}
