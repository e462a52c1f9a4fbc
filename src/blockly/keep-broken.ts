import type { Block, Blockly, Connection, Field, Input } from './types.js';

type Failed = (block: Block, error: unknown) => void;
type KeptFieldClass = new () => Field;

const LOADERS = ['loadState', 'fromXml'] as const;

/** A field that gives back whatever it was loaded with. */
function keptFieldClass(Blockly: Blockly): KeptFieldClass {
  return class extends Blockly.FieldLabelSerializable {
    private state: unknown;
    private element: Element | undefined;

    override loadState(state: unknown): void {
      this.state = state;
      const variable = this.getSourceBlock()?.workspace.getVariableMap().getVariableById(Object(state).id);
      this.setValue(
        (variable as { name?: string } | null)?.name ?? (typeof state === 'string' ? state : JSON.stringify(state)),
      );
    }

    override saveState(): unknown {
      const id = this.element?.getAttribute('id');
      return id ? { id } : this.element ? this.getValue() : this.state;
    }

    override fromXml(element: Element): void {
      this.element = element.cloneNode(true) as Element;
      this.setValue(element.textContent);
    }

    override toXml(element: Element): Element {
      if (this.element) return this.element.cloneNode(true) as Element;
      if (typeof Object(this.state).id === 'string') element.setAttribute('id', Object(this.state).id as string);
      element.textContent = this.getValue();
      return element;
    }
  };
}

/** Has a field saved as another is, for as long as it has its present value. */
function saveUntilChanged(field: Field, kept: Field): void {
  const value: unknown = field.getValue();
  const [saveState, toXml] = [field.saveState.bind(field), field.toXml.bind(field)];
  field.saveState = (full) => (field.getValue() === value ? kept.saveState() : saveState(full)) as unknown;
  field.toXml = (element) => (field.getValue() === value ? kept.toXml(element) : toXml(element));
}

/**
 * Keeps what a file says of a block whose code throws. Blockly would stop loading there, or drop the fields and the
 * inputs that the block did not get as far as making. Here they are made as the loader asks for them.
 */
export class BrokenBlocks {
  private readonly KeptField: KeptFieldClass;
  /** Those that are still being loaded. */
  private readonly loading = new Set<Block>();
  /** The input that was last made up. The next block to be made shows which kind it must be. */
  private guessed: Input | undefined;

  constructor(
    private readonly Blockly: Blockly,
    private readonly failed: Failed,
  ) {
    this.KeptField = keptFieldClass(Blockly);
  }

  /** Stands in for the block's `init`, and guards the code that loads and saves its state. */
  initialise(block: Block, init: () => void): void {
    try {
      init.call(block);
      this.guardState(block);
    } catch (error) {
      this.failed(block, error);
      this.takeAnyPlace(block);
      this.keepState(block);
      this.begin(block);
    }
    this.guardValidators(block);
    this.guardMenus(block);
    this.guardDestroy(block);
    this.fitGuess(block);
  }

  /** The block has been loaded, so asking for a part that it lacks makes none. */
  end(block: Block): void {
    if (!this.loading.delete(block)) return;
    this.guessed = undefined;
    for (const name of ['getInput', 'getField']) Reflect.deleteProperty(block, name);
    if (!block.outputConnection || !block.previousConnection) return;
    if (!block.outputConnection.isConnected()) return block.setOutput(false);
    block.setPreviousStatement(false);
    if (!block.nextConnection?.isConnected()) block.setNextStatement(false);
  }

  private begin(block: Block): void {
    if (this.loading.has(block)) return;
    this.loading.add(block);
    queueMicrotask(() => this.end(block));
    if (block.inputList.length === 0) block.appendDummyInput().appendField(block.type);
    const [getInput, getField] = [block.getInput.bind(block), block.getField.bind(block)];
    block.getInput = (name) => getInput(name) ?? (this.guessed = block.appendStatementInput(name));
    block.getField = (name) => {
      if (getField(name)) return getField(name);
      const field = new this.KeptField();
      // Not by appendField, which would ask for the name.
      block.inputList[0]!.appendField(field);
      field.name = name;
      return field;
    };
  }

  private takeAnyPlace(block: Block): void {
    if (!block.outputConnection && !block.previousConnection) {
      block.setOutput(true);
      block.setPreviousStatement(true);
    }
    if (block.previousConnection && !block.nextConnection) block.setNextStatement(true);
  }

  private fitGuess({ outputConnection, previousConnection }: Block): void {
    const { guessed, Blockly } = this;
    this.guessed = undefined;
    if (!guessed || !outputConnection) return;
    // Of a broken block in a broken one, nothing tells. As a statement it can have others below it.
    if (previousConnection) return void outputConnection.getSourceBlock().setOutput(false);
    Object.assign(guessed, { type: Blockly.inputs.inputTypes.VALUE });
    (guessed.connection as Connection).type = Blockly.ConnectionType.INPUT_VALUE;
  }

  /** The block's state is given back as it came, in either form where that can be done. */
  private keepState(block: Block, loaded?: unknown): void {
    const { Xml, utils } = this.Blockly;
    let state: unknown = loaded ?? null;
    const isElement = (value: unknown): value is Element => typeof Object(value).cloneNode === 'function';
    const load = (value: unknown): void => void (state = value);
    Object.assign(block, {
      loadExtraState: load,
      domToMutation: load,
      saveExtraState: () => (isElement(state) ? Xml.domToText(state) : state),
      mutationToDom: () => {
        if (isElement(state)) return state.cloneNode(true);
        return typeof state === 'string' && state.startsWith('<') ? utils.xml.textToDom(state) : null;
      },
    });
  }

  private guardState(block: Block): void {
    if (!block.loadExtraState && !block.domToMutation) return;
    const own = block as unknown as Record<string, ((value?: unknown) => unknown) | undefined>;
    let last: unknown;
    for (const name of ['loadExtraState', 'domToMutation', 'saveExtraState', 'mutationToDom']) {
      const method = own[name];
      const loads = name === 'loadExtraState' || name === 'domToMutation';
      if (!method) continue;
      own[name] = (value) => {
        if (loads) last = value;
        try {
          return method.call(block, value);
        } catch (error) {
          this.failed(block, error);
          this.keepState(block, last);
          if (loads) this.begin(block);
          return own[name]!(value);
        }
      };
    }
  }

  /** Loading a dynamic menu runs the app's code for its options. */
  private guardMenus(block: Block): void {
    const { FieldDropdown, FieldVariable } = this.Blockly;
    for (const { fieldRow } of block.inputList) {
      for (const field of fieldRow) {
        const isDynamic =
          field instanceof FieldDropdown && !(field instanceof FieldVariable) && field.isOptionListDynamic();
        if (isDynamic && !LOADERS.some((name) => Object.hasOwn(field, name))) this.guardLoading(block, field);
      }
    }
  }

  private guardLoading(block: Block, field: Field): void {
    for (const name of LOADERS) {
      field[name] = (state: Element): void => {
        // Blockly compares these with its own, to tell which of them a custom field has.
        for (const each of LOADERS) Reflect.deleteProperty(field, each);
        try {
          field[name](state);
        } catch (error) {
          this.failed(block, error);
          const kept = new this.KeptField();
          kept[name](state);
          saveUntilChanged(field, kept);
        }
      };
    }
  }

  /** Blockly would leave the block half disposed of, and no program could be loaded after it. */
  private guardDestroy(block: Block): void {
    const { destroy } = block;
    if (typeof destroy !== 'function') return;
    block.destroy = () => {
      try {
        destroy.call(block);
      } catch (error) {
        this.failed(block, error);
      }
    };
  }

  /** A validator that throws has no say in the value. */
  private guardValidators(block: Block): void {
    const { failed } = this;
    for (const { fieldRow } of block.inputList) {
      for (const field of fieldRow) {
        const validator = field.getValidator();
        if (!validator) continue;
        field.setValidator(function (this: Field, value) {
          try {
            return validator.call(this, value) as unknown;
          } catch (error) {
            failed(block, error);
            return undefined;
          }
        });
      }
    }
  }
}
