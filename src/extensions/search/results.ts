import type { Brick, ExtensionContext } from '../../editor/api.js';
import { pin } from '../map/pins.js';
import { goTo } from '../shared/bricks.js';
import { blend, toNumber } from '../shared/colors.js';
import { debounced, open } from '../shared/dom.js';
import { scan } from '../shared/scan.js';

type Test = (brick: Brick) => boolean;

/** The bricks that pass a test: counted, marked with the rest dimmed, and visited in turn. */
export class Results {
  /** Undefined while they are being counted. */
  matches: readonly Brick[] | undefined = [];
  index = -1;
  /** Hears of each new count or place. */
  onChange = (): void => {};
  private test: Test | undefined;
  private counting = Promise.resolve();
  private endCount = (): void => {};
  private endTint = (): void => {};
  /** The folded bricks that hide matches. */
  private holders = new Set<Brick>();

  constructor(private readonly context: ExtensionContext) {
    const recount = debounced(context, 250, () => this.test && (this.counting = this.count(this.test)));
    context.on('change', () => {
      // A walk must not go on over a tree that has changed.
      if (!this.matches) this.endCount();
      if (this.test) recount();
    });
    context.on('options', () => this.test && this.show(this.test));
  }

  /** Resolves once the matches are counted. No test clears them. */
  show(test: Test | undefined): Promise<void> {
    this.endTint();
    this.endCount();
    Object.assign(this, { test, index: -1, matches: [], holders: new Set() });
    this.onChange();
    if (!test) return Promise.resolve();
    const { highlighted, background } = this.context.editor.resolvedTheme;
    const [bright, ground] = [toNumber(highlighted), toNumber(background)];
    this.endTint = this.context.addTint((brick, color) =>
      test(brick) ? bright : this.holders.has(brick) ? blend(bright, ground, 0.4) : blend(color, ground, 0.72),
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
    const matches: Brick[] = [];
    const hiders = new Map<Brick | undefined, Brick>();
    const holders = new Set<Brick>();
    const visit = (brick: Brick): void => {
      const hider = hiders.size > 0 ? hiders.get(brick.parent) : undefined;
      if ((hider || brick.folded) && brick.slots.length > 0) hiders.set(brick, hider ?? brick);
      if (!test(brick)) return;
      matches.push(brick);
      if (hider) holders.add(hider);
    };
    if (!(await scan(editor.program, inner.signal, visit))) return;
    Object.assign(this, { matches, holders, index: matches.indexOf(current!) });
    pin(inner, matches, editor.resolvedTheme.highlighted);
    if (holders.size > 0) this.context.redraw('bricks');
    this.onChange();
  }
}
