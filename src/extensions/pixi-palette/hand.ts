import { Container, Matrix } from 'pixi.js';
import type { ExtensionContext, MasonryDocument, Move, Point } from '../../editor/api.js';
import { extract } from '../shared/bricks.js';
import { wayOf } from '../shared/direction.js';
import { open } from '../shared/lifetimes.js';
import { hasCommand } from '../shared/has-command.js';
import { remove } from '../shared/remove.js';
import type { HostScene } from './host-scene.js';
import { Picture } from './picture.js';

/** A picture has room for no more statements than this. */
const MAX_PICTURED = 30;

/** The bricks that the pointer carries. The editor draws them only inside its rectangle, so this does beyond it. */
export class Hand {
  private move: Move | undefined;
  /** Those that came from the palette. */
  private taken: MasonryDocument | undefined;
  private over: 'outside' | 'zone' | 'deleting' | undefined;

  constructor(
    private readonly context: ExtensionContext,
    private readonly scene: HostScene,
  ) {
    let letGo = (): void => {};
    context.on('move', ({ move }) => {
      letGo();
      this.move = move;
      this.taken = this.over = undefined;
      if (!move) return;
      const { inner, end } = open(context);
      letGo = end;
      this.catchStrays(inner);
      this.draw(inner, move);
    });
  }

  /** Gives new bricks to a pointer that is down. */
  take(event: PointerEvent, document: MasonryDocument, grip: Point): void {
    this.context.dragIn(event, document, grip);
    this.taken = document;
  }

  /** Has a Container delete what is dropped on it. `show` hears whether it holds bricks that a drop would delete. */
  deleteOn(context: ExtensionContext, container: Container, show: (deleting: boolean) => void): void {
    const { program } = context.editor;
    let deleting = false;
    const deletes = (): boolean => hasCommand(context, 'delete');
    const hover = (over: boolean): void => {
      const would = over && deletes() && this.move?.ids.some((id) => !program.checkAction('delete', id)) === true;
      this.over = would ? 'deleting' : over ? 'zone' : undefined;
      if (would === deleting) return;
      deleting = would;
      show(deleting);
      container.emit(deleting ? 'bricksover' : 'bricksout');
    };
    context.addDropZone({ container, hover, drop: (ids) => deletes() && remove(context, ids) });
  }

  /** Bricks that are let go outside the editor go back, and are not lost from view. Being last, this zone hides none. */
  private catchStrays(context: ExtensionContext): void {
    const contains = (x: number, y: number): boolean => !this.isInView({ x, y });
    const container = context.editor.world.addChild(new Container({ eventMode: 'none', hitArea: { contains } }));
    context.own(() => container.destroy());
    const hover = (over: boolean): void => void (this.over = over ? 'outside' : undefined);
    context.addDropZone({ container, hover, drop: () => {} });
  }

  private isInView({ x, y }: Point): boolean {
    const { view } = this.context.editor.camera;
    return x >= view.x && y >= view.y && x <= view.x + view.width && y <= view.y + view.height;
  }

  private draw(context: ExtensionContext, move: Move): void {
    const { editor } = context;
    const carried = new Container({ label: 'carried', eventMode: 'none' });
    const bricks = (): MasonryDocument => this.taken ?? extract(editor, move.ids.slice(0, MAX_PICTURED));
    const picture = carried.addChild(new Picture((density) => context.picture(bricks(), density)));
    context.own(() => carried.destroy({ children: true }));
    this.scene.eachFrame(context, () => {
      carried.visible = this.over !== undefined || (this.taken !== undefined && !this.isInView(move.position));
      if (!carried.visible) return;
      // The world is mirrored, and so is the picture already.
      picture.anchor.x = wayOf(editor) < 0 ? 1 : 0;
      const place = new Matrix().scale(wayOf(editor), 1).translate(move.position.x, move.position.y);
      this.scene.float(carried, editor.world.getGlobalTransform(new Matrix()).append(place));
      carried.alpha = this.over === 'deleting' ? 0.6 : 1;
      picture.show(this.scene.densityOf(editor.world));
    });
  }
}
