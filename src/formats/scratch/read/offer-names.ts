import type { Definition, FieldOption, FieldPart, Part } from '../../../model/definition.js';
import type { JsonObject } from '../../../model/json.js';
import { objectOf } from '../kept.js';
import { NAME_FIELDS, type NameKind, type Names } from '../names.js';

/** The menus that list the sprites after their fixed choices. */
const SPRITE_MENUS: readonly string[] = [
  'motion_goto_menu',
  'motion_glideto_menu',
  'motion_pointtowards_menu',
  'event_touchingobjectmenu',
  'control_create_clone_of_menu',
  'sensing_touchingobjectmenu',
  'sensing_distancetomenu',
  'sensing_of_object_menu',
];

function namesOf(things: unknown): string[] {
  const names = Array.isArray(things) ? things.map((thing) => objectOf(thing).name) : [];
  return [...new Set(names.filter((name) => typeof name === 'string'))];
}

/** Puts a project's own names among the options of Scratch's definitions. */
export class Offers {
  private readonly byField: ReadonlyMap<string, string[]>;
  /** By field, the names that every sprite can see. */
  private readonly shared: ReadonlyMap<string, string[]>;
  private readonly sprites: string[];
  private readonly backdrops: string[];
  /** By the opcode of their menu, the costumes and sounds of all targets. */
  private readonly media: ReadonlyMap<string, string[]>;

  constructor(names: Names, targets: readonly JsonObject[]) {
    this.byField = new Map(Array.from(NAME_FIELDS, ([field, kind]) => [field, names.list(kind)]));
    const stage = Math.max(
      0,
      targets.findIndex(({ isStage }) => isStage === true),
    );
    const forAll = (kind: NameKind): string[] =>
      names.list(kind).filter((name) => kind === 'broadcasts' || names.find(stage, kind, name) !== undefined);
    this.shared = new Map(Array.from(NAME_FIELDS, ([field, kind]) => [field, forAll(kind)]));
    this.media = new Map([
      ['looks_costume', namesOf(targets.flatMap(({ costumes }) => costumes))],
      ['sound_sounds_menu', namesOf(targets.flatMap(({ sounds }) => sounds))],
    ]);
    this.sprites = namesOf(targets.filter(({ isStage }) => isStage !== true));
    this.backdrops = namesOf(targets.find(({ isStage }) => isStage === true)?.costumes);
  }

  /** The variables, lists or messages that a field of this name can hold. */
  namesFor(field: string): readonly string[] {
    return this.byField.get(field) ?? [];
  }

  /** A copy of the definition, in which each field that names something offers what the project has. */
  addTo(definition: Definition): Definition {
    const parts = definition.parts.map((part): Part => {
      if (typeof part === 'string') return part;
      if ('field' in part) return this.fillField(definition.type, part);
      // Without a value of its own, the shadow starts with the project's first message.
      const isMessage = 'arg' in part && part.shadow?.type === 'event_broadcast_menu';
      return isMessage ? { ...part, shadow: { type: 'event_broadcast_menu' } } : part;
    });
    return { ...definition, parts };
  }

  private fillField(opcode: string, part: FieldPart): FieldPart {
    const offer = (options: readonly FieldOption[]): FieldPart =>
      options.length === 0 || part.input === 'label' ? part : { ...part, input: 'options', options };
    if (SPRITE_MENUS.includes(opcode)) return offer([...(part.options ?? []), ...this.sprites]);
    if (this.media.has(opcode)) return offer(this.media.get(opcode)!);
    if (part.field === 'BACKDROP' && this.backdrops.length > 0) {
      const steps = opcode === 'looks_backdrops' ? ['next backdrop', 'previous backdrop', 'random backdrop'] : [];
      return offer([...new Set([...this.backdrops, ...steps])]);
    }
    const names = this.shared.get(part.field) ?? [];
    // It is drawn as a menu before the project has a message, too.
    if (names.length === 0 && opcode === 'event_broadcast_menu') return offer([String(part.default)]);
    return names.length === 0 ? part : { ...offer(names), default: names[0] };
  }
}
