import {
  BUTTON,
  CAPTION_SIZE,
  FIELD_HEIGHT,
  FIELD_PADDING,
  FONT_SIZE,
  GLYPH_SIZE,
  LINE_HEIGHT,
  PADDING,
  PICTURE,
  SMALL_ROW,
} from '../geometry/metrics.js';
import type { Extent, ShapePart } from '../geometry/shape.js';
import type { Field, Item, Slot } from '../model/brick-types.js';
import type { BrickNode } from '../model/brick.js';
import { isDecidedByCode } from '../model/field-rule.js';
import type { Form } from '../model/form.js';
import type { Json } from '../model/json.js';
import { defaultOf } from '../model/resolve-parts.js';
import { WIDE } from '../model/size-limits.js';
import { faceOf } from './field-faces.js';
import { ItemTexts } from './item-text.js';
import type { MeasureText } from './measure-text.js';
import { DetailBudget, Shape, type ShapeSource } from './shape.js';

const MAX_SHAPES = 20_000;
/** A wide shape fills the cache as one shape does for every so many of its parts. */
const PARTS_A_SHAPE = 32;
/** The parts of wide shapes that keep their detail: so many in any program, and more for each brick. */
const DETAIL = { base: 100_000, perBrick: 2 };
/** The most that a field can measure, along each side. */
const MAX_FIELD = 2000;
/** A field's size is one number: its width times this, plus its height. */
const PACK = 2048;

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

function sourceOf(
  { form, kind, folded, comment }: BrickNode,
  { unfolds }: Measuring,
  parts: ShapeSource['parts'],
): ShapeSource {
  const { top, bottom, outline } = form;
  return { kind, parts, top, bottom, outline, folded: folded && !unfolds, commented: comment !== undefined };
}

/** The numbers of a part that decide its brick's shape. */
function sizeOf(part: ShapePart | undefined): string {
  if (!part || part.kind === 'row') return '';
  if (part.kind !== 'arg' && part.kind !== 'nest') return `${part.width} ${part.height}`;
  const { child } = part;
  const width = part.kind === 'arg' && part.inline ? child?.width : 0;
  return `${width} ${child?.height} ${child?.left?.x} ${child?.left?.y} ${child?.capped}`;
}

/** A face may give any number, or none. */
function sideOf(length: number): number {
  return length > 0 ? Math.min(Math.ceil(length), MAX_FIELD) : 0;
}

/** How bricks are measured. */
export interface Measuring {
  readonly measure: MeasureText;
  /** False leaves out buttons, those of repeated parts too, and the room for them. */
  readonly controls: boolean;
  /** Shows what is folded away. */
  readonly unfolds?: boolean;
}

/** The shapes of one wide form. */
interface WideShapes {
  /** The parts of a brick that has no values and no children. The others share what they do not change. */
  readonly blank: ShapeSource['parts'];
  readonly byContent: Map<string, Shape>;
}

/** Measures bricks, and works out each distinct shape once. */
export class ShapeCache {
  private roots = new Map<Form, Branch>();
  private wide = new Map<Form, WideShapes>();
  private count = 0;
  private readonly texts = new ItemTexts();
  private readonly budget: DetailBudget;
  private readonly measureLabel = (text: string): number => this.width(text);

  constructor(
    private readonly measuring: Measuring,
    bricks: number,
    private readonly childExtent: ChildExtent,
  ) {
    this.budget = new DetailBudget(DETAIL.base + DETAIL.perBrick * bricks);
  }

  shapeOf(brick: BrickNode): Shape {
    const { form } = brick;
    if (form.items.length > WIDE) return this.wideShapeOf(brick);
    let branch = this.roots.get(form);
    if (!branch) this.roots.set(form, (branch = new Branch()));
    const flags = Number(brick.folded) + 2 * Number(brick.comment !== undefined);
    if (flags > 0) branch = branch.step(-flags);
    for (const item of form.items) {
      if (item.kind === 'field') branch = branch.step(this.fieldSize(item, brick.field(item.name)!, brick));
      else if (item.kind === 'arg' || item.kind === 'nest') {
        const child = this.childExtent(brick, item);
        branch = branch.step(child?.height ?? 0);
        if (!child) continue;
        if (item.kind === 'nest') {
          branch = branch.step(child.capped ? 1 : 0);
          continue;
        }
        branch = branch.step(child.left ? child.left.y * 2 + Math.sign(child.left.x) : 0);
        if (item.inline) branch = branch.step(child.width);
      }
    }
    if (branch.shape) return branch.shape;
    this.fill(1);
    branch.shape = new Shape(
      sourceOf(
        brick,
        this.measuring,
        form.items.map((item) => this.partOf(item, brick)),
      ),
    );
    return branch.shape;
  }

  /** A branch for each part would cost more than the brick's own data, so the key names only what the brick holds. */
  private wideShapeOf(brick: BrickNode): Shape {
    const { form } = brick;
    let shapes = this.wide.get(form);
    if (!shapes) {
      shapes = { blank: form.items.map((item) => this.partOf(item, brick, true)), byContent: new Map() };
      this.wide.set(form, shapes);
    }
    const held = new Map<number, ShapePart | undefined>();
    let key = `${brick.folded} ${brick.comment !== undefined}`;
    form.items.forEach((item, index) => {
      if (!this.holds(brick, item)) return;
      const part = this.partOf(item, brick);
      held.set(index, part);
      key += `,${index} ${sizeOf(part)}`;
    });
    let shape = shapes.byContent.get(key);
    if (shape) return shape;
    const parts = shapes.blank.slice();
    for (const [index, part] of held) parts[index] = part;
    shape = new Shape(sourceOf(brick, this.measuring, parts), this.budget);
    shapes.byContent.set(key, shape);
    this.fill(Math.ceil(parts.length / PARTS_A_SHAPE));
    return shape;
  }

  /** Whether the brick has a value or a text of its own, or a child, for the item. */
  private holds(brick: BrickNode, item: Item): boolean {
    if (item.kind === 'field') return isDecidedByCode(item) || Object.hasOwn(brick.fields, item.name);
    return (item.kind === 'arg' || item.kind === 'nest') && this.childExtent(brick, item) !== undefined;
  }

  /** Notes that shapes were added, and starts afresh when they are too many. */
  private fill(shapes: number): void {
    this.count += shapes;
    if (this.count <= MAX_SHAPES) return;
    this.roots = new Map();
    this.wide = new Map();
    this.count = 0;
  }

  private width(text: string, size = FONT_SIZE): number {
    // Even widths halve the number of distinct shapes.
    return 2 * Math.ceil((this.measuring.measure(text) * size) / FONT_SIZE / 2);
  }

  private fieldSize(field: Field, value: Json, brick: BrickNode): number {
    const shown = this.texts.shown(brick, field, value);
    const { width, height } = faceOf(shown).size(shown, this.measureLabel);
    return sideOf(width) * PACK + sideOf(height);
  }

  /** In a blank brick, a field has its default and a slot is empty. */
  private partOf(item: Item, brick: BrickNode, blank = false): ShapePart | undefined {
    switch (item.kind) {
      case 'text':
        return { kind: 'label', width: this.width(this.texts.label(item.text)), height: LINE_HEIGHT };
      case 'caption':
        return {
          kind: 'label',
          width: this.width(this.texts.label(item.text), CAPTION_SIZE),
          height: LINE_HEIGHT,
          align: 'end',
        };
      case 'glyph':
        return { kind: 'label', width: this.width(this.texts.label(item.text), GLYPH_SIZE), height: LINE_HEIGHT };
      case 'icon':
        return { kind: 'label', width: 20, height: 20 };
      case 'image':
        return { kind: 'label', width: PICTURE, height: PICTURE };
      case 'stepper':
        if (!this.measuring.controls) return undefined;
        return {
          kind: 'label',
          width: 2 * BUTTON + (item.text ? this.width(this.texts.label(item.text), CAPTION_SIZE) + 2 : 0),
          height: BUTTON,
        };
      case 'row':
        return item;
      case 'button': {
        if (!this.measuring.controls) return undefined;
        const width = item.icon
          ? FIELD_HEIGHT
          : this.width(this.texts.label(item.text), CAPTION_SIZE) + 2 * FIELD_PADDING;
        return { kind: 'field', width, height: FIELD_HEIGHT };
      }
      case 'parameter':
        return { kind: 'field', width: this.width(this.texts.label(item.text)) + 2 * PADDING, height: SMALL_ROW };
      case 'field': {
        const size = this.fieldSize(item, blank ? defaultOf(item) : brick.field(item.name)!, brick);
        return {
          kind: item.input === 'label' ? 'label' : 'field',
          width: Math.floor(size / PACK),
          height: size % PACK,
        };
      }
      default:
        return {
          kind: item.kind,
          inline: item.inline,
          outline: item.outline,
          child: blank ? undefined : this.childExtent(brick, item),
        };
    }
  }
}
