import type { Definition } from '../../../model/definition.js';
import { DOCUMENT_VERSION, type BrickRecord, type MasonryDocument } from '../../../model/document.js';
import { defineBlock } from '../blocks/define-block.js';
import { KNOWN_SHAPES, SPACER_SHAPES } from '../blocks/known-shapes.js';
import { valueField } from '../blocks/value-fields.js';
import type { Recipe } from './recipe.js';

/** A stack of the recipes' bricks. `resolve` gives the text that a recipe's stands for. */
export function buildDocument(recipes: readonly Recipe[], resolve: (text: string) => string): MasonryDocument {
  const definitions = new Map<string, Definition>();
  const bricks: BrickRecord[] = [];
  const add = ({ type, value, args, body }: Recipe): string => {
    const shape = KNOWN_SHAPES.get(type) ?? SPACER_SHAPES.get(type)!;
    definitions.set(type, defineBlock(type, undefined, shape, valueField(type)));
    // An id of digits alone would tell the writer that the brick came from a file.
    const brick: BrickRecord = { id: `new${bricks.length}`, type };
    bricks.push(brick);
    if (value !== undefined) brick.fields = { value: typeof value === 'string' ? resolve(value) : value };
    if (args.length > 0) brick.args = Object.fromEntries(args.map((arg, index) => [`arg${index + 1}`, add(arg)]));
    if (body.length > 0) brick.nests = { nest1: body.map(add) };
    // Music Blocks keeps a sample's name, sound, pitch and octave here.
    if (type === 'customsample') brick.data = { payload: { value: ['', '', 'do', 4] } };
    return brick.id;
  };
  const stacks = [{ x: 0, y: 0, bricks: recipes.map(add) }];
  const source = { format: 'musicblocks' };
  return {
    format: 'masonry',
    version: DOCUMENT_VERSION,
    source,
    definitions: [...definitions.values()],
    stacks,
    bricks,
  };
}
