import type { Editor } from 'pixi-masonry';

/** Fills an editor that has the gallery's definitions. */
export function show(editor: Editor): void {
  const { program } = editor;
  const make = (type: string, label?: string): string =>
    program.create(type, label ? { id: label, fields: { label } } : {}).id;
  const put = (parent: string, slot: string, child: string): string => {
    program.connect(child, { parent, slot });
    return parent;
  };
  const stack = (x: number, y: number, ...ids: string[]): void => {
    program.move(ids[0]!, { x, y });
    ids.slice(1).forEach((id, index) => program.connect(id, { after: ids[index]! }));
  };

  // No nesting, some, and deep.
  stack(20, 20, make('hat'), make('plain'), make('inline'), make('cap'));
  const folded = put(make('repeat'), 'do', make('plain'));
  program.update(folded, { folded: true });
  stack(20, 200, put(put(make('if'), 'test', make('hexagon')), 'then', make('plain')), folded, make('forever'));
  stack(
    250,
    300,
    [1, 2, 3, 4].reduce((inner) => put(make('repeat'), 'do', inner), make('plain')),
  );

  // Missing arguments, chained ones, and shadows.
  const list = make('list');
  program.setCount(list, 'item', 2);
  const chained = put(make('negate'), 'a', put(make('negate'), 'a', make('number')));
  stack(
    250,
    20,
    make('side'),
    put(put(make('side'), 'x', chained), 'y', list),
    put(make('inline'), 'time', make('round')),
  );

  stack(560, 20, make('labels'), make('scripts'), make('text'), make('numbers'), make('choices'));

  const states = ['selected', 'executing', 'highlighted', 'disabled', 'commented', 'hover or drag me'];
  states.forEach((state, index) =>
    stack(560 + 170 * (index % 2), 290 + 52 * Math.floor(index / 2), make('plain', state)),
  );
  stack(560, 450, make('plain', 'the next is hidden'), make('plain', 'hidden'));
  stack(730, 450, put(make('negate'), 'a', make('number')));
  program.update('disabled', { disabled: true });
  program.update('commented', { comment: 'A comment' });
  program.insert({
    format: 'masonry',
    version: 1,
    stacks: [{ x: 730, y: 502, bricks: ['u'] }],
    bricks: [{ id: 'u', type: 'unknown type' }],
  });

  // Rows, buttons, pictures in a menu, a part that depends on a menu, and a procedure.
  stack(20, 500, put(make('rows'), 'a', make('two rows')));
  const procedure = make('define');
  program.names.setSignature(procedure, { parts: [{ name: 'size' }, { name: 'turn' }] });
  const { type, ...call } = program.names.templateFor(procedure)!;
  stack(340, 560, put(put(procedure, 'do', program.create(type, call).id), 'do', make('menus')));

  // Fields that draw themselves.
  stack(620, 580, make('widgets'), make('lights'));

  // Undo must not take the gallery apart.
  program.clearHistory();
  editor.selection.set(['selected']);
  for (const state of ['executing', 'highlighted', 'hidden'] as const) editor.mark(state, [state]);
}
