import type { Definition } from './definition.js';
import { compileForm, type Form, type Uses } from './form.js';
import { PartTally } from './part-tally.js';

/** Once forms of so many parts have been made, those that are cheap to make again or unused are dropped. */
const SWEEP_AFTER = 400_000;
/** A form takes the memory of so many parts, beside its own. */
const FORM_COST = 16;

/** Definitions by type and variant. Where several claim one name, the last one added holds. */
export class DefinitionTable {
  /** Grows with every change. */
  version = 0;
  private readonly entries = new Map<string, Definition[]>();

  constructor(definitions: readonly Definition[] = []) {
    this.add(definitions);
  }

  add(definitions: readonly Definition[]): void {
    this.version++;
    for (const definition of definitions) {
      const key = keyOf(definition.type, definition.variant);
      const claims = this.entries.get(key);
      if (claims) claims.push(definition);
      else this.entries.set(key, [definition]);
    }
  }

  remove(definitions: readonly Definition[]): void {
    this.version++;
    for (const definition of definitions) {
      const key = keyOf(definition.type, definition.variant);
      const rest = (this.entries.get(key) ?? []).filter((each) => each !== definition);
      if (rest.length > 0) this.entries.set(key, rest);
      else this.entries.delete(key);
    }
  }

  replace(definitions: readonly Definition[]): void {
    this.entries.clear();
    this.add(definitions);
  }

  get(type: string, variant: string | undefined): Definition | undefined {
    return this.entries.get(keyOf(type, variant))?.at(-1);
  }

  all(): Definition[] {
    return Array.from(this.entries.values(), (claims) => claims.at(-1)!);
  }
}

function keyOf(type: string, variant: string | undefined): string {
  return variant === undefined ? type : `${type}\0${variant}`;
}

/** What decides a brick's form beside its type. */
export interface FormRequest {
  readonly variant?: string;
  readonly counts?: Readonly<Record<string, number>>;
}

/** The definitions in force for one program, and the forms made from them. */
export class Catalog {
  /** Definitions that came with pasted bricks. They rank last, and are saved only while in use. */
  readonly pasted = new DefinitionTable();
  /** Whoever gives a brick one of these forms, or takes it away, tells the tally. */
  readonly tally = new PartTally();
  private readonly tables: readonly DefinitionTable[];
  private readonly forms = new Map<string, Form>();
  private madeSinceSweep = 0;

  constructor(
    host: DefinitionTable,
    readonly own: DefinitionTable,
    ownFirst: boolean,
  ) {
    this.tables = ownFirst ? [own, host, this.pasted] : [host, own, this.pasted];
  }

  find(type: string, variant?: string): Definition | undefined {
    for (const table of this.tables) {
      const definition = table.get(type, variant);
      if (definition) return definition;
    }
    return variant === undefined ? undefined : this.find(type);
  }

  all(): Definition[] {
    const listed = this.tables.flatMap((table) => table.all());
    return listed.filter((definition) => this.find(definition.type, definition.variant) === definition);
  }

  /** Call when a table has changed. */
  forget(): void {
    this.forms.clear();
  }

  /** `expression` shapes the placeholder, should the type be unknown. */
  form(type: string, { variant, counts }: FormRequest, expression: boolean, uses?: Uses): Form {
    const plain = counts === undefined && uses === undefined && type[0] !== '[';
    const key = plain ? keyOf(type, variant) : JSON.stringify([type, variant, counts, uses]);
    const form = this.forms.get(key);
    if (form && (form.known || !expression)) return form;
    const definition = this.find(type, variant);
    if (this.madeSinceSweep > SWEEP_AFTER) this.sweep();
    if (definition) return this.keep(key, compileForm(definition, counts, uses));
    const placeholder = (place: string, kind: Definition['kind']): Form =>
      this.forms.get(place) ?? this.keep(place, compileForm({ type, kind, parts: [type] }, counts, uses, false));
    return expression ? placeholder(`[e${key}`, 'expression') : placeholder(key, 'statement');
  }

  private keep(key: string, form: Form): Form {
    this.forms.set(key, form);
    this.madeSinceSweep += FORM_COST + form.size;
    return form;
  }

  private sweep(): void {
    for (const [key, form] of this.forms) if (!this.tally.holds(form)) this.forms.delete(key);
    this.madeSinceSweep = 0;
  }
}
