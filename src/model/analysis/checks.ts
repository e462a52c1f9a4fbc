import type { BrickNode, StackList } from '../brick.js';
import { itemsOf, keysOf } from '../languages/language.js';
import type { Mention } from '../names/mentions.js';
import type { Entry } from '../names/name-index.js';
import { isUnique } from '../names/name.js';
import type { Binding, Home, Scopes } from '../names/scopes.js';
import type { Program } from '../program.js';
import { walkShown } from '../walk.js';
import { Copies } from './check-copies.js';
import { dialectOf, type Dialect } from './check-dialects.js';
import type { Finding, RuleId } from './check-rules.js';
import { HiddenUsage } from './check-usage.js';

/** Findings, with an `undefined` wherever the caller may pause. */
export type Findings = Generator<Finding | undefined, void, undefined>;

/** Bricks or names between two chances to pause. */
const STEP = 200;

const NOT_FOUND: Readonly<Record<string, RuleId>> = {
  procedure: 'undefined-procedure',
  parameter: 'parameter-out-of-scope',
};

/** A mention, in a brick that is switched on, which can be judged only once all others are known. */
interface Suspect {
  readonly mention: Mention;
  readonly binding: Binding;
  readonly home: Home | undefined;
}

function finding(rule: RuleId, { brick, text }: Mention): Finding {
  return { rule, brick: brick.id, name: text };
}

/** One pass over the bricks, which notes what each name is used for, and then one over the suspects. */
class Survey {
  private readonly dialect: Dialect;
  private readonly hidden: HiddenUsage;
  private readonly copies: Copies;
  private readonly used = new Set<Home>();
  /** The messages that have a receiver. */
  private readonly received = new Set<Home>();
  /** How many unique definitions, of those that are switched on, each name has. */
  private readonly definitions = new Map<Home, number>();
  private readonly suspects: Suspect[] = [];
  /** Parameters that are variables of a wider scope, as Blockly's are, and that their own stack does not mention. */
  private readonly idleParameters: Mention[] = [];
  private steps = 0;

  constructor(private readonly scopes: Scopes) {
    this.dialect = dialectOf(scopes.index.tree);
    this.hidden = new HiddenUsage(scopes.index.tree, this.dialect);
    this.copies = new Copies(this.dialect);
  }

  *run(): Findings {
    const { tree } = this.scopes.index;
    for (const stack of [...tree.stacks].sort((a, b) => a.order - b.order)) yield* this.read(stack);
    for (const suspect of this.suspects) {
      if (this.isDue()) yield;
      for (const rule of this.rulesBrokenBy(suspect)) if (rule) yield finding(rule, suspect.mention);
    }
    for (const mention of this.idleParameters)
      if (!this.hidden.mayUse(mention.role.kind, mention.text)) yield finding('unused-parameter', mention);
    yield* this.unusedVariables();
  }

  private isDue(): boolean {
    return ++this.steps % STEP === 0;
  }

  private *read(stack: StackList): Findings {
    const { dialect, scopes } = this;
    const top = stack.bricks[0]!;
    const off = new Set<BrickNode | undefined>();
    const parameters = new Map<Entry, Mention>();
    for (const brick of walkShown(stack.bricks)) {
      if (this.isDue()) yield;
      // A brick that is switched off still counts as a use, since it may be switched on again.
      const isOff = brick.disabled || (off.size > 0 && off.has(brick.parent));
      if (isOff) off.add(brick);
      this.copies.add(brick);
      for (const mention of this.hidden.read(brick, scopes.index.mentionsOf(brick))) {
        const binding = scopes.bindingOf(mention);
        this.note(mention, binding, isOff);
        if (!mention.parameter) parameters.delete(binding.entry);
        else if (!isOff && mention.role.kind !== 'parameter') parameters.set(binding.entry, mention);
      }
    }
    for (const mention of parameters.values())
      if (!scopes.index.language.isFixed?.(mention.brick, mention.role.kind)) this.idleParameters.push(mention);
    const isCopy = yield* pausing(this.copies.end(stack));
    if (top.disabled || top.shadow) return;
    const { definition, known } = top.form;
    const isDefinition = definition.symbols?.some(isUnique) === true;
    if (known && definition.top !== false && !isDefinition && dialect.isLoose(top))
      yield { rule: 'loose-stack', brick: top.id };
    if (isCopy && !isDefinition && !dialect.mayRepeat?.(top)) yield { rule: 'duplicate-stack', brick: top.id };
  }

  private note(mention: Mention, binding: Binding, isOff: boolean): void {
    const { role, soft, reach } = mention;
    // The name in a covered literal waits for the day that it is uncovered.
    if (soft && !reach) return;
    const home = this.scopes.homeOf(binding);
    const isMessage = role.kind === 'message';
    const isDefinition = isUnique(role);
    if (home && isMessage && role.defines) this.received.add(home);
    else if (home && (!isDefinition || role.kind === 'variable' || role.kind === 'list')) this.used.add(home);
    if (isOff || soft) return;
    if (home && isDefinition) this.definitions.set(home, (this.definitions.get(home) ?? 0) + 1);
    if (!home || isMessage || isDefinition) this.suspects.push({ mention, binding, home });
  }

  private rulesBrokenBy({ mention, binding, home }: Suspect): (RuleId | false | undefined)[] {
    const { hidden, dialect } = this;
    const { role, text } = mention;
    const { kind } = role;
    if (dialect.isGuessed?.(mention)) return [];
    if (!home) return [this.whyMissing(mention, binding)];
    const isUnused = !this.used.has(home) && !hidden.mayUse(kind, text);
    const isDuplicate = isUnique(role) && this.definitions.get(home)! > 1;
    const duplicate = isDuplicate && (kind === 'procedure' ? 'duplicate-procedure' : 'duplicate-name');
    if (kind === 'procedure') return [duplicate, isUnused && 'unused-procedure'];
    if (kind === 'parameter') return [duplicate, isUnused && 'unused-parameter'];
    if (kind !== 'message') return [duplicate];
    if (role.defines) return [duplicate, isUnused && !dialect.isSentOutside?.(text) && 'message-never-sent'];
    const isReceived = this.received.has(home) || hidden.mayDefine(kind, text) || dialect.isReceivedOutside;
    return [!isReceived && 'message-never-received'];
  }

  private whyMissing({ role: { kind }, text }: Mention, { entry }: Binding): RuleId | undefined {
    if (this.scopes.index.language.isBuiltIn?.(kind, text) || this.hidden.mayDefine(kind, text)) return undefined;
    if (Object.hasOwn(NOT_FOUND, kind)) return NOT_FOUND[kind];
    return this.scopes.homesOf(entry).size > 0 ? 'name-out-of-scope' : 'undefined-name';
  }

  private *unusedVariables(): Findings {
    const { scopes, hidden, dialect } = this;
    const { header, declarations } = scopes.index.tree;
    const titles = new Map(itemsOf(header.groups).map((group) => [keysOf(group).id, keysOf(group).title]));
    for (const declaration of declarations.all) {
      if (this.isDue()) yield;
      const { kind, name, id } = declaration;
      if (kind !== 'variable' && kind !== 'list') continue;
      const home = scopes.homeOf({ entry: scopes.index.find(kind, name)!, scope: scopes.scopeOfName(declaration) })!;
      if (this.used.has(home) || hidden.mayUse(kind, name) || hidden.computedDefinitions.has(kind)) continue;
      if (hidden.ids.has(id) || hidden.holds(id) || dialect.isUsedOutside?.(declaration)) continue;
      const group = titles.get(declaration.group);
      yield { rule: 'unused-variable', name, ...(typeof group === 'string' && { group }) };
    }
  }
}

function* pausing<T>(work: Generator<unknown, T, undefined>): Generator<undefined, T, undefined> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield;
  }
}

/**
 * Finds unused, undefined and duplicate things, messages that lack one end, and loose stacks. Where a program leaves
 * it open whether a rule is broken, nothing is reported. A caller that pauses must stop if the program changes.
 */
export function* findProblems(program: Program): Findings {
  const { scopes } = program.transactions;
  yield* pausing(scopes.index.build());
  yield* new Survey(scopes).run();
}

/** Whether some brick works out a name of this kind when the program runs, where no renaming can follow. */
export function computesNames(program: Program, kind: string): boolean {
  const { index } = program.transactions.scopes;
  const takesArgument = (role: { kind: string; arg?: string }): boolean => role.kind === kind && role.arg !== undefined;
  if (!program.definitions.some(({ symbols }) => symbols?.some(takesArgument))) return false;
  const hidden = new HiddenUsage(index.tree, dialectOf(index.tree));
  for (const brick of index.tree.byId.values())
    if (brick.form.definition.symbols?.some(takesArgument)) hidden.read(brick, index.mentionsOf(brick));
  return hidden.computedUses.has(kind) || hidden.computedDefinitions.has(kind);
}
