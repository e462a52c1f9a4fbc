import { Program, type BrickRecord, type Definition, type Json, type Part } from '../index.js';
import type { ViewedBlock } from './block-class.js';
import { Colors } from './colors.js';
import { jsonOf, type FieldDescriber } from './describe-field.js';
import { holderOf } from './links.js';
import type { Block, Blockly, BlockState, Connection, Field, Input, Workspace } from './types.js';

/** The command of the button that opens a mutator. */
export const MUTATE = 'blockly.mutate';
const GEAR =
  'M10 2h4l.6 3 1.9 1.1 2.9-1 2 3.5-2.3 2v2.8l2.3 2-2 3.5-2.9-1-1.9 1.1-.6 3h-4l-.6-3-1.9-1.1-2.9 1-2-3.5 2.3-2v-2.8l-2.3-2 2-3.5 2.9 1L9.4 5zM12 8.5a3.5 3.5 0 0 0 0 7 3.5 3.5 0 0 0 0-7z';
const ALIGNMENTS = ['start', 'center', 'end'] as const;
/** The reason for which a user disables a block. */
export const MANUALLY_DISABLED = 'MANUALLY_DISABLED';

/** A block as a brick, without its children. */
export interface Description {
  /** Equal shapes are one object. */
  readonly definition: Definition;
  readonly record: BrickRecord;
}

/** The name of a field on its brick. One that has none, or an earlier field's, is named by its place. */
export function nameOf(field: Field, input: number, index: number): string {
  const { name } = field;
  return name && field.getSourceBlock()?.getField(name) === field ? String(name) : `#${input}.${index}`;
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** The words, the values and the slots of a shape, and nothing else that its block has said. */
function plainShape({ type, kind, top, bottom, parts }: Definition): Definition {
  const plain = parts.flatMap((part): Part | Part[] => {
    if (typeof part === 'string') return part;
    if ('field' in part) return { field: part.field, input: 'label' };
    if ('arg' in part) return { arg: part.arg };
    return 'nest' in part ? { nest: part.nest } : [];
  });
  return { type, kind, top, bottom, parts: plain, hidden: true };
}

/** Turns blocks into definitions and records. */
export class Describer {
  colors: Colors;
  private readonly shapes = new Map<string, Definition>();
  // Random, since bricks are pasted between editors with their definitions.
  private readonly prefix = Math.random().toString(36).slice(2, 6);
  /** A checker of the app's own may allow more than the types do. */
  private readonly typed: boolean;

  constructor(
    private readonly Blockly: Blockly,
    { options, connectionChecker }: Workspace,
    private readonly failed: (block: Block, error: unknown) => void,
    private readonly fields: FieldDescriber,
    private readonly t: (key: string) => string,
  ) {
    this.colors = new Colors(Blockly, options.theme);
    this.typed = connectionChecker.doTypeChecks === Blockly.ConnectionChecker.prototype.doTypeChecks;
  }

  describe(block: ViewedBlock): Description {
    const fields: Record<string, Json> = {};
    const definition = this.shapeOf(block, this.partsOf(block, fields));
    const record: BrickRecord = { id: block.id, type: block.type, variant: definition.variant, fields };
    const comment = block.getCommentText();
    const data = this.attempt(block, () => this.keptOf(block, fields));
    const holder = holderOf(block);
    // A nest shows either shadows or real bricks, so a shadow below a real block shows as a real one.
    const belowReal = holder?.getSourceBlock().nextConnection === holder && !holder?.getSourceBlock().isShadow();
    if (block.isShadow() && !belowReal) record.shadow = true;
    if (block.isCollapsed()) record.folded = true;
    if (!block.isEnabled()) record.disabled = true;
    if (!block.isOwnMovable()) record.movable = false;
    if (!block.isOwnEditable()) record.editable = false;
    if (!block.isOwnDeletable()) record.deletable = false;
    if (comment !== null) record.comment = String(comment);
    const unsaved = Object.keys(fields).filter((name) => block.getField(name)?.isSerializable() === false);
    if (data || unsaved.length > 0) record.data = { blockly: data ?? {}, ...(unsaved.length > 0 && { unsaved }) };
    return { definition, record };
  }

  /** Runs code of the block's own. If that throws, the block is reported, and shows what it can. */
  private attempt<T>(block: Block, run: () => T): T | undefined {
    try {
      return run();
    } catch (error) {
      this.failed(block, error);
      return undefined;
    }
  }

  private typesOf(connection: Connection | null): readonly string[] | undefined {
    return this.typed ? connection?.getCheck()?.map(String) : undefined;
  }

  private shapeOf(block: Block, parts: Part[]): Definition {
    const { type, outputConnection: output, previousConnection: previous, nextConnection: next, helpUrl } = block;
    const isValue = output !== null && !previous?.isConnected() && !next?.isConnected();
    const definition: Definition = {
      type,
      parts,
      ...(isValue
        ? { kind: 'expression', yields: this.typesOf(output) }
        : {
            kind: 'statement',
            top: previous !== null,
            bottom: next !== null,
            topTypes: this.typesOf(previous),
            bottomTypes: this.typesOf(next),
          }),
      inline: Boolean(block.getInputsInline()),
      color: this.colors.of(block),
      tooltip: textOf(this.attempt(block, () => block.getTooltip())),
      helpUrl: textOf(this.attempt(block, () => (typeof helpUrl === 'function' ? helpUrl.call(block) : helpUrl))),
      hidden: true,
    };
    const key = JSON.stringify(definition);
    let shape = this.shapes.get(key);
    if (!shape) {
      const parsed = JSON.parse(key) as Definition;
      // Blockly takes values of any type, and one block's must not keep the others from showing.
      const isValid = this.attempt(block, () => new Program({ definitions: [parsed] }));
      shape = { ...(isValid ? parsed : plainShape(parsed)), variant: this.prefix + this.shapes.size.toString(36) };
      this.shapes.set(key, shape);
    }
    return shape;
  }

  private partsOf(block: ViewedBlock, values: Record<string, Json>): Part[] {
    const { Blockly } = this;
    const parts: Part[] = [];
    if (block.mutatorTypes) parts.push({ button: MUTATE, label: this.t('Change the shape'), icon: GEAR });
    const inline = block.getInputsInline();
    const slots = new Set<string>();
    let previous: Input | undefined;
    for (const [at, input] of block.inputList.entries()) {
      if (!input.isVisible()) continue;
      const align = ALIGNMENTS[input.align + 1] ?? 'start';
      const isNest = input.connection?.type === Blockly.ConnectionType.NEXT_STATEMENT;
      const follows = previous?.connection?.type === Blockly.ConnectionType.NEXT_STATEMENT;
      const breaks = previous instanceof Blockly.inputs.EndRowInput || (!inline && previous !== undefined);
      if (breaks || (align !== 'start' && (!previous || follows))) parts.push({ row: align });
      for (const [index, field] of input.fieldRow.entries()) {
        const name = nameOf(field, at, index);
        const shown = field.isVisible() ? this.attempt(block, () => this.fields.describe(field, name)) : undefined;
        if (!shown || shown.part === '') continue;
        parts.push(shown.part);
        if (shown.value !== undefined) values[name] = shown.value;
      }
      const accepts = this.typesOf(input.connection);
      const slot = String(input.name);
      // Of two inputs with one name, Blockly would save only one's block. So the second gets no socket.
      if (input.connection && !slots.has(slot)) {
        parts.push(isNest ? { nest: slot, accepts } : { arg: slot, accepts });
        slots.add(slot);
      }
      previous = input;
    }
    return parts;
  }

  /** What a copy of the block needs beside its brick, in the form of Blockly's own JSON. */
  private keptOf(block: Block, shown: Readonly<Record<string, Json>>): Json | undefined {
    const { serialization, Xml } = this.Blockly;
    const kept: Partial<BlockState> = {};
    const mutation = block.saveExtraState ? undefined : block.mutationToDom?.();
    const extraState: unknown = mutation ? Xml.domToText(mutation) : block.saveExtraState?.(true);
    if (extraState !== undefined && extraState !== null) kept.extraState = extraState;
    if (block.data) kept.data = block.data;
    for (const icon of block.getIcons()) {
      const state: unknown = this.Blockly.isSerializable(icon) && icon.saveState(true);
      if (state) (kept.icons ??= {})[icon.getType().toString()] = state;
    }
    if (!block.isEnabled()) kept.disabledReasons = [...block.getDisabledReasons()];
    if (block.inputsInline !== block.inputsInlineDefault) kept.inline = block.inputsInline;
    for (const input of block.inputList) {
      for (const field of input.fieldRow) {
        // Saving a variable's field that has yet to be loaded would make its default variable.
        const isBlank = field instanceof this.Blockly.FieldVariable && !field.getVariable();
        const state: unknown = field.name && field.isSerializable() && !isBlank ? field.saveState(true) : undefined;
        if (state !== undefined && state !== shown[field.name!]) (kept.fields ??= {})[field.name!] = state;
      }
      const child = input.connection?.targetBlock();
      const isCovered = child && (!child.isShadow() || !input.isVisible());
      const shadow = isCovered ? input.connection!.getShadowState(true) : undefined;
      const hidden = child && !child.isShadow() && !input.isVisible() ? serialization.blocks.save(child) : undefined;
      if (shadow || hidden)
        (kept.inputs ??= {})[input.name] = { shadow: shadow ?? undefined, block: hidden ?? undefined };
    }
    return Object.keys(kept).length > 0 ? jsonOf(kept) : undefined;
  }
}
