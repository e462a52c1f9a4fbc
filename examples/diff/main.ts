import { createEditor, type Brick } from 'pixi-masonry';
import { flower } from '../turtle/flower.js';

const editor = await createEditor(document.querySelector('main')!);
const { program } = editor;
await editor.open(flower());

const first = (type: string): Brick => [...program.walk()].find((brick) => brick.type === type)!;
program.setField(first('play').id, 'note', 'la');
program.delete(first('print').id);
program.connect(first('pen').id, { after: first('start').id }, { alone: true });
program.connect(program.create('move').id, { after: first('do').id });

// Each call of flower() makes new ids, so the two versions share none. Edit on, and the marks keep up.
await editor.commands.run('compare', flower());
