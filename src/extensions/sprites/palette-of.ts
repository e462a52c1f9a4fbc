import type { Definition, ExtensionContext, Part } from '../../editor/api.js';
import { tailorPalette } from '../shared/tailoring.js';
import { castOf, mediaNames } from './cast.js';

/** With all of Motion, what Scratch's palette leaves out for the stage. */
const SPRITE_ONLY: ReadonlySet<string> = new Set(
  `looks_sayforsecs looks_say looks_thinkforsecs looks_think looks_switchcostumeto looks_nextcostume looks_changesizeby
  looks_setsizeto looks_show looks_hide looks_gotofrontback looks_goforwardbackwardlayers looks_costumenumbername
  looks_size event_whenthisspriteclicked control_start_as_clone control_delete_this_clone sensing_touchingobject
  sensing_touchingcolor sensing_coloristouchingcolor sensing_distanceto sensing_setdragmode pen_stamp pen_penDown
  pen_penUp pen_setPenColorToColor pen_changePenColorParamBy pen_setPenColorParamTo pen_changePenSizeBy
  pen_setPenSizeTo`.split(/\s+/),
);
const STAGE_ONLY: ReadonlySet<string> = new Set(['looks_switchbackdroptoandwait', 'event_whenstageclicked']);

/** What the palette of one sprite depends on. */
interface Fitting {
  readonly isStage: boolean;
  /** By field, what a new brick names. */
  readonly defaults: Readonly<Record<string, string | undefined>>;
  /** The names of the variables and lists that only other sprites can see. */
  readonly foreign: readonly string[];
}

function fittingOf({ editor: { program, group } }: ExtensionContext): Fitting {
  const cast = castOf(program);
  const sprite = cast.find((each) => each.group.id === group.current);
  const isStage = sprite?.isStage ?? false;
  const stage = cast.find((each) => each.isStage);
  const defaults = {
    COSTUME: mediaNames(sprite, 'costumes')[0],
    SOUND_MENU: mediaNames(sprite, 'sounds')[0] ?? '',
    BACKDROP: mediaNames(stage, 'costumes')[0],
    CLONE_OPTION: isStage ? (cast.find((each) => !each.isStage)?.group.title ?? '') : undefined,
  };
  // A stored document's definitions can start with any sprite's variable.
  const setters = program.definitions.filter(({ type }) => type === 'data_setvariableto' || type === 'data_addtolist');
  const named = setters.flatMap(({ parts }) =>
    parts.map((part) => typeof part !== 'string' && 'field' in part && part.default),
  );
  const foreign = program.names.declared
    .filter((name) => name.group !== undefined && name.group !== group.current && named.includes(name.name))
    .map(({ name }) => name);
  return { isStage, defaults, foreign };
}

function fitPart(part: Part, { defaults, foreign }: Fitting): Part {
  if (typeof part === 'string') return part;
  if ('field' in part) {
    const isForeign = /^(VARIABLE|LIST)$/.test(part.field) && foreign.some((name) => name === part.default);
    if (isForeign) return { ...part, default: part.field === 'LIST' ? 'my list' : 'my variable' };
    return part.field === 'BACKDROP' && defaults.BACKDROP ? { ...part, default: defaults.BACKDROP } : part;
  }
  if (!('arg' in part) || !part.shadow || !Object.hasOwn(defaults, part.arg)) return part;
  const value = defaults[part.arg];
  return value === undefined ? part : { ...part, shadow: { ...part.shadow, fields: { [part.arg]: value } } };
}

function fit(definition: Definition, fitting: Fitting): Definition {
  const { type, hidden, variant } = definition;
  if (hidden || variant !== undefined) return definition;
  const isOut = fitting.isStage ? type.startsWith('motion_') || SPRITE_ONLY.has(type) : STAGE_ONLY.has(type);
  if (isOut) return { ...definition, hidden: true };
  const parts = definition.parts.map((part) => fitPart(part, fitting));
  return parts.every((part, index) => part === definition.parts[index]) ? definition : { ...definition, parts };
}

/** Keeps the palette to what the current sprite can use, with its own costumes and sounds in the bricks. */
export function followInPalette(context: ExtensionContext): void {
  let fitting = fittingOf(context);
  let fitted = new WeakMap<Definition, Definition>();
  const follow = (): void => {
    const now = fittingOf(context);
    if (JSON.stringify(now) === JSON.stringify(fitting)) return;
    fitting = now;
    fitted = new WeakMap();
    context.refreshPalette();
  };
  context.on('group', follow);
  context.on('change', ({ origin, changes }) => {
    if (origin === 'load' || changes.some(({ type }) => type === 'document')) follow();
  });
  tailorPalette(context, (definition) => {
    if (!fitted.has(definition)) fitted.set(definition, fit(definition, fitting));
    return fitted.get(definition)!;
  });
}
