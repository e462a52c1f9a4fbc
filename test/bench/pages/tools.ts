import { diffPrograms, Program, type Editor } from 'pixi-masonry';
import { nextPresentation } from './clock.js';

const EDITS = 100;

/** Until the count shows and the marks are drawn. */
export async function timeSearch(editor: Editor, query: string): Promise<number> {
  const start = performance.now();
  await editor.commands.run('search', query);
  await editor.settled();
  const time = performance.now() - start;
  const shown = document.querySelector('.masonry')!.shadowRoot!.querySelector('.search output')!.textContent;
  let expected = 0;
  for (const brick of editor.program.walk())
    expected += Number(
      brick.items.some((item) => item.kind === 'field' && String(brick.field(item.name)).includes(query)),
    );
  if (Number(shown.replace(/\D/g, '')) !== expected) throw new Error(`The search says "${shown}", not ${expected}.`);
  return time;
}

/** Until the atlas is on screen, or has gone. */
export async function showAtlas(editor: Editor, wanted: boolean): Promise<number> {
  const start = performance.now();
  await editor.commands.run('atlas', wanted);
  const time = (await nextPresentation()) - start;
  const cell = document.querySelector('.masonry')!.shadowRoot!.querySelector('.atlas [role=option]');
  if (wanted && !cell) throw new Error('The atlas has no cells.');
  return time;
}

/** Compares the program with an edited copy in which every id differs. Making the copy is off the clock. */
export function timeDiff(program: Program): number {
  const copy = new Program();
  copy.insert(program.toJSON());
  const leaves = [...copy.walk()].filter(({ type }) => type === 'stamp');
  for (let edit = 0; edit < EDITS; edit++) {
    const { id } = leaves[Math.floor(((edit + 0.5) * leaves.length) / EDITS)]!;
    if (edit % 3 === 0) copy.setField(id, 'name', `changed ${edit}`);
    else if (edit % 3 === 1) copy.delete(id);
    else copy.connect(copy.create('say').id, { after: id });
  }
  const start = performance.now();
  const { changed, removed, added, moved } = diffPrograms(program, copy);
  const time = performance.now() - start;
  const found = [changed, removed, added, moved].map(({ length }) => length).join();
  if (found !== '34,33,33,0') throw new Error(`The diff found ${found} changed, removed, added and moved.`);
  return time;
}
