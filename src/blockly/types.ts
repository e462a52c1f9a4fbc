// The app's Blockly is no dependency of ours. Only its types are imported, and no public type names them.
import type * as Core from 'blockly/core';

/** The module that the app has imported. */
export type Blockly = typeof Core;
export type { Block, Connection, Field, Input, Options, Workspace } from 'blockly/core';
export type BlockState = Core.serialization.blocks.State;
export type ConnectionState = Core.serialization.blocks.ConnectionState;
