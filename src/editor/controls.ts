import { brickDrag, type ContainerDropZone, type DropZone } from '../interaction/brick-drag.js';
import type { Gesture, GestureStarter, Press } from '../interaction/gesture.js';
import { ActiveMove, type Cargo, type Move, type MoveWorld } from '../interaction/move.js';
import { PointerInput } from '../interaction/pointer-input.js';
import { Selection } from '../interaction/selection.js';
import { roll, sitsInScroller } from '../interaction/wheel.js';
import { type Hit, Layout } from '../layout/layout.js';
import type { Brick } from '../model/brick-types.js';
import type { BrickNode } from '../model/brick.js';
import type { MasonryDocument } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { checkAction } from '../model/permissions.js';
import type { Point } from '../model/point.js';
import { runFrom, runsOf } from '../model/walk.js';
import type { Chrome } from '../stage/chrome.js';
import type { Emitter } from './emitter.js';
import type { EditorEvents } from './events.js';
import type { Workspace } from './workspace.js';

/** A shadow is handled by the brick that it belongs to. */
function owner(brick: Brick): BrickNode {
  let node = brick as BrickNode;
  while (node.list.shadow) node = node.parent!;
  return node;
}

function cursorOver({ brick, item }: Hit): string {
  const part = typeof item === 'object' ? item : undefined;
  if (typeof item === 'string' || part?.kind === 'button') return 'pointer';
  const edits = part?.kind === 'stepper' || (part?.kind === 'field' && part.input !== 'label');
  if (edits && !checkAction('edit', brick as BrickNode)) return 'pointer';
  return part?.kind !== 'parameter' && checkAction('move', owner(brick)) ? '' : 'grab';
}

/** Gives pointer input its meaning in the workspace: hover, select, drag, pan and zoom. */
export class Controls {
  readonly selection: Selection;
  readonly starters = new Set<GestureStarter>();
  readonly zones = new Set<DropZone | ContainerDropZone>();
  readOnly = false;
  /** Loose bricks come to lie on multiples of this. */
  grid = 0;
  explain: MoveWorld['explain'] = ({ message }) => message;
  move: Move | undefined;
  private hovered: Brick | undefined;
  private readonly input: PointerInput;

  constructor(
    private readonly workspace: Workspace,
    private readonly chrome: Chrome,
    private readonly events: Emitter<EditorEvents>,
    signal: AbortSignal,
  ) {
    const { program, scene, stage, camera } = workspace;
    const { selected } = scene.appearance.marked;
    this.selection = new Selection(
      selected,
      (id) => program.get(id) !== undefined,
      (changed) => {
        scene.restyle('selected', changed);
        events.emit('selection', { ids: [...selected] });
      },
    );
    let pressed = false;
    // Left alone, the browser would move the focus again: to the body, if the canvas is a host's.
    const claim = (event: Event): void => {
      if (pressed && event.cancelable) event.preventDefault();
      pressed = false;
    };
    stage.canvas.addEventListener('mousedown', claim, { signal });
    // After a tap it would also click whatever the tap has just opened under the finger.
    stage.canvas.addEventListener('touchend', claim, { signal, passive: false });
    this.input = new PointerInput({
      root: scene.root,
      canvas: stage.canvas,
      camera,
      signal,
      fromClient: (client) => stage.fromClient(client),
      reaches: (client) => stage.reaches(client),
      hitTest: (point, reach) => this.hitTest(point, reach),
      startGesture: (press) => this.startGesture(press),
      onPress: () => {
        this.move?.cancel();
        pressed = true;
        // A text box in the view must lose the focus, which is how it learns to keep its text.
        if (!chrome.view.matches(':focus-within') || chrome.root.activeElement?.matches('input, textarea'))
          chrome.view.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
      },
      onClick: (press, count) => this.click(press, count),
      onMenu: (press) => events.emit('menu', { ...press, brick: press.hit?.brick, count: 1 }),
      onHover: (hit) => this.hover(hit),
      onDragging: (dragging) => {
        this.setCursor(dragging ? 'grabbing' : '');
        chrome.frame.toggleAttribute('data-dragging', dragging && this.move !== undefined);
      },
    });
    workspace.before.add((now) => this.input.tick(now));
    workspace.onCameraMove = () => this.input.cameraMoved();
    // Pixi's own listener has run by then. What goes down the graph and does not come back up, a child has kept.
    let kept: unknown;
    scene.root.on('wheelcapture', ({ nativeEvent }) => (kept = nativeEvent));
    scene.root.on('wheel', () => (kept = undefined));
    stage.canvas.addEventListener('wheel', (event) => event === kept || this.wheel(event), { passive: false, signal });
    program.onChange(({ origin, changes }) => {
      if (origin === 'load') {
        this.input.cancel();
        this.hovered = undefined;
        this.selection.clear();
        scene.clear();
      } else if (changes.some(({ type }) => type === 'remove')) this.selection.set(selected);
    });
  }

  cancel(): void {
    this.input.cancel();
    this.move?.cancel();
  }

  /** Picks up one brick with all below it, those of several that can be moved, or the bricks of a document. */
  startMove(what: string | readonly string[] | MasonryDocument, alone = false): Move {
    return this.carry(this.cargoOf(what, alone));
  }

  /** Lets a pointer that is down carry new bricks. */
  dragIn(event: PointerEvent, document: MasonryDocument, grip: Point): Move {
    this.cancel();
    const move = this.startMove(document);
    this.input.adopt(event, this.dragOf(move, grip));
    return move;
  }

  private cargoOf(what: string | readonly string[] | MasonryDocument, alone: boolean): Cargo {
    const { program, layout, ruler } = this.workspace;
    if (typeof what === 'string' || !('format' in what)) {
      const bricks = [what].flat().map((id) => owner(program.tree.need(id)));
      const movable = bricks.filter((brick) => !checkAction('move', brick));
      if (bricks[0] && !movable[0]) throw new MasonryError('refused', checkAction('move', bricks[0])!.message);
      return { layout, runs: typeof what === 'string' ? [runFrom(movable[0]!, alone)] : runsOf(movable) };
    }
    const scratch = this.workspace.aside(what);
    const runs = scratch.tree.orderedStacks().map(({ bricks }) => runFrom(bricks[0]!));
    return { layout: new Layout(scratch, { measure: ruler.measure }), runs, document: what };
  }

  private carry(cargo: Cargo): Move {
    if (this.readOnly) throw new MasonryError('refused', 'The editor is read-only.');
    if (cargo.runs.length === 0) throw new MasonryError('invalid', 'There are no bricks to move.');
    const { program, layout, scene, camera } = this.workspace;
    const round = (value: number): number => (this.grid > 0 ? Math.round(value / this.grid) * this.grid : value);
    const settle = ({ x, y }: Point): Point => ({ x: round(x), y: round(y) });
    const tell = (move?: Move): void => {
      this.move = move;
      this.chrome.frame.toggleAttribute('data-moving', move !== undefined);
      this.events.emit('move', { move });
    };
    const refuse = (text: string): void => void this.events.emit('notice', { text, kind: 'warning' });
    this.move?.cancel();
    const move = new ActiveMove({ program, layout, scene, camera, settle, explain: this.explain, refuse }, cargo, tell);
    tell(move);
    return move;
  }

  private dragOf(move: Move, grip: Point, select = true): Gesture {
    const onDrop = (dropped: string[]): void =>
      select && dropped.length > 0 ? this.selection.set(dropped) : undefined;
    return brickDrag({ move, grip, zones: this.zones, root: this.workspace.scene.root, onDrop });
  }

  private startGesture(press: Press): Gesture | undefined {
    for (const starter of this.starters) {
      const gesture = starter(press);
      if (gesture) return gesture;
    }
    const { program } = this.workspace;
    const hit = press.hit && program.get(press.hit.brick.id);
    if (!hit || this.readOnly || checkAction('move', owner(hit))) return undefined;
    const { id } = owner(hit);
    const many = this.selection.size > 1 && this.selection.has(id) && !press.altKey;
    const cargo = this.cargoOf(many ? [...this.selection] : id, press.altKey);
    const move = this.carry(cargo);
    const grip = { x: press.world.x - move.position.x, y: press.world.y - move.position.y };
    return this.dragOf(move, grip, !many);
  }

  /** With a `reach`, in pixels of the view, a near miss counts. */
  private hitTest({ x, y }: Point, reach: number): Hit | undefined {
    const { layout, scene, camera } = this.workspace;
    const { hidden } = scene.appearance.marked;
    const step = reach / camera.zoom;
    const tries = reach > 0 ? [0, 0, step, 0, 0, step, -step, 0, 0, -step] : [0, 0];
    for (let i = 0; i < tries.length; i += 2) {
      const hit = layout.hitTest({ x: x + tries[i]!, y: y + tries[i + 1]! }, ({ id }) => hidden.has(id));
      if (hit) return hit;
    }
    return undefined;
  }

  private click(press: Press, count: number): void {
    const brick = press.hit?.brick;
    const adds = press.shiftKey || press.modKey;
    if (!adds) this.selection.set(brick ? [owner(brick).id] : []);
    else if (brick) this.selection.toggle(owner(brick).id);
    this.events.emit('click', { ...press, brick, count });
  }

  private hover(hit: Hit | undefined): void {
    const { scene } = this.workspace;
    const { hovered } = scene.appearance.marked;
    const brick = hit?.brick;
    this.setCursor(hit && !this.readOnly ? cursorOver(hit) : '');
    if (brick === this.hovered) return;
    this.hovered = brick;
    scene.restyle('hovered', hovered);
    hovered.clear();
    if (brick) scene.restyle('hovered', hovered.add(brick.id));
    this.events.emit('hover', { brick });
  }

  private setCursor(cursor: string): void {
    const { scene, stage } = this.workspace;
    // A host's object may have set its own since, and Pixi sets that only once.
    if (scene.root.cursor === cursor) return;
    scene.root.cursor = stage.canvas.style.cursor = cursor;
  }

  private wheel(event: WheelEvent): void {
    const { stage, camera } = this.workspace;
    const client = { x: event.clientX, y: event.clientY };
    if (!stage.reaches(client)) return;
    // A picture in an article must not trap the reader's scrolling.
    const passes = this.readOnly && !this.chrome.focused && !event.ctrlKey && !event.metaKey;
    if (!passes || !sitsInScroller(stage.canvas)) roll(event, stage.fromClient(client), camera, stage.mirrored);
  }
}
