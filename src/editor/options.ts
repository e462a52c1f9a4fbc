import type { Container, Renderer, Ticker } from 'pixi.js';
import type { Direction } from '../layout/direction.js';
import type { Definition } from '../model/definition.js';
import type { Limits } from '../model/permissions.js';
import type { BackEnd } from '../stage/renderers.js';
import type { EditorEvents } from './events.js';
import type { ExtensionSource } from './interfaces.js';
import type { ThemeChoice } from './themes.js';

/** Options of `createEditor`. */
export interface EditorOptions {
  /** The bricks of the host's language. */
  readonly definitions?: readonly Definition[];
  /** `auto`, the default, takes WebGL on a real GPU. Where WebGL cannot start, the canvas renderer stands in. */
  readonly renderer?: BackEnd | 'auto';
  readonly readOnly?: boolean;
  /** The most bricks that the user may have. `program.limits` changes them later. */
  readonly limits?: Limits;
  readonly theme?: ThemeChoice;
  /** False has everything jump to its place. So does the system's wish for reduced motion. */
  readonly motion?: boolean;
  /** The default is the language of the page. */
  readonly locale?: string;
  /** `auto`, the default, follows the CSS direction of the host element. */
  readonly direction?: Direction | 'auto';
  /** Left out, the standard set. `[]` is the bare canvas, with pan, zoom, drag and snap. */
  readonly extensions?: ExtensionSource;
  /** The ids of the only extensions that may start. */
  readonly allowExtensions?: readonly string[];
  /** Destroys the editor when it aborts. If that is before the editor is ready, creating it rejects. */
  readonly signal?: AbortSignal;
  /** Listens to `error` from the start, so it hears of extensions that do not start. */
  readonly onError?: (event: EditorEvents['error']) => void;
}

/** Options of `mountEditor`. Unlike `createEditor`, it has no extensions unless it is given some. */
export interface MountOptions extends Omit<EditorOptions, 'renderer'> {
  /** The host's Pixi application. */
  readonly app: { readonly renderer: Renderer; readonly ticker: Ticker };
  /** In the units of the parent Container. */
  readonly width: number;
  readonly height: number;
}

/** What an editor in a host's scene has beside the rest. */
export interface Mounted {
  /** Move, scale, turn or hide it as any other Container. */
  readonly container: Container;
  resize(width: number, height: number): void;
}
