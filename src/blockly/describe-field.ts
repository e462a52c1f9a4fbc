import type { FieldPart, Json, Part } from '../index.js';
import { choicesOf } from './fields/choices.js';
import { insidesOf, isAngle, isColor, isMultiline, isPicture, isSlider, pixelsOf } from './fields/kinds.js';
import type { Dropdown, NumberField, Picture } from './fields/kinds.js';
import type { Pictures } from './fields/pictures.js';
import { hasSavedSource } from './fields/saved-source.js';
import { editorTextOf, valueOf } from './fields/values.js';
import type { Blockly, Field } from './types.js';

export { jsonOf } from './fields/values.js';

/** The widget that lists a Blockly menu's options as they are at that moment. */
export const MENU = 'blockly.menu';
/** The widget of an image, which an edit presses. */
export const IMAGE = 'blockly.image';
/** The widget of a text box that tells its field when it closes. */
export const TEXT = 'blockly.text';

const DIAL = ['clockwise', 'offset', 'displayMin', 'displayMax', 'minorTick', 'majorTick', 'symbol'];

/** How a field looks and is edited. */
type Look = Omit<FieldPart, 'field'>;

/** The app's say in how a field looks and is edited. */
export type CustomFields = (field: Field) => Look | undefined;

/** How a field shows on a brick. */
export interface ShownField {
  readonly part: Part;
  /** Left out for a part that holds no value. */
  readonly value?: Json;
}

/** A custom field may read its text from SVG that it does not have. */
function textOf(field: Field, value: Json): string {
  try {
    return field.getText();
  } catch {
    return typeof value === 'string' ? value : JSON.stringify(value);
  }
}

function numberLook(field: NumberField): Look {
  const limits = Object.entries({ min: field.getMin(), max: field.getMax(), step: field.getPrecision() || NaN });
  // Blockly rounds a number into its range, where Masonry would refuse it.
  const look = {
    input: isSlider(field) ? 'slider' : 'number',
    settings: { anyNumber: true },
    ...Object.fromEntries(limits.filter(([, limit]) => Number.isFinite(limit))),
  };
  if (!isAngle(field)) return look;
  const dial = Object.fromEntries(DIAL.map((name) => [name, Reflect.get(field, name) as Json]));
  return { ...look, widget: 'angle', settings: { ...look.settings, ...dial } };
}

/** Turns the fields of blocks into parts of bricks. */
export class FieldDescriber {
  constructor(
    private readonly Blockly: Blockly,
    readonly pictures: Pictures,
    readonly custom: CustomFields | undefined,
  ) {}

  /** `name` is the field's own, or one made up for it. */
  describe(field: Field, name: string): ShownField {
    const { FieldImage, FieldCheckbox } = this.Blockly;
    let value = field instanceof FieldCheckbox ? (field.getValueBoolean() ?? false) : valueOf(field);
    const text = textOf(field, value);
    const isImage = field instanceof FieldImage;
    if (isImage && !field.name) value = text;
    const custom = this.custom?.(field);
    if (!field.name && !field.EDITABLE && !isImage && !custom) return { part: text };

    const look = this.lookOf(field, value, text);
    const isDrawn = look.input === 'boolean' || look.input === 'color' || look.widget === 'matrix';
    const hasOwnText = !isDrawn && text !== (typeof value === 'string' ? value : JSON.stringify(value));
    const part = { input: 'text', ...(hasOwnText && { options: [{ label: text, value }] }), ...look, field: name };
    if (custom?.widget && part.input === 'label') part.input = 'text';
    Object.assign(part, custom?.input && { widget: undefined }, custom);
    // A tick or a colour would be text as a label. The menu's editor opens for no field that is disabled.
    if (!field.isEnabled())
      Object.assign(part, part.input === 'boolean' || part.input === 'color' ? { widget: MENU } : { input: 'label' });
    return { part: { ...part, field: name }, value };
  }

  private lookOf(field: Field, value: Json, text: string): Look {
    const { FieldImage, FieldCheckbox, FieldDropdown, FieldNumber, FieldTextInput } = this.Blockly;
    if (field instanceof FieldImage) return this.imageLook(field);
    if (!field.EDITABLE) return { input: 'label' };
    if (isColor(field)) return { input: 'color', widget: MENU };
    if (field instanceof FieldDropdown) return this.menuLook(field, value, text);
    if (field instanceof FieldCheckbox) return { input: 'boolean' };
    const columns = pixelsOf(field)?.[0]!.length;
    if (columns) return { widget: 'matrix', multiline: true, settings: { columns } };

    const { onFinishEditing_: finish } = insidesOf(field) as { onFinishEditing_?: unknown };
    const box = finish && finish !== FieldTextInput.prototype.onFinishEditing_ ? { widget: TEXT } : {};
    if (field instanceof FieldNumber && editorTextOf(field) === undefined) return { ...box, ...numberLook(field) };
    if (isMultiline(field)) return { ...box, multiline: true };
    return typeof value === 'object' ? { input: 'label' } : box;
  }

  private menuLook(field: Dropdown, value: Json, text: string): Look {
    const look = { input: 'options', widget: MENU, options: [{ label: text, value }] };
    const shown = insidesOf(field).selectedOption?.[0];
    if (isPicture(shown)) return { ...look, settings: this.settingsOf(field, shown, true) };
    // A dynamic menu can have any number of lists, so the brick has only its present choice.
    if (field.isOptionListDynamic()) return look;
    const options = choicesOf(field, false).map(({ label, value }) => ({ label, value }));
    return options.some((option) => option.value === value && option.label === text) ? { ...look, options } : look;
  }

  private imageLook(field: Field): Look {
    const { size_, imageHeight, clickHandler, showEditor_ } = insidesOf(field);
    const isButton = Boolean(clickHandler) || showEditor_ !== insidesOf(this.Blockly.FieldImage.prototype).showEditor_;
    const picture = { src: String(field.getValue() ?? ''), width: size_.width, height: imageHeight };
    // A toolbox is the app's own, though it is written as a saved program is.
    const isOwn = !hasSavedSource(field) || field.getSourceBlock()!.isInFlyout;
    return { input: isButton ? 'text' : 'label', widget: IMAGE, settings: this.settingsOf(field, picture, isOwn) };
  }

  private settingsOf(field: Field, { src, width, height }: Picture, mayFetch: boolean): Look['settings'] {
    const block = field.getSourceBlock()!;
    let picture = this.pictures.numberOf(src, mayFetch ? block : undefined);
    if (picture !== undefined && block.RTL && field.getFlipRtl())
      picture = this.pictures.flipped(picture, width, height);
    return picture === undefined ? undefined : { picture, width, height };
  }
}
