import { API_VERSION, type Extension, type FieldContext, type FieldEdit } from '../../index.js';
import type { Bridge } from '../bridge.js';
import { fieldOf } from '../carry-edits.js';
import { IMAGE, MENU, TEXT } from '../describe-field.js';
import { inGroup } from '../in-group.js';
import type { Field } from '../types.js';
import { choicesOf } from './choices.js';
import { imageFace, menuFace } from './faces.js';
import STYLE from './grid.css?inline';
import { showGrid } from './grid.js';
import { insidesOf, isColor, isGrid } from './kinds.js';
import { beginEditing, finishEditing } from './values.js';

/** Runs code of a field's own as one undo step. A fault in it is the block's, and not the editor's. */
type Act = (run: () => void) => void;
type Editor = (field: Field, act: Act, context: FieldContext, edit: FieldEdit) => unknown;

/** Lists the options that a menu has now, and has the menu itself take the one that is picked. */
function editMenu(field: Field, act: Act, context: FieldContext, edit: FieldEdit): void {
  const insides = insidesOf(field);
  const choices = choicesOf(field, true);
  // A variable's menu renames and deletes there.
  const pick = (value: string): void =>
    act(() =>
      insides.onItemSelected_ ? insides.onItemSelected_(null, { getValue: () => value }) : field.setValue(value),
    );
  if (isGrid(field) || choices.some(({ picture }) => picture)) {
    const behind = isGrid(field) ? (insides.primaryColour ?? edit.brick.definition?.color) : undefined;
    return showGrid(context, edit, { choices, columns: insides.columns ?? 1, swatches: isColor(field), behind }, pick);
  }
  context.list(choices.map(({ label, value }) => ({ label, current: value === edit.value, pick: () => pick(value) })));
}

function pressImage(field: Field, act: Act, _: FieldContext, edit: FieldEdit): void {
  edit.cancel();
  act(() => field.showEditor());
}

/** The usual box, for a field that wants to know when it closes, even with nothing changed. */
function editText(field: Field, act: Act, context: FieldContext, edit: FieldEdit): unknown {
  beginEditing(field);
  // An edit ends just before its value is set.
  context.own(() => queueMicrotask(() => act(() => finishEditing(field))));
  const plain = edit.brick.items.find((item) => item.kind === 'field' && item.name === edit.field.name);
  return context.editField({ ...edit, field: plain as FieldEdit['field'] }, context.signal);
}

/** The faces and editors of those fields for which Masonry has none. */
export function fieldEditors(bridge: Bridge): Extension {
  const { Blockly, workspace } = bridge;
  const { pictures } = bridge.fields;
  const opening =
    (editor: Editor) =>
    (context: FieldContext, edit: FieldEdit): unknown => {
      const block = workspace.getBlockById(edit.brick.id);
      const field = block && fieldOf(block, edit.field.name);
      if (!field?.isEnabled()) return edit.cancel();
      const attempt = (run: () => unknown): unknown => {
        try {
          return run();
        } catch (error) {
          bridge.failed(block!, error);
          return edit.cancel();
        }
      };
      const act: Act = (run) => void (block!.isDeadOrDying() || attempt(() => inGroup(Blockly, run)));
      return attempt(() => editor(field, act, context, edit));
    };
  return {
    id: 'masonry.blockly-fields',
    version: '1.0.0',
    apiVersion: API_VERSION,
    eager: true,
    contributes: {
      fieldEditors: [{ id: MENU }, { id: IMAGE }, { id: TEXT }],
      fieldFaces: [{ id: MENU }, { id: IMAGE }],
    },
    load: () => ({
      start: (context) => void context.addStyle(STYLE),
      fieldEditors: { [MENU]: opening(editMenu), [IMAGE]: opening(pressImage), [TEXT]: opening(editText) },
      fieldFaces: { [MENU]: menuFace(pictures), [IMAGE]: imageFace(pictures) },
    }),
  };
}
