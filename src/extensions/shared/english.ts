import type { Messages } from '../../editor/api.js';

/** English texts are their own keys, but for those with plural forms. */
export const ENGLISH: Messages = {
  '{count} bricks deleted': { one: '1 brick deleted', other: '{count} bricks deleted' },
  '{count} bricks': { one: '1 brick', other: '{count} bricks' },
  '{count} stacks': { one: '1 stack', other: '{count} stacks' },
  '{count} groups': { one: '1 group', other: '{count} groups' },
  '{count} bricks copied': { one: '1 brick copied', other: '{count} bricks copied' },
  '{count} bricks cut': { one: '1 brick cut', other: '{count} bricks cut' },
  '{count} bricks left': { one: '1 brick left', other: '{count} bricks left' },
  '{count} bricks added': { one: '1 brick added', other: '{count} bricks added' },
  '{count} bricks selected': { one: '1 brick selected', other: '{count} bricks selected' },
  'contains {count} bricks': { one: 'contains 1 brick', other: 'contains {count} bricks' },
  '{count} matches': { one: '1 match', other: '{count} matches' },
  '{count} problems': { one: '1 problem', other: '{count} problems' },
};
