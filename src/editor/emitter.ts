/** Typed events. A listener that throws is reported, and the others still hear. */
export class Emitter<Events> {
  private readonly listeners = new Map<keyof Events, Set<(event: never) => void>>();

  constructor(private readonly onError: (error: unknown, type: keyof Events) => void) {}

  on<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): () => void {
    const subscription = (event: Events[Type]): void => listener(event);
    const listeners = this.listeners.get(type) ?? new Set();
    this.listeners.set(type, listeners.add(subscription));
    return () => void listeners.delete(subscription);
  }

  /** Returns whether anybody listens. */
  emit<Type extends keyof Events>(type: Type, event: Events[Type]): boolean {
    const listeners = this.listeners.get(type);
    if (!listeners?.size) return false;
    for (const listener of [...listeners]) {
      try {
        if (listeners.has(listener)) listener(event as never);
      } catch (error) {
        this.onError(error, type);
      }
    }
    return true;
  }

  clear(): void {
    this.listeners.clear();
  }
}

/** Adds an item to a set, and returns the function that takes it out. */
export function enlist<T>(set: Set<T>, item: T, changed?: () => void): () => void {
  set.add(item);
  changed?.();
  return () => {
    if (set.delete(item)) changed?.();
  };
}
