import type { FieldContext, FieldEdit } from '../index.js';
import type { Bridge } from './bridge.js';
import { fieldOf } from './carry-edits.js';
import { optionsOf } from './describe-field.js';

/** What a menu does when an item is picked. A variable's menu renames and deletes there. */
interface Picking {
  onItemSelected_(menu: null, item: { getValue(): unknown }): void;
}

/** Lists the options that a Blockly menu has now, and has the menu itself take the one that is picked. */
export function editMenu({ Blockly, workspace }: Bridge, context: FieldContext, edit: FieldEdit): void {
  const block = workspace.getBlockById(edit.brick.id);
  const field = block && fieldOf(block, edit.field.name);
  if (!(field instanceof Blockly.FieldDropdown)) return edit.cancel();
  context.list(
    optionsOf(field, true).map(({ label, value, image }) => ({
      label,
      image,
      current: value === edit.value,
      pick: () => (field as unknown as Picking).onItemSelected_(null, { getValue: () => value }),
    })),
  );
}
