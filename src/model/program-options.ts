import type { Definition } from './definition.js';
import type { Json } from './json.js';
import type { Point } from './point.js';

/** Options of a `Program`. */
export interface ProgramOptions {
  readonly definitions?: readonly Definition[];
  /** Gets what listeners throw. The default writes it to the console. */
  readonly onError?: (error: unknown) => void;
}

/** Options of `Program.create`. */
export interface CreateOptions extends Partial<Point> {
  readonly id?: string;
  readonly variant?: string;
  /** The id of its group. Left out, it is the one whose frame is nearest. */
  readonly group?: string;
  readonly fields?: Readonly<Record<string, Json>>;
}

/** Options of `Program.connect`. */
export interface ConnectOptions {
  /** Leaves the statements below the brick where they are. */
  readonly alone?: boolean;
  /** Where the joined stack goes. Left out, it stays where the target's stack is. */
  readonly position?: Point;
  /** Where a brick that is popped out of an argument lands. */
  readonly displaced?: Point;
}

/** What `Program.update` can set. `undefined` clears a value. */
export interface BrickUpdate {
  readonly folded?: boolean;
  readonly disabled?: boolean;
  readonly comment?: string;
  readonly data?: Json;
  /** `false` keeps the user from moving the brick. */
  readonly movable?: boolean;
  /** `false` keeps the user from changing its fields, parts and comment, and from disabling it. */
  readonly editable?: boolean;
  /** `false` keeps the user from deleting it. */
  readonly deletable?: boolean;
}

/** Options of `Program.transact`. Inside another transaction, only `user` counts. */
export interface TransactOptions {
  /** Listeners find it in the event, and so know their own edits. */
  readonly tag?: string;
  /** Makes the edits part of the previous undo step. */
  readonly join?: boolean;
  /** The edits are the user's, so locks and limits hold. That is the default inside a command. */
  readonly user?: boolean;
}
