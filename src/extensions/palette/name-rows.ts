import type { Definition, ExtensionContext, Name, SymbolRole } from '../../editor/api.js';
import { readableName } from '../../editor/unpublished.js';
import { newNameButton, newProcedureButton } from './buttons.js';
import type { Known, NamesInScope } from './names-in-scope.js';
import { defaultName, definedKinds, getterRole } from './roles.js';
import type { ButtonRow, Offer, Row, Series } from './rows.js';
import type { Workbench } from './workbench.js';

const suits = ({ types }: SymbolRole, { type = '' }: Name): boolean => types?.includes(type) ?? true;

/** Turns each category's definitions into rows that follow the names in scope. It serves one listing, in order. */
export class NameRows {
  private readonly defined: ReadonlySet<string>;
  private readonly calls = new Set<string>();
  private readonly parameters = new Set<string>();
  /** By kind of name, the categories that have its button: those with a getter, or else the first with a use. */
  private readonly homes = new Map<string, Set<string>>();
  private readonly buttons = new Map<string, ButtonRow | undefined>();
  private readonly given = new Set<string>();

  /** `listed` has the definitions of each category. */
  constructor(
    private readonly context: ExtensionContext,
    private readonly bench: Workbench,
    private readonly names: NamesInScope,
    private readonly listed: ReadonlyMap<string, readonly Definition[]>,
  ) {
    this.defined = definedKinds(bench.definitions);
    for (const { procedure } of bench.definitions) {
      if (procedure) this.calls.add(procedure.call);
      if (procedure?.parameter) this.parameters.add(procedure.parameter);
    }
    const all = [...listed].flatMap(([id, definitions]) => definitions.map((each) => [id, each] as const));
    for (const [id, definition] of all) {
      const kind = getterRole(definition)?.kind;
      if (kind !== undefined) this.homes.set(kind, (this.homes.get(kind) ?? new Set<string>()).add(id));
    }
    for (const [id, { symbols = [] }] of all)
      for (const { kind, parameters } of symbols)
        if (!parameters && !this.homes.has(kind)) this.homes.set(kind, new Set([id]));
  }

  rowsFor(definition: Definition, category: string): (Row | Series)[] {
    return [...this.buttonsBefore(definition, category), ...this.bricksFor(definition, category)];
  }

  /** The parameters of the procedure that holds the selection, which end the first category to have its bricks. */
  parametersIn(category: string): Row[] {
    const { bench, context, names } = this;
    const { program } = context.editor;
    const brick = names.procedure && program.get(names.procedure.id);
    const types = brick?.definition?.procedure;
    if (!brick || !types || brick.parameters.length === 0) return [];
    const isHere = this.listed.get(category)?.some(({ type }) => type === brick.type || type === types.call);
    const definition = bench.find(types.parameter ?? '');
    if (!isHere || !definition || !this.isFirst('parameters')) return [];
    const offers = brick.parameters.map(({ id }) => {
      const template = program.names.templateFor(brick.id, id);
      return bench.offer(bench.find(template?.type ?? '') ?? definition, template, `parameter ${id}`);
    });
    const title = context.t('Parameters of {name}', { name: readableName(names.procedure.name) });
    return [{ kind: 'label', key: 'parameters', title }, ...offers];
  }

  private isFirst(...what: unknown[]): boolean {
    const key = JSON.stringify(what);
    return !this.given.has(key) && Boolean(this.given.add(key));
  }

  private buttonFor(kind: string): ButtonRow | undefined {
    if (!this.buttons.has(kind) && !this.defined.has(kind))
      this.buttons.set(kind, newNameButton(this.context, kind, this.names.group));
    return this.buttons.get(kind);
  }

  private buttonsBefore(definition: Definition, category: string): ButtonRow[] {
    if (definition.procedure) {
      const button = this.isFirst('function', category) && newProcedureButton(this.context, definition);
      return button ? [button] : [];
    }
    return (definition.symbols ?? [])
      .filter(({ kind }) => this.homes.get(kind)?.has(category) && this.isFirst('button', category, kind))
      .flatMap(({ kind }) => this.buttonFor(kind) ?? []);
  }

  private bricksFor(definition: Definition, category: string): (Offer | Series)[] {
    const { type, variant, symbols, procedure } = definition;
    // Its signature is its name, so a blank one is of no use.
    if (procedure && symbols?.[0]?.signature) return [];
    if (!symbols || procedure) return [this.bench.offer(definition)];
    if (this.calls.has(type)) return variant === undefined ? [this.callsOf(definition, symbols[0])] : [];
    const role = getterRole(definition);
    if (!role) return this.presetOf(definition, category);
    const isLocal = role.scope === 'stack' && this.defined.has(role.kind);
    if (isLocal && this.parameters.has(type)) return [];
    // Scratch lists a variant of its getter for each name that the file came with.
    if (!this.isFirst('getter', category, type)) return [];
    const isMain = isLocal || this.isFirst('series', category, role.kind, role.types);
    const known = isMain ? this.knownTo(role).filter(({ definer }) => !isLocal || definer?.type === type) : [];
    if (known.length > 0) return [this.gettersOf(definition, role, known)];
    if (isLocal) return [this.bench.offer(definition)];
    return isMain && this.buttonFor(role.kind) ? [] : this.presetOf(definition, category);
  }

  private knownTo(role: SymbolRole | undefined): readonly Known[] {
    const sorted = (role && this.names.kinds.get(role.kind)?.sorted) ?? [];
    return role?.types ? sorted.filter(({ name }) => suits(role, name)) : sorted;
  }

  private seriesOf(
    definition: Definition,
    known: readonly Known[],
    offer: (known: Known) => Offer | undefined,
  ): Series {
    const { type, parts, tooltip } = definition;
    return {
      kind: 'series',
      key: `series ${type}`,
      names: known.map(({ name }) => name.name),
      keywords: [type, tooltip, ...parts.filter((part) => typeof part === 'string')].join(' '),
      offerAt(index) {
        const made = offer(known[index]!);
        return made && { ...made, name: known[index]!.name };
      },
    };
  }

  private callsOf(definition: Definition, role: SymbolRole | undefined): Series {
    const { bench } = this;
    const { program } = this.context.editor;
    const types = new Set(
      bench.definitions.filter((each) => each.procedure?.call === definition.type).map(({ type }) => type),
    );
    const known = this.knownTo(role).filter(({ definer }) => definer && types.has(definer.type));
    const series = this.seriesOf(definition, known, ({ name, definer }) => {
      const brick = program.get(definer!.id);
      const template = brick && program.names.templateFor(brick.id);
      const parts = brick && role?.signature ? program.names.signatureOf(brick.id).parts : brick?.parameters;
      const parameters = parts?.map((each) => (typeof each === 'string' ? each : each.name));
      return template && bench.offer(definition, { ...template, parameters }, name.name);
    });
    const label = definition.parts.find((part) => typeof part !== 'string' && 'signature' in part)?.label;
    const keywordsAt = (index: number): string => {
      const parameters = program.get(known[index]!.definer!.id)?.parameters ?? [];
      return parameters.length > 0 ? [label, ...parameters.map(({ name }) => name)].join(' ') : '';
    };
    return { ...series, keywordsAt };
  }

  private gettersOf(definition: Definition, { field }: SymbolRole, known: readonly Known[]): Series {
    return this.seriesOf(definition, known, ({ name }) =>
      this.bench.offer(
        definition,
        { fields: { [field!]: name.name }, declarations: this.declarationsOf(name) },
        name.name,
      ),
    );
  }

  /** A name of one stack would be declared again in each stack that a brick is taken to. */
  private declarationsOf(name: Name): Name[] {
    if (name.stack !== undefined || this.defined.has(name.kind)) return [];
    return this.context.editor.program.names.scopesFor(name.kind, name.group).length > 0 ? [name] : [];
  }

  /** The one offer of a brick such as a setter. There is none while it would name something that does not exist. */
  private presetOf(definition: Definition, category: string): Offer[] {
    const { bench, names } = this;
    const fields: Record<string, string> = {};
    const literals: Record<string, string> = {};
    const declarations: Name[] = [];
    for (const role of definition.symbols ?? []) {
      const { kind, field, arg, defines } = role;
      const known = names.kinds.get(kind);
      if (defines && this.defined.has(kind)) continue;
      if (role.name !== undefined && names.group !== undefined && !known?.bySpelling.has(role.name)) return [];
      const preset = defaultName(definition, role, (type, variant) => bench.find(type, variant));
      if (preset === undefined) continue;
      const makes =
        preset !== '' && (defines === true || this.context.editor.program.names.rulesOf(kind).implicit === true);
      // Away from the other bricks of its kind, a name is the brick's own, as the counter of a loop is.
      const keepsOwn = makes && !this.homes.get(kind)?.has(category);
      const fits = ({ name }: Known): boolean => suits(role, name);
      const namesake = known?.bySpelling.get(preset);
      const newest = keepsOwn ? undefined : known?.all.findLast(fits);
      const chosen = namesake && fits(namesake) ? namesake : newest;
      if (!chosen && !makes && this.buttonFor(kind)) return [];
      if (!chosen && makes && role.types?.[0])
        declarations.push(...this.declarationsOf({ kind, name: preset, type: role.types[0] }));
      if (!chosen) continue;
      if (field !== undefined) fields[field] = chosen.name.name;
      else literals[arg!] = chosen.name.name;
      declarations.push(...this.declarationsOf(chosen.name));
    }
    return [bench.offer(definition, { fields, literals, declarations })];
  }
}
