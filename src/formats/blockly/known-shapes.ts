import { DefinitionTable } from '../../model/catalog.js';
import type { Definition } from '../../model/definition.js';
import { MasonryError } from '../../model/error.js';
import { compileForm, type Form } from '../../model/form.js';
import { MAX_BRICKS } from '../../model/read-document.js';
import type { Block } from './flatten-blocks.js';
import { objectOf, textOf } from './kept-data.js';
import { readMutation, type Mutated } from './mutations.js';
import { callDefinition, isCall, isProcedure, procedureDefinition, signatureOf } from './procedures.js';
import { STANDARD, STANDARD_DEFINITIONS } from './standard-blocks.js';

/** A host's own `text` is not Blockly's, unless the two have a field or an input in common. */
function standsFor(definition: Definition, standard: Definition): boolean {
  const [ours, theirs] = [definition, standard].map((each) => {
    const { fields, slotsByName } = compileForm(each);
    return [...fields.keys(), ...slotsByName.keys()];
  }) as [string[], string[]];
  return 'blockly' in definition || theirs.length === 0 || theirs.some((name) => ours.includes(name));
}

/** The shapes that need no inferring: the host's, then Blockly's own. */
export class KnownShapes {
  /** The definitions that the blocks so far call for. */
  readonly used = new Set<Definition>();
  private readonly table = new DefinitionTable();
  private readonly forms = new Map<string, Form>();
  private repeated = 0;

  constructor(host: readonly Definition[]) {
    const hosted = host.filter((each) => !STANDARD.has(each.type) || standsFor(each, STANDARD.get(each.type)!));
    // A host that has standard blocks, as from a toolbox, has chosen which of them the palette offers.
    const chosen = hosted.some(({ type }) => STANDARD.has(type));
    this.table.add(chosen ? STANDARD_DEFINITIONS.map((each) => ({ ...each, hidden: true })) : STANDARD_DEFINITIONS);
    this.table.add(hosted);
  }

  /** Blockly's own blocks, each as the host has it if it does. */
  palette(): Definition[] {
    return STANDARD_DEFINITIONS.map(({ type, variant }) => this.table.get(type, variant)!);
  }

  /** Undefined for a type that has no definition. */
  shapeOf({ type, state, inputs }: Block): (Mutated & { form: Form }) | undefined {
    if (!this.table.get(type, undefined)) return undefined;
    const fields = objectOf(state.fields);
    const names = inputs.map(({ name }) => name);
    const { variant, counts } = readMutation(type, state.extraState, fields, names);
    for (const name in counts) this.repeated += counts[name]!;
    if (this.repeated > 2 * MAX_BRICKS)
      throw new MasonryError('unsupported', 'The blocks of the program ask for over 4,000,000 inputs between them.');
    if (isProcedure(type)) {
      // The palette offers a call even of a procedure that nothing calls yet.
      const call = { name: textOf(fields.NAME) ?? '', params: signatureOf(variant).params };
      this.need(callDefinition(type.replace('_def', '_call'), call));
    }
    const key = JSON.stringify([type, variant, counts]);
    let form = this.forms.get(key);
    if (!form) this.forms.set(key, (form = compileForm(this.define(type, variant), counts)));
    return { variant, counts, form };
  }

  private define(type: string, variant: string | undefined): Definition {
    if (isProcedure(type)) return this.need(procedureDefinition(type, signatureOf(variant)));
    if (isCall(type)) return this.need(callDefinition(type, signatureOf(variant)));
    return this.need(this.table.get(type, variant) ?? this.table.get(type, undefined)!);
  }

  private need(fallback: Definition): Definition {
    const { type, variant } = fallback;
    if (!this.table.get(type, variant)) {
      const { category, color, hidden } = this.table.get(type, undefined)!;
      this.table.add([{ ...fallback, category, color, ...(hidden && { hidden }) }]);
    }
    const definition = this.table.get(type, variant)!;
    this.used.add(definition);
    return definition;
  }
}
