import { BUILT_IN_THEMES } from '../themes.js';
import type { Contributed, Contributions, Extension, ExtensionSource } from './manifest.js';
import { CORE, type Registry } from './registry.js';

/** An extension, and how it is doing. */
export interface ExtensionStatus {
  readonly id: string;
  readonly manifest: Extension;
  readonly state: 'on' | 'off' | 'failed';
  /** Whether its code has been imported. */
  readonly loaded: boolean;
  /** Why it failed. */
  readonly error: Error | undefined;
}

/** The extensions of one editor. What goes wrong with one is reported as an `error` event, and the others carry on. */
export class Extensions {
  /** @internal */
  constructor(private readonly registry: Registry) {}

  list(): ExtensionStatus[] {
    return Array.from(this.registry.entries, ([id, { manifest, life, loaded, error }]) => ({
      id,
      manifest,
      state: life ? 'on' : error ? 'failed' : 'off',
      loaded,
      error,
    }));
  }

  /** What the running extensions contribute to a point, in the order in which they started. No code is loaded. */
  contributions<Point extends keyof Contributions>(
    point: Point,
  ): Contributed<NonNullable<Contributions[Point]>[number]>[] {
    const t = (key: string): string => this.registry.translate(CORE, key);
    const builtIn = (point === 'themes' ? BUILT_IN_THEMES : []).map((item) => ({
      extension: CORE,
      item,
      t,
      icon: () => undefined,
    }));
    return [...builtIn, ...this.registry.contributions(point)];
  }

  /** Finds more extensions, and starts them. */
  add(source: ExtensionSource): Promise<void> {
    return this.registry.add(source);
  }

  /** Switches an extension on again, and then those that were waiting for it. */
  enable(id: string): Promise<void> {
    return this.registry.enable(id);
  }

  /** Removes all that an extension added, after doing so for those that need it. Its bricks stay, as placeholders. */
  disable(id: string): void {
    this.registry.disable(id);
  }
}
