import type { MasonryDocument } from 'pixi-masonry';
import { Program } from 'pixi-masonry/core';
import { definitions, PREFIX } from './language.js';

/** A program with no bricks. It carries its language, so it opens in an editor that has never heard of turtles. */
export function blank(title = 'Turtle program'): MasonryDocument {
  return { format: 'masonry', version: 1, title, definitions, stacks: [], bricks: [] };
}

/** Fourteen petals, to a scale in thirds. Its two stacks are side by side or, for a narrow window, in a `column`. */
export function flower(layout: 'row' | 'column' = 'row'): MasonryDocument {
  const program = new Program();
  program.load(blank('The singing flower'));

  /** A number or text fills a field or an argument's shadow. Bricks, given as a list of ids, go into their slot. */
  function fill(id: string, parts: Record<string, number | string | string[]>): string {
    for (const [name, part] of Object.entries(parts)) {
      const shadow = program.get(id)!.arg(name);
      if (Array.isArray(part)) for (const each of part.toReversed()) program.connect(each, { parent: id, slot: name });
      else if (shadow) program.setField(shadow.id, 'value', part);
      else program.setField(id, name, part);
    }
    return id;
  }
  const make = (type: string, parts = {}): string => fill(program.create(PREFIX + type).id, parts);
  const note = (): string[] => [make('get', { name: 'note' })];
  const parameter = (name: string): string[] => [make('parameter', { name })];

  const petal = make('to', { name: 'petal' });
  program.names.setSignature(petal, { parts: [{ name: 'size' }, { name: 'pitch' }] });
  fill(petal, {
    body: [
      make('hue', { hue: [make('sum', { a: parameter('pitch'), op: '×', b: 45 })] }),
      make('play', { note: parameter('pitch'), seconds: 0.1 }),
      make('repeat', {
        times: 2,
        body: [make('arc', { angle: 60, radius: parameter('size') }), make('turn', { angle: 120 })],
      }),
      make('turn', { angle: [make('sum', { a: 360, op: '÷', b: 14 })] }),
    ],
  });
  program.move(petal, layout === 'row' ? { x: 410, y: 24 } : { x: 24, y: 340 });

  function call(size: number, pitch: string[]): string {
    const { type, ...template } = program.names.templateFor(petal)!;
    const { id, parameters } = program.create(type, template);
    return fill(id, { [parameters[0]!.id]: size, [parameters[1]!.id]: pitch });
  }
  program.names.declare({ kind: 'variable', name: 'note' });
  const verse = [call(150, note()), call(100, [make('sum', { a: note(), b: 2 })]), make('change', { name: 'note' })];
  const script = [
    make('set', { name: 'note', value: 1 }),
    make('repeat', { times: 7, body: verse }),
    make('play', { note: note(), seconds: 1 }),
    make('print', { value: 'For you!' }),
  ];
  const start = program.create('turtle.start', { x: 24, y: 24 }).id;
  for (const id of script.toReversed()) program.connect(id, { after: start });
  return program.toJSON();
}
