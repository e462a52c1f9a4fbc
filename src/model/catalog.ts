import type { Definition } from './definition.js';
import { compileForm, type Form, type Uses } from './form.js';

const MAX_FORMS = 20_000;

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
      this.entries.set(key, [...(this.entries.get(key) ?? []), definition]);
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

  clear(): void {
    this.entries.clear();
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
  private readonly tables: readonly DefinitionTable[];
  private readonly forms = new Map<string, Form>();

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
    let form = this.forms.get(key);
    if (form && !form.known && expression) form = this.forms.get(`[e${key}`);
    if (form) return form;
    const definition = this.find(type, variant);
    if (this.forms.size >= MAX_FORMS) this.forget();
    if (definition) {
      this.forms.set(key, (form = compileForm(definition, counts, uses)));
      return form;
    }
    const placeholder = (kind: Definition['kind']): Form =>
      compileForm({ type, kind, parts: [type] }, counts, uses, false);
    this.forms.set(key, placeholder('statement'));
    this.forms.set(`[e${key}`, placeholder('expression'));
    return this.form(type, { variant, counts }, expression, uses);
  }
}
