import type { ExtensionContext } from '../../editor/api.js';
import { startTimer } from '../../editor/unpublished.js';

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
    timer = startTimer(context.guard(act), wait);
  };
}
