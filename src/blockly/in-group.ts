import type { Blockly } from './types.js';

/** Runs an edit whose events form one group, and so one undo step. Inside a group of the app's, they join that. */
export function inGroup({ Events }: Blockly, edit: () => void): void {
  const outer = Events.getGroup();
  Events.setGroup(outer || true);
  try {
    edit();
  } finally {
    Events.setGroup(outer);
  }
}
