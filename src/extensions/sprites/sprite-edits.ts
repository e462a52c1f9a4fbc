import type { Brick, Point, Program, Rect, Stack } from '../../editor/api.js';
import { castOf, itemsOf, keysOf, type Sprite } from './cast.js';
import { SPRITE_MENUS } from './menus.js';
import { newSprite, startingPlace } from './new-sprite.js';

const GAP = 80;
const FRAME = { width: 720, height: 480 };

/** Random, since the ids of a copy's variables are made from it and outlive the document. */
function newId(): string {
  return `sprite-${Math.random().toString(36).slice(2, 8)}`;
}

function spritesOf(program: Program): Sprite[] {
  return castOf(program).filter(({ isStage }) => !isStage);
}

/** As in Scratch, a name that is taken loses its digits and counts from 2. */
function freeName(program: Program, wanted: string): string {
  const taken = new Set(spritesOf(program).map(({ group }) => group.title));
  const stem = wanted.replace(/\d+$/, '');
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
  return name;
}

/** Level with the last frame, and to the right of all that are in the way. */
function freeCorner({ groups }: Program, { height }: Pick<Rect, 'height'>): Point {
  const { y } = groups.at(-1)!;
  const level = groups.filter((frame) => frame.y < y + height + GAP && y < frame.y + frame.height + GAP);
  return { x: Math.max(...level.map(({ x, width }) => x + width)) + GAP, y };
}

/** Adds a sprite with one costume, and returns the id of its group. */
export function addSprite(program: Program): string {
  const id = newId();
  const corner = freeCorner(program, FRAME);
  const sprite = { ...newSprite(spritesOf(program).length), origin: [corner.x, corner.y] };
  program.setGroup(id, { title: freeName(program, 'Sprite1'), ...corner, ...FRAME, data: { sprite } });
  return id;
}

/** In the order in which Scratch starts them: the file's, and then the newer ones. */
function scriptsOf(program: Program, { group, saved }: Sprite): Stack[] {
  const places = new Map(itemsOf(saved?.tops).map((top, index) => [itemsOf(top)[0], index]));
  const rank = ({ bricks }: Stack): number => places.get(bricks[0]!.id) ?? places.size;
  return program.stacks.filter((stack) => stack.group === group.id).sort((a, b) => rank(a) - rank(b));
}

/** Adds a copy of a sprite with variables, scripts and notes of its own, and returns the id of its group. */
export function duplicateSprite(program: Program, original: Sprite): string {
  const { group, saved, made } = original;
  const { width, height, shift = { x: 0, y: 0 } } = group;
  const id = newId();
  const corner = freeCorner(program, group);
  const offset = { x: corner.x - group.x, y: corner.y - group.y };
  const [left = 0, top = 0] = itemsOf((saved ?? made).origin).map(Number);
  const sprite = {
    ...(saved ? { like: group.id } : made),
    keys: { ...keysOf(made.keys), ...startingPlace(spritesOf(program).length) },
    origin: [left + shift.x + offset.x, top + shift.y + offset.y],
  };
  const scripts = scriptsOf(program, original);
  const ranks = new Map(scripts.map(({ bricks }, index) => [bricks[0]!.id, index]));
  const copy = program.extract(scripts.flatMap(({ bricks }) => bricks.map((brick) => brick.id)));
  const stacks = copy.stacks
    .map((stack) => ({ ...stack, group: id }))
    .sort((a, b) => ranks.get(a.bricks[0]!)! - ranks.get(b.bricks[0]!)!);
  // The writer finds a variable's start value by the id that it has in the sprite that this one is like.
  const declaredNames = program.names.declared
    .filter((name) => name.group === group.id)
    .map((name) => {
      const inFile = saved ? name.id : name.id?.slice(`${group.id}~`.length);
      return { ...name, group: id, ...(inFile !== undefined && { id: `${id}~${inFile}` }) };
    });
  program.transact(() => {
    program.setGroup(id, { title: freeName(program, group.title), ...corner, width, height, data: { sprite } });
    // A file can hold names that `declare` would refuse, such as a sprite's own beside a namesake for all.
    for (const name of declaredNames) program.names.adopt(name);
    program.insert({ ...copy, stacks, declaredNames: [] }, offset);
    for (const note of program.notes.filter((each) => each.group === group.id))
      program.setNote(`${id}:${note.id}`, { ...note, group: id, x: note.x + offset.x, y: note.y + offset.y });
  });
  return id;
}

/** Every menu that names a sprite, also one that a reporter covers. */
function menusNaming(program: Program, name: string): Brick[] {
  return program.ofTypes(SPRITE_MENUS.keys()).filter((brick) => brick.field(SPRITE_MENUS.get(brick.type)!) === name);
}

/** Renames a sprite and the menus that name it. */
export function renameSprite(program: Program, { group }: Sprite, title: string): void {
  program.transact(() => {
    program.setGroup(group.id, { ...group, title });
    for (const { id, type } of menusNaming(program, group.title)) program.setField(id, SPRITE_MENUS.get(type)!, title);
  });
}
