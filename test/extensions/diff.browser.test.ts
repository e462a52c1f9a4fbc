import { expect, test } from 'vitest';
import { game } from '../formats/scratch-projects.js';
import { documentOf } from '../programs.js';
import { click, middle, openPage } from './page.js';

test('the comparison says what differs, also in what is no brick, and has one row for a move with a change', async () => {
  const { editor, all, find } = await openPage(documentOf());
  const earlier = game();
  earlier.targets[1]!.variables!.s![1] = 99;
  earlier.targets[1]!.blocks.go!.colour = 'even';
  await editor.open(JSON.stringify(game()));
  editor.program.setField('t1:set', 'VARIABLE', 'score');
  editor.program.connect('t1:set', { after: 't1:flag' });
  await editor.commands.run('compare', JSON.stringify(earlier));
  const rows = (): string[][] =>
    all('.difference > span').map((row) => [...row.childNodes].map((line) => line.textContent!));
  expect((await find('[data-panel=diff] output')).textContent).toBe(
    'added: 0, removed: 0, changed: 2, moved: 1, other: 1',
  );
  expect(rows()).toEqual([
    ['go to mouse-pointer', 'changed', 'block.colour: even → odd'],
    ['set score to 1', 'moved and changed', 'VARIABLE: speed → score'],
    ['Crab › Variable: speed', 'changed', 'value: 99 → 2'],
  ]);
  await click(middle(all('.difference')[2]!));
  expect(all('.difference').map((row) => row.ariaCurrent)).toEqual(['false', 'false', 'true']);

  await editor.commands.run('compare', await editor.save('sb3'));
  expect((await find('[data-panel=diff] output')).textContent).toBe('No differences');
});
