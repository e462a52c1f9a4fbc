import {
  Program,
  type BrickTemplate,
  type Definition,
  type ExtensionContext,
  type MasonryDocument,
  type Name,
  type Part,
} from '../../editor/api.js';
import { definitionWords } from '../shared/words.js';
import type { Offer } from './rows.js';

/** What a new brick has beside its definition's defaults. */
export interface Preset extends Omit<BrickTemplate, 'type'> {
  /** By argument, the name that its shadow holds. */
  readonly literals?: Readonly<Record<string, string>>;
  /** The names of a call's parameters. */
  readonly parameters?: readonly string[];
  /** Those that go with it into the program. */
  readonly declarations?: readonly Name[];
}

function titleOf(
  definition: Definition,
  { fields = {}, literals = {}, parameters = [] }: Preset,
  t: ExtensionContext['t'],
): string {
  const parts = definition.parts.flatMap((part): Part[] => {
    if (typeof part === 'string') return [part];
    if ('signature' in part) return parameters.length > 0 ? [part.label ?? '', ...parameters] : [];
    if ('arg' in part && Object.hasOwn(literals, part.arg)) return [part, literals[part.arg]!];
    const value = 'field' in part && Object.hasOwn(fields, part.field) ? fields[part.field] : undefined;
    return [typeof value === 'string' || typeof value === 'number' ? { field: '', default: String(value) } : part];
  });
  return definitionWords({ ...definition, parts }, t);
}

/** Makes offers of the definitions in force, in a program of its own. */
export class Workbench {
  private readonly byKey: ReadonlyMap<string, Definition>;
  private program: Program | undefined;

  constructor(
    readonly definitions: readonly Definition[],
    private readonly t: ExtensionContext['t'],
  ) {
    this.byKey = new Map(definitions.map((each) => [JSON.stringify([each.type, each.variant]), each]));
  }

  find(type: string, variant?: string): Definition | undefined {
    return this.byKey.get(JSON.stringify([type, variant])) ?? this.byKey.get(JSON.stringify([type, undefined]));
  }

  /** `name` tells it from the other offers of its definition. */
  offer(definition: Definition, preset: Preset = {}, name = ''): Offer {
    const { type, variant, tooltip } = definition;
    return {
      kind: 'offer',
      key: JSON.stringify([type, variant, name]),
      title: titleOf(definition, preset, this.t),
      tooltip,
      keywords: type,
      look: JSON.stringify(preset),
      types: [type],
      document: () => this.make(definition, preset),
    };
  }

  private make(definition: Definition, preset: Preset): MasonryDocument {
    const { variant = definition.variant, fields, literals = {}, declarations = [] } = preset;
    const program = (this.program ??= new Program({ definitions: this.definitions }));
    const { id } = program.transact(() => {
      const brick = program.create(definition.type, { variant, fields });
      for (const [arg, name] of Object.entries(literals)) {
        const shadow = brick.arg(arg);
        const field = shadow?.items.find((item) => item.kind === 'field');
        if (shadow && field) program.setField(shadow.id, field.name, name);
      }
      return brick;
    });
    const document = program.extract(id);
    program.undo();
    // Whether a brick is out of place is judged where it lands.
    for (const record of document.bricks) delete record.suspended;
    return declarations.length > 0 ? { ...document, declaredNames: [...declarations] } : document;
  }
}
