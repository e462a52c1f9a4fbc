import type { Container } from 'pixi.js';
import { BrickView } from './brick-view.js';

/** A hold on the Container of a brick. */
export interface LiveView {
  /** Its origin is the brick's top left corner. It is destroyed when the last hold on it ends. */
  readonly container: Container;
  /** Aborts when this hold ends: by `release`, or because the brick is deleted or its program is closed. */
  readonly signal: AbortSignal;
  /** Calling it again does nothing. */
  release(): void;
}

/** The view of a held brick, and the holds on it. */
interface Held {
  readonly view: BrickView;
  readonly lives: Set<AbortController>;
}

/** Counts the holds on bricks. A brick has one view for as long as it has any. */
export class Holds {
  private readonly held = new Map<string, Held>();

  /** `changed` hears that a brick has got its view or, without one, lost it. */
  constructor(private readonly changed: (id: string, view?: BrickView) => void) {}

  viewOf(id: string): BrickView | undefined {
    return this.held.get(id)?.view;
  }

  take(id: string): LiveView {
    const { view, lives } = this.held.get(id) ?? this.begin(id);
    const life = new AbortController();
    lives.add(life);
    const release = (): void => {
      if (!lives.delete(life)) return;
      if (lives.size === 0) this.end(id);
      life.abort();
    };
    return { container: view, signal: life.signal, release };
  }

  /** Ends all holds on the bricks that pass a test. */
  endWhere(test: (id: string) => boolean): void {
    for (const id of [...this.held.keys()].filter(test)) this.end(id);
  }

  private begin(id: string): Held {
    const held = { view: new BrickView(id), lives: new Set<AbortController>() };
    this.held.set(id, held);
    // A host may destroy the view itself.
    held.view.once('destroyed', () => this.held.get(id) === held && this.end(id));
    this.changed(id, held.view);
    return held;
  }

  private end(id: string): void {
    const held = this.held.get(id);
    if (!held) return;
    const lives = [...held.lives];
    held.lives.clear();
    this.held.delete(id);
    this.changed(id);
    held.view.destroy();
    for (const life of lives) life.abort();
  }
}
