import { WITHOUT_SVG } from './fields/without-svg.js';
import type { Block, Field, Input } from './types.js';

/** The methods after which an input or a field may look different. Many of them fire no event. */
const INPUT_METHODS = ['insertFieldAt', 'removeField', 'setVisible', 'setAlign'];
const FIELD_METHODS = [
  'setValue',
  'doValueUpdate_',
  'forceRerender',
  'markDirty',
  'setVisible',
  'setEnabled',
  'setAlt',
  'setOptions',
  'setConstraints',
  'setMin',
  'setMax',
  'setPrecision',
  'setOnClickHandler',
  'render_',
];

type Part = Input | Field;

/** Gives a function the means to watch some methods of a class, on a prototype that no other object has. */
export function watchMethods<Self>(prototype: object, names: readonly string[], called: (self: Self) => void): void {
  const inherited = Object.getPrototypeOf(prototype) as Record<string, unknown>;
  for (const name of names) {
    if (typeof inherited[name] !== 'function' || Object.hasOwn(prototype, name)) continue;
    const value = function (this: Self, ...args: unknown[]): unknown {
      called(this);
      return (inherited[name] as (...args: unknown[]) => unknown).apply(this, args);
    };
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}

/**
 * Hears of changes to the inputs and fields of blocks. The app makes those itself, so each is given a prototype that
 * derives from its own. Blockly's prototypes are left alone, since the page may hold a rendered workspace too.
 */
export class PartWatcher {
  private readonly derived = new Map<object, object>();

  constructor(private readonly changed: (block: Block) => void) {}

  watch(block: Block): void {
    for (const input of block.inputList) {
      this.adopt(input, INPUT_METHODS);
      for (const field of input.fieldRow) this.adopt(field, FIELD_METHODS, WITHOUT_SVG);
    }
  }

  private adopt(part: Part, names: readonly string[], replaced: object = {}): void {
    const own = Object.getPrototypeOf(part) as object;
    let prototype = this.derived.get(own);
    if (!prototype) {
      prototype = Object.create(Object.assign(Object.create(own) as object, replaced)) as object;
      watchMethods<Part>(prototype, names, (self) => {
        const block = self.getSourceBlock();
        if (block) this.changed(block);
      });
      this.derived.set(own, prototype).set(prototype, prototype);
    }
    if (prototype !== own) Object.setPrototypeOf(part, prototype);
  }
}
