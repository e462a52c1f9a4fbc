import { Catalog, DefinitionTable } from '../../model/catalog.js';
import type { Definition } from '../../model/definition.js';
import { MasonryError } from '../../model/error.js';
import { compileForm, MAX_COUNT, type Form } from '../../model/form.js';
import { quote, type Json } from '../../model/json.js';
import { checkFormSlotCount, checkSlotCount } from '../limits.js';
import { hasPhrase } from './app-phrases.js';
import type { Block } from './flatten-blocks.js';
import { objectOf } from './kept-data.js';
import { readMutation, switchesOf, type Mutated } from './mutations.js';
import { isCall, isProcedure } from './procedures.js';
import { readCounts } from './repeat-state.js';
import { STANDARD, STANDARD_DEFINITIONS } from './standard-blocks.js';

/** A host's own `text` is not Blockly's, unless the two have a field or an input in common. */
function standsFor(definition: Definition, standard: Definition): boolean {
  const [ours, theirs] = [definition, standard].map((each) => {
    const { fields, slotsByName } = compileForm(each);
    return [...fields.keys(), ...slotsByName.keys()];
  }) as [string[], string[]];
  return 'blockly' in definition || theirs.length === 0 || theirs.some((name) => ours.includes(name));
}

/** The standard types that an app has given other fields or inputs: some blocks do not fit, and no full one does. */
function redefinedTypes(blocks: readonly Block[]): Set<string> {
  const forms = new Map<string, Form>();
  const [misfits, fits] = [new Set<string>(), new Set<string>()];
  for (const { type, state, inputs } of blocks) {
    const standard = STANDARD.get(type);
    const isFixed = standard?.parts.every((part) => typeof part === 'string' || !('repeat' in part));
    if (!standard || !isFixed || isProcedure(type) || isCall(type) || switchesOf(type).length > 0) continue;
    if (!forms.has(type)) forms.set(type, compileForm(standard));
    const { fields, slotsByName } = forms.get(type)!;
    const fitting = [
      ...Object.keys(objectOf(state.fields)).map((name) => fields.has(name)),
      ...inputs.map(({ name }) => slotsByName.has(name)),
    ];
    if (fitting.includes(false)) misfits.add(type);
    else if (fitting.length >= fields.size + slotsByName.size) fits.add(type);
  }
  return new Set([...misfits].filter((type) => !fits.has(type)));
}

/** The shapes that need no inferring: the host's, then Blockly's own. */
export class KnownShapes {
  /** The definitions that the blocks so far call for. */
  readonly used = new Set<Definition>();
  private readonly table = new DefinitionTable();
  private readonly catalog = new Catalog(this.table, new DefinitionTable(), false);
  private readonly shapes = new Set<string>();
  /** The app is known to have a library of its own, which may lack any standard block that the file does not use. */
  private readonly ownLibrary: boolean;
  private slots = 0;
  private formSlots = 0;

  constructor(
    host: readonly Definition[],
    private readonly blocks: readonly Block[],
    xml: boolean,
  ) {
    const hosted = host.filter((each) => !STANDARD.has(each.type) || standsFor(each, STANDARD.get(each.type)!));
    // A host that has standard blocks, as from a toolbox, has chosen which of them the palette offers.
    const chosen = hosted.some(({ type }) => STANDARD.has(type));
    const redefined = xml ? redefinedTypes(blocks) : new Set();
    const standard = STANDARD_DEFINITIONS.filter(({ type }) => !redefined.has(type));
    this.ownLibrary = xml && (redefined.size > 0 || blocks.some(({ type }) => hasPhrase(type)));
    this.table.add(chosen ? standard.map((each) => ({ ...each, hidden: true })) : standard);
    this.table.add(hosted);
  }

  /** Blockly's own blocks, each as the host has it if it does. */
  palette(): Definition[] {
    const types = new Set([...this.used].map(({ type }) => type));
    return STANDARD_DEFINITIONS.flatMap(({ type, variant }) => {
      const definition = this.table.get(type, variant);
      if (!definition) return [];
      return this.ownLibrary && !types.has(type) ? { ...definition, hidden: true } : definition;
    });
  }

  /** Undefined for a type that has no definition. */
  shapeOf({ type, state, inputs }: Block): (Mutated & { form: Form }) | undefined {
    const definition = this.table.get(type, undefined);
    if (!definition) return undefined;
    const fields = objectOf(state.fields);
    const names = inputs.map(({ name }) => name);
    const { variant, counts }: Mutated = STANDARD.has(type)
      ? readMutation(type, state.extraState, fields, names)
      : { counts: readCounts(definition, state.extraState) };
    const repeated = Object.values(counts ?? {}).reduce((sum, count) => sum + count, 0);
    if (repeated > MAX_COUNT) {
      const [asked, limit] = [repeated, MAX_COUNT].map((count) => count.toLocaleString('en-US'));
      throw new MasonryError('unsupported', `A ${quote(type)} block has ${asked} inputs, and the limit is ${limit}.`);
    }
    checkSlotCount((this.slots += repeated), this.blocks.length);
    const key = JSON.stringify([type, variant, counts]);
    if (!this.shapes.has(key)) checkFormSlotCount((this.formSlots += repeated), this.blocks.length);
    this.shapes.add(key);
    const form = this.catalog.form(type, { variant, counts }, false, fields as Record<string, Json>);
    this.used.add(form.definition);
    return { variant, counts, form };
  }
}
