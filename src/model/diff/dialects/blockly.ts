import type { Field } from '../../brick-types.js';
import type { BrickList, BrickNode, StackList } from '../../brick.js';
import type { Note } from '../../document.js';
import { groupFor } from '../../groups.js';
import { isObject, type Json, type JsonObject, lookUp } from '../../json.js';
import { itemsOf, keysOf } from '../../languages/language.js';
import { blocklyVariablesNow } from '../../languages/saved-names.js';
import type { Declaration } from '../../names/name.js';
import type { Program } from '../../program.js';
import { BlocklyStates, isSwitchedOff, keptOf, savesCounts } from './blockly-state.js';
import { BlocklyVariables } from './blockly-variables.js';
import { Dialect, type Facts, PLACEMENT, type Thing, without } from './dialect.js';
import { aroundWorkspaces } from './xml-around.js';
import { xmlKeys } from './xml-keys.js';

const NOTHING: JsonObject = {};

/** The workspace of a file, or of one screen of an app. */
interface Screen {
  readonly variables: BlocklyVariables;
  /** All that is neither a block, a comment nor a variable. */
  readonly rest: JsonObject;
}

function screenOf(
  { file, path, moves, types, origin, group, title, screens, ...unknown }: JsonObject,
  names: readonly Declaration[],
): Screen {
  const steps = itemsOf(path).map(String);
  const holders: Json[] = [file ?? {}];
  for (const step of steps) holders.push((holders.at(-1) as JsonObject)[step] ?? {});
  const { variables: saved, workspaceComments, blocks, ...keys } = keysOf(holders.pop());
  const variables = new BlocklyVariables(blocklyVariablesNow(saved, group as string | undefined, names).entries);
  const usual = keysOf(blocks).languageVersion === 0 ? ['blocks', 'languageVersion'] : ['blocks'];
  let rest = keysOf(variables.withoutIds({ ...keys, blocks: without(blocks, usual) }));
  for (const step of steps.reverse()) rest = { ...(holders.pop() as JsonObject), [step]: rest };
  return { variables, rest: { ...rest, source: without({ ...unknown, own: rest.source }, []) } };
}

/** Whether a field still shows the name that stands in for its saved value, such as `(image)`. */
function standsFor(value: Json, saved: Json | undefined): boolean {
  const name = typeof value === 'string' ? /^\(([\w.]+)\)$/.exec(value)?.[1] : undefined;
  if (name === undefined || saved === undefined) return false;
  if (typeof saved !== 'string') return name === 'data';
  if (saved.length < 100) return false;
  return saved.includes('`') ? saved.includes(`${name === 'image' ? 'img' : name}\``) : name === 'data';
}

/** Blockly, as `formats/blockly` writes it. */
export class BlocklyDialect extends Dialect {
  /** By group. A file of one workspace has no groups. */
  private readonly screens = new Map<string | undefined, Screen>();
  private readonly states = new BlocklyStates();

  /** `asText` is for a comparison with XML, in which a number and its text are saved alike. */
  constructor(
    program: Program,
    private readonly asText: boolean,
  ) {
    super(program);
    const kept = keptOf(this.source.data);
    const names = program.tree.declarations.all;
    this.screens.set(undefined, screenOf(kept, kept.screens ? [] : names));
    for (const screen of itemsOf(kept.screens).map(keysOf))
      this.screens.set(String(screen.group), screenOf(screen, names));
  }

  override groupOf(stack: StackList): string | undefined {
    const { group } = stack;
    return group !== undefined && this.screens.has(group) ? group : groupFor(this.program.groups, stack);
  }

  override slotName({ parent, name, shadow }: BrickList): string | undefined {
    return shadow && isSwitchedOff(parent!, name) ? undefined : this.states.nameOf(parent!, name);
  }

  override tell(brick: BrickNode, facts: Facts, group: string | undefined): void {
    const { data } = brick;
    const { variables } = this.screens.get(group) ?? this.screens.get(undefined)!;
    const kept = data === undefined ? NOTHING : keptOf(data);
    for (const field of brick.form.fields.values())
      facts.field(this.states.nameOf(brick, field.name), this.savedField(brick, field, kept, variables));
    if (savesCounts(brick)) this.tellCounts(brick, facts);
    this.states.tell(brick, facts, variables);
    if (data === undefined) return;

    const { fields, absent, unshown, inputs, next, icons, extraState, disabledReasons, ...rest } = kept;
    const keys = typeof data === 'string' ? { data } : rest;
    facts.state('block', without(keys, ['enabled', 'disabled']));
    if (typeof data !== 'string') facts.state('data', without(data, ['blockly', 'xml']));
    facts.state('next', variables.withoutIds(next));
    facts.state('icons', without(icons, ['comment']));
    if (brick.comment !== undefined) facts.state('bubble', without(keysOf(icons).comment, PLACEMENT));
    const reasons = itemsOf(disabledReasons).join();
    if (brick.disabled && reasons !== '' && reasons !== 'MANUALLY_DISABLED') facts.state('disabledReasons', reasons);
    // Those that have a name only repeat a procedure's signature, and saving keeps them in step.
    facts.field('', keysOf(unshown)['']);
    for (const [name, value] of Object.entries(keysOf(inputs)))
      facts.state(`inputs.${this.states.nameOf(brick, name)}`, without(value, []));
  }

  protected override noteOf(note: Note): Thing {
    const { data, ...rest } = note;
    const foreign = without(data, ['blockly', 'xml']);
    const thing = super.noteOf({ ...keptOf(data), ...rest, ...(foreign !== undefined && { data: foreign }) });
    return { ...thing, group: groupFor(this.program.groups, note, note.group) };
  }

  protected override ownThings(): Thing[] {
    const things = this.groupThings();
    things.push({ subject: 'data', name: 'source', value: without(this.source.data, ['blockly', 'xml']) ?? {} });
    for (const value of aroundWorkspaces(keysOf(this.source.data).xml))
      things.push({ subject: 'data', name: 'xml', value });
    for (const [group, { variables, rest }] of this.screens) {
      things.push({ subject: 'data', name: '', group, value: rest });
      for (const { id, name, type, ...keys } of variables.entries)
        things.push({ subject: 'variable', name: String(name), group, value: { ...keys, type: type || undefined } });
    }
    return things;
  }

  private savedField(brick: BrickNode, field: Field, kept: JsonObject, variables: BlocklyVariables): Json | undefined {
    const { name } = field;
    let value = lookUp(brick.fields, name);
    if (value === undefined && !itemsOf(kept.absent).includes(name)) value = field.default;
    if (value === undefined) return undefined;
    const saved = kept.fields === undefined ? undefined : lookUp(keysOf(kept.fields), name);
    const { symbols, blockly } = brick.form.definition as typeof brick.form.definition & { blockly?: JsonObject };
    const refers = variables.isReference(saved) && !isObject(value);
    // A variable that the file lacks shows its id, and is not declared.
    const lost = !refers && saved !== undefined && (keysOf(saved).id ?? saved) === value;
    if (refers || (!lost && symbols?.some((symbol) => symbol.kind === 'variable' && symbol.field === name)))
      return variables.use(String(value), saved, lookUp(keysOf(blockly?.variableTypes), name) as string | undefined);

    const standsIn = standsFor(value, saved);
    const element = typeof saved === 'string' && saved.startsWith('<field') && saved !== value && xmlKeys(saved);
    if (element) return standsIn ? element : { ...element, '#text': String(value) };
    if (standsIn) return saved;
    // The reader takes these for what their field holds, however they were saved.
    const numeric = field.input === 'number' || field.input === 'slider';
    if (numeric && typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value)))
      value = Number(value);
    if (!this.asText || typeof value === 'object') return value;
    return typeof value === 'boolean' ? String(value).toUpperCase() : String(value);
  }
}
