import {
  BUTTON,
  CAPTION_SIZE,
  FIELD_HEIGHT,
  FIELD_PADDING,
  FONT_SIZE,
  GLYPH_SIZE,
  LINE_HEIGHT,
} from '../geometry/metrics.js';
import type { Extent, ShapePart } from '../geometry/shape.js';
import type { BrickNode } from '../model/brick.js';
import type { Field, Form, Item, Slot } from '../model/form.js';
import type { Json } from '../model/json.js';
import { fieldLook, fieldText, oneLine } from './item-text.js';
import type { MeasureText } from './measure-text.js';
import { Shape } from './shape.js';

const MAX_SHAPES = 20_000;
const THUMBNAIL = 40;
/** A field's size is one number: its width times this, plus its height. */
const PACK = 256;

/** A branch of the cache: each number that decides a shape picks the next branch. */
class Branch {
  shape: Shape | undefined = undefined;
  // Most branches have only one next, and a Map for each would cost more than all else.
  private firstValue = 0;
  private first: Branch | undefined = undefined;
  private others: Map<number, Branch> | undefined = undefined;

  step(value: number): Branch {
    if (!this.first) this.firstValue = value;
    if (value === this.firstValue) return (this.first ??= new Branch());
    let branch = (this.others ??= new Map()).get(value) as Branch | undefined;
    if (!branch) this.others.set(value, (branch = new Branch()));
    return branch;
  }
}

/** The extent of what shows in a slot. Widths count only for inline arguments. */
export type ChildExtent = (brick: BrickNode, slot: Slot) => Extent | undefined;

/** Measures bricks, and works out each distinct shape once. */
export class ShapeCache {
  private roots = new Map<Form, Branch>();
  private count = 0;

  constructor(
    private readonly measure: MeasureText,
    private readonly childExtent: ChildExtent,
  ) {}

  shapeOf(brick: BrickNode): Shape {
    const { form } = brick;
    let branch = this.roots.get(form);
    if (!branch) this.roots.set(form, (branch = new Branch()));
    const flags = Number(brick.folded) + 2 * Number(brick.comment !== undefined);
    if (flags > 0) branch = branch.step(-flags);
    for (const item of form.items) {
      if (item.kind === 'field') branch = branch.step(this.fieldSize(item, brick.field(item.name)!));
      else if (item.kind === 'arg' || item.kind === 'nest') {
        const child = this.childExtent(brick, item);
        branch = branch.step(child?.height ?? 0);
        if (!child || item.kind === 'nest') continue;
        branch = branch.step(child.left ? child.left.y * 2 + Math.sign(child.left.x) : 0);
        if (item.inline) branch = branch.step(child.width);
      }
    }
    if (branch.shape) return branch.shape;
    if (++this.count > MAX_SHAPES) {
      this.roots = new Map();
      this.count = 0;
    }
    return (branch.shape = this.build(brick));
  }

  private width(text: string, size = FONT_SIZE): number {
    // Even widths halve the number of distinct shapes.
    return 2 * Math.ceil((this.measure(text) * size) / FONT_SIZE / 2);
  }

  private fieldSize(field: Field, value: Json): number {
    const look = fieldLook(field, value);
    if (look === 'image') return THUMBNAIL * PACK + THUMBNAIL;
    if (look === 'boolean' || look === 'color') return (look === 'color' ? 28 : FIELD_HEIGHT) * PACK + FIELD_HEIGHT;
    const text = fieldText(field, value);
    const lines = field.multiline ? text.split('\n') : undefined;
    const width = lines ? Math.max(...lines.map((line) => this.width(line))) : this.width(text);
    const more = lines ? (lines.length - 1) * LINE_HEIGHT : 0;
    if (look === 'label') return width * PACK + LINE_HEIGHT + more;
    const outer = Math.max(FIELD_HEIGHT, width + 2 * FIELD_PADDING) + (look === 'options' ? BUTTON - 4 : 0);
    return outer * PACK + FIELD_HEIGHT + more;
  }

  private partOf(brick: BrickNode, item: Item): ShapePart {
    switch (item.kind) {
      case 'text':
        return { kind: 'label', width: this.width(oneLine(item.text)), height: LINE_HEIGHT };
      case 'caption':
        return {
          kind: 'label',
          width: this.width(oneLine(item.text), CAPTION_SIZE),
          height: LINE_HEIGHT,
          align: 'end',
        };
      case 'glyph':
        return { kind: 'label', width: this.width(oneLine(item.text), GLYPH_SIZE), height: LINE_HEIGHT };
      case 'icon':
        return { kind: 'label', width: 20, height: 20 };
      case 'image':
        return { kind: 'label', width: 24, height: 24 };
      case 'stepper':
        return {
          kind: 'label',
          width: 2 * BUTTON + (item.text ? this.width(oneLine(item.text), CAPTION_SIZE) + 2 : 0),
          height: BUTTON,
        };
      case 'field': {
        const size = this.fieldSize(item, brick.field(item.name)!);
        return {
          kind: item.input === 'label' ? 'label' : 'field',
          width: Math.floor(size / PACK),
          height: size % PACK,
        };
      }
      default:
        return { kind: item.kind, inline: item.inline, outline: item.outline, child: this.childExtent(brick, item) };
    }
  }

  private build(brick: BrickNode): Shape {
    const { items, top, bottom, outline } = brick.form;
    const parts = items.map((item) => this.partOf(brick, item));
    const commented = brick.comment !== undefined;
    return new Shape({ kind: brick.kind, parts, top, bottom, outline, folded: brick.folded, commented });
  }
}
