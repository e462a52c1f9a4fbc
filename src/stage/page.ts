/** The window that a node is in. In a frame or a pop-up it is not the one that this code was loaded in. */
export function windowOf(node: Node): Window & typeof globalThis {
  return (node.ownerDocument ?? (node as Document)).defaultView ?? window;
}

/** A canvas that draws with the fonts of a document. It is made in ours, since Pixi tests it with `instanceof`. */
export function createCanvas(page: Document, width = 1, height = 1): HTMLCanvasElement {
  return Object.assign(page.adoptNode(document.createElement('canvas')), { width, height });
}

/** Calls back when an element has a new size. An observer only hears in step with its own window's frames. */
export function watchSize(element: Element, signal: AbortSignal, changed: () => void): void {
  const observer = new (windowOf(element).ResizeObserver)(changed);
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
}

/** Adds CSS to a shadow root, and returns how to remove it. It needs no `style-src` in a Content-Security-Policy. */
export function adoptStyle(root: ShadowRoot, css: string): () => void {
  const sheet = new (windowOf(root).CSSStyleSheet)();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}

/** Makes an element, which joins the document of whatever it is put into. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(tag: Tag): HTMLElementTagNameMap[Tag] {
  return document.createElement(tag);
}

/** A timer that `clearTimeout` stops. It runs where this code does, so it outlives a pop-up that has closed. */
export function startTimer(due: () => void, delay: number): number {
  return window.setTimeout(due, delay);
}

/** Has an element hear of a pointer wherever it goes, until it is released. */
export function capturePointer(element: Element, id: number): void {
  try {
    element.setPointerCapture(id);
  } catch {
    // A pointer that a script made up cannot be captured, and needs no capturing.
  }
}
