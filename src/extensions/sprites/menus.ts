import type { Brick, ExtensionContext, FieldOption, Program } from '../../editor/api.js';
import { castOf, mediaNames, type Sprite } from './cast.js';

/** By type, the field of each menu that names a sprite. */
export const SPRITE_MENUS: ReadonlyMap<string, string> = new Map([
  ['motion_goto_menu', 'TO'],
  ['motion_glideto_menu', 'TO'],
  ['motion_pointtowards_menu', 'TOWARDS'],
  ['event_touchingobjectmenu', 'TOUCHINGOBJECTMENU'],
  ['sensing_touchingobjectmenu', 'TOUCHINGOBJECTMENU'],
  ['sensing_distancetomenu', 'DISTANCETOMENU'],
  ['sensing_of_object_menu', 'OBJECT'],
  ['control_create_clone_of_menu', 'CLONE_OPTION'],
]);

const STAGE_PROPERTIES = ['backdrop #', 'backdrop name', 'volume'];
const SPRITE_PROPERTIES = ['x position', 'y position', 'direction', 'costume #', 'costume name', 'size', 'volume'];

/** The choices that are no sprite, such as the edge. Only they have a label apart from their value. */
function fixedChoices({ items }: Brick, owner: Sprite | undefined): FieldOption[] {
  const options = items.find((item) => item.kind === 'field')?.options ?? [];
  return options.filter((option) => typeof option !== 'string' && !(owner?.isStage && option.value === '_myself_'));
}

/** What `… of sprite` can read. While a reporter covers the menu of sprites, Scratch offers the stage's. */
function propertiesOf(program: Program, cast: readonly Sprite[], brick: Brick): string[] {
  const menu = brick.arg('OBJECT');
  const object = menu?.shadow ? menu.field('OBJECT') : '_stage_';
  const sprite = cast.find(({ group, isStage }) => !isStage && group.title === object);
  if (!sprite && object !== '_stage_') return SPRITE_PROPERTIES;
  const variables = program.names.declared.filter(
    ({ kind, group }) => kind === 'variable' && group === sprite?.group.id,
  );
  const names = variables.map(({ name }) => name).sort();
  return [...new Set([...(sprite ? SPRITE_PROPERTIES : STAGE_PROPERTIES), ...names])];
}

/** Fills the menus of costumes, sounds, sprites and properties from the sprite that a brick is in. */
export function addMenus(context: ExtensionContext): void {
  const { program, group } = context.editor;
  let known = { groups: program.groups, cast: castOf(program) };
  const cast = (): Sprite[] => {
    if (known.groups !== program.groups) known = { groups: program.groups, cast: castOf(program) };
    return known.cast;
  };
  const add = (type: string, field: string, choices: (brick: Brick, owner?: Sprite) => FieldOption[]): void => {
    const options = (brick: Brick): FieldOption[] => {
      const id = brick.stack.group ?? group.current;
      const owner = cast().find((sprite) => sprite.group.id === id);
      return choices(brick, owner);
    };
    // Only a fixed choice has a text of its own, so drawing a brick lists no others.
    const text = (value: unknown): string | undefined =>
      typeof value === 'string' && !/^_.*_$/.test(value) ? value : undefined;
    context.addFieldRule({ type, field, options, text });
  };
  const others = (owner: Sprite | undefined): string[] =>
    cast().flatMap((sprite) => (sprite === owner || sprite.isStage ? [] : [sprite.group.title]));

  for (const [type, field] of SPRITE_MENUS)
    add(type, field, (brick, owner) => [...fixedChoices(brick, owner), ...others(owner)]);
  add('looks_costume', 'COSTUME', (_, owner) => mediaNames(owner, 'costumes'));
  add('sound_sounds_menu', 'SOUND_MENU', (_, owner) => mediaNames(owner, 'sounds'));
  add('sensing_of', 'PROPERTY', (brick) => propertiesOf(program, cast(), brick));
}
