import type { Brick, ExtensionContext } from '../../editor/api.js';
import { mix } from '../../editor/unpublished.js';
import { goTo } from '../shared/bricks.js';
import { toNumber } from '../shared/colors.js';
import { debounced, open } from '../shared/lifetimes.js';
import { pin } from '../shared/pins.js';
import { scan } from '../shared/scan.js';

type Test = (brick: Brick) => boolean;

/** The folded bricks around these. Bricks that share ancestors share the climb. */
function foldsAround(bricks: readonly Brick[]): Set<Brick> {
  const folds = new Set<Brick>();
  const climbed = new Set<Brick>();
  for (const brick of bricks) {
    for (let at = brick.parent; at && !climbed.has(at); at = at.parent) {
      climbed.add(at);
      if (at.folded) folds.add(at);
    }
  }
  return folds;
}

/** The bricks that pass a test, or that an index lists: counted, marked with the rest dimmed, and visited in turn. */
export class Results {
  /** Undefined while they are being counted. */
  matches: readonly Brick[] | undefined = [];
  index = -1;
  /** Hears of each new count or place. */
  onChange = (): void => {};
  private test: Test | undefined;
  private list: (() => readonly Brick[]) | undefined;
  private listed = new Set<Brick>();
  /** The program has changed since the matches were counted. */
  private stale = false;
  private counting = Promise.resolve();
  private endCount = (): void => {};
  private endTint = (): void => {};
  /** The folded bricks that hide matches. */
  private holders = new Set<Brick>();

  constructor(private readonly context: ExtensionContext) {
    const recount = debounced(context, 250, () => this.catchUp());
    context.on('change', () => {
      // A walk must not go on over a tree that has changed.
      if (!this.matches) this.endCount();
      this.stale = true;
      if (this.test) recount();
    });
    context.on('options', () => this.test && this.show(this.test, this.list));
  }

  /** Resolves once the matches are those of the program as it is. */
  async catchUp(): Promise<void> {
    do {
      if (this.stale && this.test) this.counting = this.count(this.test);
      await this.counting;
    } while (this.stale && this.test && !this.context.signal.aborted);
  }

  /** Shows the bricks of a list, which is asked for again after each edit. */
  showList(list: () => readonly Brick[]): Promise<void> {
    return this.show((brick) => this.listed.has(brick), list);
  }

  /** Resolves once the matches are counted. No test clears them. */
  show(test: Test | undefined, list?: () => readonly Brick[]): Promise<void> {
    this.endTint();
    this.endCount();
    Object.assign(this, { test, list, index: -1, matches: [], holders: new Set() });
    this.onChange();
    if (!test) return Promise.resolve();
    const { highlighted, background } = this.context.editor.resolvedTheme;
    const [bright, ground] = [toNumber(highlighted), toNumber(background)];
    this.endTint = this.context.addTint((brick, color) =>
      test(brick) ? bright : this.holders.has(brick) ? mix(bright, ground, 0.4) : mix(color, ground, 0.72),
    );
    return (this.counting = this.count(test));
  }

  async step(way: number): Promise<Brick | undefined> {
    await this.counting;
    const { length } = this.matches ?? [];
    if (length === 0) return undefined;
    this.index = this.index < 0 && way < 0 ? length - 1 : (this.index + way + length) % length;
    const brick = this.matches![this.index]!;
    goTo(this.context.editor, brick.id);
    this.onChange();
    return brick;
  }

  private async count(test: Test): Promise<void> {
    const { editor } = this.context;
    const current = this.matches?.[this.index];
    this.endCount();
    const { inner, end } = open(this.context);
    this.endCount = end;
    this.matches = undefined;
    this.stale = false;
    const matches = [...(this.list?.() ?? [])];
    if (this.list) this.listed = new Set(matches);
    else if (!(await scan(editor.program, inner.signal, (brick) => test(brick) && matches.push(brick)))) return;
    const holders = foldsAround(matches);
    Object.assign(this, { matches, holders, index: matches.indexOf(current!) });
    pin(inner, matches, editor.resolvedTheme.highlighted);
    if (holders.size > 0 || this.list) this.context.redraw('bricks');
    this.onChange();
  }
}
