import { Program, type Editor, type MasonryDocument, type PixiPalette } from 'pixi-masonry';
import { Container, Rectangle } from 'pixi.js';
import { Board } from './board.js';
import { shake, Spark } from './effects.js';
import { Hud } from './hud.js';
import { definitions } from './language.js';
import type { Layout } from './layout.js';
import { levels } from './levels.js';
import { run, startOf, type Ending } from './rules.js';

const FAILURES = {
  fell: 'Oops! That hop led into a gap.',
  circled: 'The robot is going round in circles.',
  'stopped short': 'The bricks ran out before the star.',
};

/** A start brick that the player can neither move nor delete. */
function emptyProgram(): MasonryDocument {
  const program = new Program({ definitions });
  program.create('start', { id: 'start', x: 34, y: 34 });
  program.update('start', { movable: false, deletable: false, editable: false });
  return program.toJSON();
}

/** Sets the levels up, and plays the player's bricks on the board. */
export class Game extends Container {
  private readonly board = this.addChild(new Board());
  private readonly hud = this.addChild(new Hud(this.press.bind(this), this.open.bind(this)));
  private readonly spark: Spark;
  /** The player's bricks in each level. */
  private readonly programs = levels.map(emptyProgram);
  private readonly won = new Set<number>();
  private index = 0;
  private state: 'building' | 'running' | 'stopping' | 'won' = 'building';
  private playing = Promise.resolve();
  private area = new Rectangle();

  constructor(
    private readonly editor: Editor,
    private readonly palette: PixiPalette,
  ) {
    super();
    this.spark = new Spark(editor);
    editor.on('change', () => {
      editor.mark('highlighted', []);
      this.build();
      // What was said of the last run is no longer true of these bricks.
      this.hud.show(levels[this.index]!.hint);
    });
    // A click in the palette adds its brick after the selected one, so one is always selected.
    editor.on('click', ({ brick }) => brick ?? this.selectLast());
    this.load(0);
  }

  place(layout: Layout): void {
    this.area = layout.board;
    this.hud.place(layout);
    this.board.show(levels[this.index]!, this.area);
  }

  private async open(index: number): Promise<void> {
    if (this.state === 'running') this.state = 'stopping';
    await this.playing;
    this.programs[this.index] = this.editor.program.toJSON();
    this.load(index);
  }

  private load(index: number): void {
    const level = levels[index]!;
    this.index = index;
    this.editor.program.load(this.programs[index]!);
    // The start brick counts too.
    this.editor.program.limits = { bricks: level.limit + 1 };
    this.editor.camera.set({ x: 0, y: 0, zoom: 1 });
    this.selectLast();
    this.palette.entries = level.bricks.map((type) => ({ type }));
    this.board.show(level, this.area);
    this.hud.showLevel(index, this.won);
    this.hud.say(level.hint, undefined, `${level.title}. ${level.hint} ${level.route}`);
  }

  private selectLast(): void {
    this.editor.selection.set([this.editor.program.get('start')!.siblings.at(-1)!.id]);
  }

  private build(): void {
    this.state = 'building';
    this.board.reset(startOf(levels[this.index]!));
    this.hud.button.show('Run', '#ffd84d');
  }

  private press(): void {
    if (this.state === 'building') this.playing = this.play();
    else if (this.state === 'won') void this.open((this.index + 1) % levels.length);
    else this.state = 'stopping';
  }

  private async play(): Promise<void> {
    const { editor, hud } = this;
    const level = levels[this.index]!;
    this.build();
    this.state = 'running';
    editor.readOnly = true;
    editor.mark('highlighted', []);
    hud.button.show('Stop', '#ff8fa0');
    hud.say(level.hint, undefined, 'Running.');
    for (const { id, pose, ending } of run(editor.program.get('start')!, level)) {
      if (this.state !== 'running') break;
      editor.camera.reveal(id, { animate: true });
      await this.spark.flyTo(id);
      await this.board.moveTo(pose);
      if (ending) await this.end(ending, id);
    }
    this.spark.visible = editor.readOnly = false;
    if (this.state === 'running' || this.state === 'stopping') this.build();
  }

  private async end(ending: Ending, id: string): Promise<void> {
    const { editor, board, hud } = this;
    if (ending !== 'won') {
      hud.say(FAILURES[ending], '#ff9fae');
      editor.mark('highlighted', [id]);
      await Promise.all([shake(editor, id), ending === 'fell' && board.fall()]);
      return;
    }
    await board.celebrate();
    this.state = 'won';
    this.won.add(this.index);
    hud.showLevel(this.index, this.won);
    hud.say(this.won.size === levels.length ? 'You have found every star!' : 'You reached the star!', '#ffd84d');
    hud.button.show(this.index + 1 < levels.length ? 'Next level' : 'Play again', '#63dfb0');
  }
}
