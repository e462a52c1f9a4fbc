import type { Brick } from '../brick-types.js';
import type { NameRules } from '../definition.js';
import type { Edits } from '../edits.js';
import { MasonryError } from '../error.js';
import { type Json, quote } from '../json.js';
import { pacer } from '../pace.js';
import type { CreateOptions } from '../program-options.js';
import { type Signature, variantKeys, variantWith } from '../signature.js';
import type { Mention } from './mentions.js';
import { type Declaration, isUnique, type Name, type NameProblem, type NameRefusal, type NameScope } from './name.js';
import { fieldsFor, numberedIn, partsOf } from './procedures.js';
import {
  checkRemoval,
  checkRenaming,
  checkSpelling,
  freshName,
  refuse,
  removeBricks,
  rename,
  usesIn,
} from './renaming.js';
import type { Binding, Scopes } from './scopes.js';
import { checkSignature, setSignature, signatureOf, type SignatureUpdate } from './set-signature.js';

/** What `program.create` needs to make a brick. */
export interface BrickTemplate extends Pick<CreateOptions, 'variant' | 'fields'> {
  readonly type: string;
}

const bricksOf = (mentions: readonly Mention[]): Brick[] => [...new Set(mentions.map(({ brick }) => brick))];

/** The names of a program: its variables, lists, messages, procedures and parameters. Each edit is one undo step. */
export class Names {
  private preparing: Promise<void> | undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly scopes: Scopes,
    private readonly edit: <T>(edit: (edits: Edits) => T) => T,
  ) {}

  /** @internal Changes whenever a name may have come or gone, or a definition may have changed. */
  get version(): number {
    this.scopes.index.update();
    return this.scopes.index.version;
  }

  /** The names that the document declares. Reading them needs no index. */
  get declared(): readonly Declaration[] {
    return this.scopes.index.tree.declarations.all;
  }

  /** Builds the index a slice at a time. Without that, the first question builds it in one piece. */
  ready(): Promise<void> {
    // Callers share one run, or their slices would follow each other with no frame between.
    this.preparing ??= pacer(undefined, () => {})(this.scopes.prepare(), 0, 1).finally(
      () => (this.preparing = undefined),
    );
    return this.preparing;
  }

  /** @internal */
  rulesOf(kind: string): NameRules {
    return this.scopes.index.rulesOf(kind);
  }

  /** The names that a brick defines or uses. */
  of(id: string): Name[] {
    return this.mentionsOf(id).map((mention) => this.nameOf(mention));
  }

  /** The name that a field holds, which may be that of the brick around a literal, and whether it is defined there. */
  inField(id: string, field: string): { readonly name: Name; readonly unique: boolean } | undefined {
    const { index } = this.scopes;
    const brick = index.tree.need(id);
    const mention = [brick, brick.parent ?? brick]
      .flatMap((each) => index.mentionsOf(each))
      .find((each) => each.holder === brick && each.field === field && !each.reach);
    return mention && { name: this.nameOf(mention), unique: isUnique(mention.role) };
  }

  /** The names of a kind that a brick may use. Without a brick, those of a group, or of the whole program. */
  visible(kind: string, from?: string | { readonly group: string | undefined }): Name[] {
    const { scopes } = this;
    const scope = typeof from === 'string' ? scopes.index.tree.need(from).stack : from?.group;
    const names: Name[] = [];
    for (const entry of scopes.index.entriesOf(kind)) {
      const home = scopes.seenFrom(entry, scope);
      if (home) names.push(scopes.nameOf(home, home.text));
    }
    return names;
  }

  /** The names of a kind in every scope. */
  all(kind: string): Name[] {
    const { scopes } = this;
    const names: Name[] = [];
    for (const entry of scopes.index.entriesOf(kind))
      for (const home of scopes.homesOf(entry).values()) names.push(scopes.nameOf(home, home.text));
    return names;
  }

  /** The bricks that use a name. Setting a variable uses it, but the definition of a procedure or parameter does not. */
  usesOf(name: Name): Brick[] {
    return bricksOf(usesIn(this.mentionsOfName(name)));
  }

  /** The bricks that define a name: a procedure's definition, the setters of a variable, the receivers of a message. */
  definitionsOf(name: Name): Brick[] {
    const binding = this.scopes.find(name);
    if (!binding) return [];
    const { anchors, makers } = binding.entry;
    const mentions = this.scopes.mentionsOf(binding, new Set([...anchors, ...makers]));
    return bricksOf(mentions.filter(({ role }) => role.defines));
  }

  /** What is wrong with the names of a brick. */
  problemsOf(id: string): NameProblem[] {
    const { scopes } = this;
    return this.mentionsOf(id).flatMap((mention): NameProblem[] => {
      const binding = scopes.bindingOf(mention);
      const home = scopes.homeOf(binding);
      const isDuplicate = home && isUnique(mention.role) && home.definitions.length > 1;
      if (mention.soft || (home ? !isDuplicate : scopes.index.language.isBuiltIn?.(mention.role.kind, mention.text)))
        return [];
      const rule = home ? 'duplicate' : scopes.homesOf(binding.entry).size > 0 ? 'out-of-scope' : 'undefined';
      return [{ rule, name: this.nameOf(mention) }];
    });
  }

  /** @internal The scopes in which the program's format can keep a declaration of this kind, seen from a group. */
  scopesFor(kind: string, group?: string): NameScope[] {
    return this.scopes.index.scopesFor(kind, group);
  }

  /** Why `declare` would refuse. */
  checkDeclare(name: Name): NameRefusal | undefined {
    return checkSpelling(this.scopes, name.kind, name.name, this.scopes.scopeOfName(name));
  }

  /** Adds a name, for the whole program unless it has a `group` or a `stack`. Throws on a clash. */
  declare(name: Declaration): void {
    const { tree } = this.scopes.index;
    if (name.stack !== undefined) tree.need(name.stack);
    if (
      name.group !== undefined &&
      !(tree.header.groups as { id: string }[] | undefined)?.some(({ id }) => id === name.group)
    )
      throw new MasonryError('not-found', `No group has the id ${quote(String(name.group))}.`);
    const scope = name.stack === undefined ? name.group !== undefined && 'group' : 'stack';
    if (scope && !this.scopesFor(name.kind, name.group).includes(scope))
      throw new MasonryError('refused', `This project cannot keep a ${name.kind} for that ${scope} alone.`);
    refuse(this.checkDeclare(name));
    const { group, type, ...rest } = name;
    this.edit((edits) =>
      edits.declare(undefined, { ...rest, group: name.stack ? undefined : group, type: type || undefined }),
    );
  }

  /** What a variable or list holds when the program starts. Undefined if its language keeps no such thing. */
  startValueOf(name: Name): Json | undefined {
    const binding = this.scopes.find(name);
    const declaration = binding && this.scopes.homeOf(binding)?.declarations[0];
    return this.scopes.index.startValueOf(declaration ?? name);
  }

  /** A variable takes text, a number or a boolean, and a list takes a list of those. */
  setStartValue(name: Name, value: Json): void {
    const binding = this.need(name);
    const old = this.startValueOf(name);
    const items: readonly unknown[] = Array.isArray(value) ? value : [value];
    if (
      old === undefined ||
      Array.isArray(old) !== Array.isArray(value) ||
      items.some((item) => typeof item === 'object' || item === undefined)
    )
      throw new MasonryError('invalid', `The ${name.kind} ${quote(name.name)} cannot start with that value.`);
    const [from] = this.scopes.homeOf(binding)?.declarations ?? [];
    this.edit((edits) => edits.declare(from, { ...(from ?? this.scopes.nameOf(binding, name.name)), value }));
  }

  /** @internal Adds a declaration as it is, as opening a document does, whether or not it clashes. */
  adopt(name: Declaration): void {
    this.edit((edits) => edits.declare(undefined, name));
  }

  /** The spelling of this name if it is free, and otherwise the next that is. */
  fresh(name: Name): string {
    return freshName(this.scopes, name.kind, name.name, this.scopes.scopeOfName(name));
  }

  /** Why `rename` would refuse. */
  checkRename(name: Name, to: string): NameRefusal | undefined {
    const binding = this.need(name);
    return checkRenaming(this.scopes, binding, this.scopes.mentionsOf(binding), to);
  }

  /** Renames the definition and every use. Throws on a clash. */
  rename(name: Name, to: string): void {
    this.edit((edits) => rename(this.scopes, edits, this.need(name), to));
  }

  /** Why `remove` would refuse. */
  checkRemove(name: Name): NameRefusal | undefined {
    return checkRemoval(this.scopes, this.need(name));
  }

  /** Deletes a name with its definition and every brick that uses it. */
  remove(name: Name): void {
    refuse(this.checkRemove(name));
    const { scopes } = this;
    const binding = this.need(name);
    const mentions = scopes.mentionsOf(binding);
    const declarations = [...(scopes.homeOf(binding)?.declarations ?? [])];
    this.edit((edits) => {
      removeBricks(
        edits,
        mentions.filter(({ parameter }) => !parameter),
      );
      for (const { brick, parameter } of mentions) {
        if (!parameter) continue;
        const parts = partsOf(brick).filter((part) => typeof part === 'string' || part.id !== parameter.id);
        setSignature(scopes, edits, brick, { parts });
      }
      for (const declaration of declarations) edits.declare(declaration, undefined);
    });
  }

  /** That of the procedure which a brick defines. */
  signatureOf(id: string): Signature {
    return signatureOf(this.scopes, this.scopes.index.tree.need(id));
  }

  /** Why `setSignature` would refuse. `part` is the place of the parameter that is at fault. */
  checkSignature(id: string, update: SignatureUpdate): (NameRefusal & { readonly part?: number }) | undefined {
    return checkSignature(this.scopes, this.scopes.index.tree.need(id), update);
  }

  /** Changes a procedure's signature. Its calls keep their arguments, and one whose parameter goes is popped out. */
  setSignature(id: string, update: SignatureUpdate): void {
    this.edit((edits) => setSignature(this.scopes, edits, this.scopes.index.tree.need(id), update));
  }

  /** A call of the procedure that a brick defines or, given a parameter's id, a brick that stands for that. */
  templateFor(id: string, parameter?: string): BrickTemplate | undefined {
    const { tree } = this.scopes.index;
    const brick = tree.need(id);
    const types = brick.form.definition.procedure;
    const found = brick.parameters.find((each) => each.id === parameter);
    const getter = (found?.type === 'boolean' && types?.condition) || types?.parameter;
    const definition = tree.catalog.find((parameter === undefined ? types?.call : getter) ?? '');
    const name = parameter === undefined ? this.mentionsOf(id)[0]?.text : found?.name;
    const { spelling } = variantKeys(brick.variant);
    if (!definition || name === undefined) return undefined;
    const variant =
      parameter === undefined ? variantWith({ spelling }, partsOf(brick), numberedIn(definition)) : undefined;
    return { type: definition.type, ...(variant !== undefined && { variant }), fields: fieldsFor(definition, name) };
  }

  private mentionsOf(id: string): readonly Mention[] {
    const { index } = this.scopes;
    return index.mentionsOf(index.tree.need(id));
  }

  private nameOf(mention: Mention): Name {
    return this.scopes.nameOf(this.scopes.bindingOf(mention), mention.text);
  }

  private mentionsOfName(name: Name): Mention[] {
    const binding = this.scopes.find(name);
    return binding ? this.scopes.mentionsOf(binding) : [];
  }

  private need(name: Name): Binding {
    const binding = this.scopes.find(name);
    if (binding && (this.scopes.homeOf(binding) || this.scopes.mentionsOf(binding).length > 0)) return binding;
    throw new MasonryError('not-found', `There is no ${name.kind} ${quote(String(name.name))}.`);
  }
}
