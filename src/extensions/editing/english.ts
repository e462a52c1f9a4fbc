import type { Messages } from '../../editor/api.js';

/** The plural forms of what deleting says. */
export const EDITING_ENGLISH: Messages = {
  '{count} calls went too': { one: '1 call went too', other: '{count} calls went too' },
  '{count} bricks cannot be deleted': { one: '1 brick cannot be deleted', other: '{count} bricks cannot be deleted' },
};
