import type { Extensions, ExtensionSource, ExtensionStatus } from '../interfaces.js';
import { BUILT_IN_THEMES } from '../themes.js';
import type { Contributed, Contributions } from './manifest.js';
import type { Registry } from './registry.js';
import { CORE } from './running.js';

export class ExtensionSwitches implements Extensions {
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

  add(source: ExtensionSource): Promise<void> {
    return this.registry.add(source);
  }

  enable(id: string): Promise<void> {
    return this.registry.enable(id);
  }

  disable(id: string): void {
    this.registry.disable(id);
  }
}
