import type { Field, FieldFace, FieldFaces, FieldRule } from './brick-types.js';
import type { Definition } from './definition.js';
import { compileForm, type Form, type Uses } from './form.js';
import { lookUp } from './json.js';
import { PartTally } from './part-tally.js';
import { type BrickValues, holds, signaturePartOf } from './resolve-parts.js';

/** Once forms of so many parts have been made, those that are cheap to make again or unused are dropped. */
const SWEEP_AFTER = 400_000;
/** A form takes the memory of so many parts, beside its own. */
const FORM_COST = 16;

/** Definitions by type and variant. Where several claim one name, the last one added holds. */
export class DefinitionTable {
  /** Grows with every change. */
  version = 0;
  /** Only the host's table has any. Of two for one field, the later holds. */
  fieldRules: readonly FieldRule[] = [];
  /** Only the host's table has any. */
  fieldFaces: FieldFaces = {};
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
  readonly ownDefinition?: Definition;
}

/** The definitions in force for one program, and the forms made from them. */
export class Catalog {
  /** Definitions that came with pasted bricks. They rank last, and are saved only while in use. */
  readonly pasted = new DefinitionTable();
  /** Whoever gives a brick one of these forms, or takes it away, tells the tally. */
  readonly tally = new PartTally();
  /** Grows whenever a table has changed. */
  version = 0;
  /** Whether a form has been made that depends on what its brick is inside. */
  hasPlaced = false;
  private readonly tables: readonly DefinitionTable[];
  private readonly forms = new Map<string, Form>();
  private madeSinceSweep = 0;
  private faces: FieldFaces;

  constructor(
    private readonly host: DefinitionTable,
    readonly own: DefinitionTable,
    ownFirst: boolean,
  ) {
    this.tables = ownFirst ? [own, host, this.pasted] : [host, own, this.pasted];
    this.faces = host.fieldFaces;
  }

  find(type: string, variant?: string): Definition | undefined {
    const plain = this.lookUp(type, undefined);
    // A definition that shows a signature is the definition of all its variants.
    if (variant === undefined || (plain && signaturePartOf(plain))) return plain;
    return this.lookUp(type, variant) ?? plain;
  }

  all(): Definition[] {
    const listed = this.tables.flatMap((table) => table.all());
    return listed.filter((definition) => this.find(definition.type, definition.variant) === definition);
  }

  /** Call when a table has changed. */
  forget(): void {
    this.version++;
    this.forms.clear();
  }

  /** Takes up the host's faces. Returns whether they are others than before. */
  updateFaces(): boolean {
    const before = this.faces;
    this.faces = this.host.fieldFaces;
    return this.faces !== before;
  }

  hasStaleFace({ fields }: Form): boolean {
    for (const field of fields.values()) if (field.face !== this.faceOf(field)) return true;
    return false;
  }

  /** `expression` shapes the placeholder, should the type be unknown. */
  form(type: string, request: FormRequest, expression: boolean, fields?: BrickValues['fields'], uses?: Uses): Form {
    const { variant, counts, ownDefinition } = request;
    const plain = counts === undefined && uses === undefined && ownDefinition === undefined && type[0] !== '[';
    const key = plain ? keyOf(type, variant) : JSON.stringify([type, variant, counts, uses, ownDefinition]);
    const form = this.formFor(key, type, request, expression, uses);
    if (form.conditions.length === 0) return form;
    const { definition, conditions } = form;
    const chosenKey = `[${conditions.map((part) => Number(holds(part, definition, fields))).join('')} ${key}`;
    return (
      this.forms.get(chosenKey) ??
      this.keep(chosenKey, compileForm(definition, counts, uses, true, { variant, fields }))
    );
  }

  private formFor(key: string, type: string, request: FormRequest, expression: boolean, uses: Uses | undefined): Form {
    const form = this.forms.get(key);
    if (form && (form.known || !expression)) return form;
    const { variant, counts, ownDefinition } = request;
    const definition = ownDefinition?.type === type ? ownDefinition : this.find(type, variant);
    if (this.madeSinceSweep > SWEEP_AFTER) this.sweep();
    if (definition) return this.keep(key, compileForm(definition, counts, uses, true, { variant }));
    const placeholder = (place: string, kind: Definition['kind']): Form =>
      this.forms.get(place) ?? this.keep(place, compileForm({ type, kind, parts: [type] }, counts, uses, false));
    return expression ? placeholder(`[e${key}`, 'expression') : placeholder(key, 'statement');
  }

  private lookUp(type: string, variant: string | undefined): Definition | undefined {
    for (const table of this.tables) {
      const definition = table.get(type, variant);
      if (definition) return definition;
    }
    return undefined;
  }

  private faceOf({ widget, input }: Field): FieldFace | undefined {
    return lookUp(this.faces, widget ?? input) ?? lookUp(this.faces, input);
  }

  private keep(key: string, form: Form): Form {
    const { type, inside, parts } = form.definition;
    this.hasPlaced ||= inside !== undefined || parts.some((part) => typeof part !== 'string' && 'inside' in part);
    const { fieldRules } = this.host;
    for (const field of form.fields.values()) {
      const rule = fieldRules.findLast((each) => each.type === type && each.field === field.name);
      if (rule)
        Object.assign(field, { rule, widget: rule.widget ?? field.widget, settings: rule.settings ?? field.settings });
      const face = this.faceOf(field);
      if (face) Object.assign(field, { face });
    }
    this.forms.set(key, form);
    this.madeSinceSweep += FORM_COST + form.size;
    return form;
  }

  private sweep(): void {
    for (const [key, form] of this.forms) if (!this.tally.holds(form)) this.forms.delete(key);
    this.madeSinceSweep = 0;
  }
}
