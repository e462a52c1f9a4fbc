import { createEditor, standardExtensions, type Brick } from 'pixi-masonry';
import { flower } from '../turtle/programs.js';

const editor = await createEditor(document.querySelector('main')!, { extensions: [] });
// Unlike `createEditor`, `add` waits for extensions however slow the network is.
await editor.extensions.add(standardExtensions);
const { program } = editor;
const original = flower();
await editor.open(original);

const first = (type: string): Brick => [...program.walk()].find((brick) => brick.type === `turtle.${type}`)!;
program.setField(first('sum').id, 'op', '+');
program.delete(first('print').id);
program.connect(first('change').id, { after: first('set').id }, { alone: true });
program.connect(program.create('turtle.move').id, { after: first('do').id });

// Edit on, and the marks keep up.
await editor.commands.run('compare', original);
