import type { ExtensionContext, Point } from '../../editor/api.js';
import {
  attributesOf,
  rootAttributes,
  type Diagram,
  type DiagramNode,
  type Mark,
} from '../../editor/unpublished-graph.js';
import { h } from '../shared/elements.js';
import { describeNode } from './graph-words.js';

const ZOOMS = { least: 0.25, most: 2 };
/** A press that travels further, in pixels, pans. */
const SLOP = 5;

/** A diagram in the page, as a tree of nodes that scrolls, pans and zooms. */
export class GraphSheet {
  readonly element = h('div', { className: 'sheet', dir: 'ltr' });
  private readonly root: SVGElement;
  /** Holds the arrows of the node that is pointed at, or else of the current one. */
  private readonly lit: SVGElement;
  private diagram: Diagram | undefined;
  private items = new Map<string, SVGElement>();
  private zoom = 1;
  private panned = false;
  private key = '';

  constructor(private readonly context: ExtensionContext) {
    this.root = this.element.appendChild(this.make('svg', [['role', 'tree']]));
    this.lit = this.make('g', [['class', 'lit']]);
    context.listen(this.element, 'pointerover', (event) => this.light(this.nodeAt(event) ?? this.current));
    context.listen(this.element, 'pointerdown', (event) => this.pan(event));
    context.listen(this.element, 'wheel', (event) => this.wheel(event), { passive: false });
  }

  get nodes(): readonly DiagramNode[] {
    return this.diagram?.nodes ?? [];
  }

  /** The node that has the keys while the sheet does. */
  get current(): DiagramNode | undefined {
    return this.nodeWith(this.key) ?? this.nodes[0];
  }

  nodeWith(key: string | undefined): DiagramNode | undefined {
    return this.nodes.find(({ vertex }) => vertex.key === key);
  }

  /** The node that a click chose. The end of a pan chooses none. */
  nodeAt({ target, type }: Event): DiagramNode | undefined {
    return this.panned && type === 'click'
      ? undefined
      : this.nodeWith((target as Element).closest<SVGElement>('[data-key]')?.dataset.key);
  }

  /** In client coordinates. */
  rectOf({ vertex }: DiagramNode): DOMRect {
    return this.items.get(vertex.key)!.getBoundingClientRect();
  }

  /** Shows another diagram, in which the current node stays where it is on screen. */
  show(diagram: Diagram | undefined): void {
    const { element, root, context } = this;
    const hadKeys = element.matches(':focus-within');
    const before = this.current && this.rectOf(this.current);
    this.diagram = diagram;
    this.items = new Map(this.nodes.map((node) => [node.vertex.key, this.itemFor(node)]));
    element.hidden = !diagram;
    if (!diagram) return root.replaceChildren();
    const attributes = { ...rootAttributes(diagram.font), viewBox: `0 0 ${diagram.width} ${diagram.height}` };
    for (const [name, value] of Object.entries(attributes)) root.setAttribute(name, value);
    root.ariaLabel = context.t('Graph');
    const lines = this.make('g', [['aria-hidden', 'true']], diagram.marks);
    lines.append(this.lit);
    root.replaceChildren(lines, ...this.inTreeOrder(diagram.nodes[0]!));
    this.resize();
    const current = this.current!;
    this.choose(current, hadKeys, false);
    const after = this.rectOf(current);
    if (before) element.scrollBy(after.x - before.x, after.y - before.y);
  }

  choose({ vertex }: DiagramNode, focus = true, reveal = true): void {
    this.key = vertex.key;
    for (const [key, item] of this.items) {
      item.tabIndex = key === vertex.key ? 0 : -1;
      item.ariaSelected = String(key === vertex.key);
    }
    this.light(this.current);
    if (focus) this.items.get(vertex.key)!.focus({ preventScroll: true });
    if (reveal) this.reveal([this.current!]);
  }

  /** Scrolls as little as shows these nodes. If they do not all fit, the last shows. */
  reveal(nodes: readonly DiagramNode[]): void {
    const { element } = this;
    const box = element.getBoundingClientRect();
    const step = (start: number, end: number): number => Math.min(start - 24, Math.max(0, end + 24));
    for (const node of nodes) {
      const { left, top, right, bottom } = this.rectOf(node);
      element.scrollBy(step(left - box.left, right - box.right), step(top - box.top, bottom - box.bottom));
    }
  }

  /** Puts the first node in the middle, as far as that leaves no side empty. */
  centre(): void {
    const [first] = this.nodes;
    if (!first) return;
    const [from, to] = [this.rectOf(first), this.element.getBoundingClientRect()];
    this.element.scrollBy(from.x - to.x + (from.width - to.width) / 2, from.y - to.y + (from.height - to.height) / 2);
  }

  fit(): void {
    if (!this.diagram) return;
    const { offsetWidth, offsetHeight } = this.element;
    this.zoomBy(Math.min(1, offsetWidth / this.diagram.width, offsetHeight / this.diagram.height) / this.zoom);
  }

  /** Without a factor, goes back to the actual size. */
  zoomBy(factor = 1 / this.zoom, about: Point | undefined = this.current && this.rectOf(this.current)): void {
    if (!about) return;
    const before = this.root.getBoundingClientRect();
    const old = this.zoom;
    this.zoom = Math.min(ZOOMS.most, Math.max(ZOOMS.least, old * factor));
    this.resize();
    const [after, ratio] = [this.root.getBoundingClientRect(), this.zoom / old];
    const shift = (axis: 'x' | 'y'): number => after[axis] + (about[axis] - before[axis]) * ratio - about[axis];
    this.element.scrollBy(shift('x'), shift('y'));
  }

  /** The centre's arrows are plain to see without it. */
  private light(node: DiagramNode | undefined): void {
    this.lit.replaceChildren(...this.make('g', [], node?.vertex.parent ? node.wires : []).children);
  }

  private resize(): void {
    for (const side of ['width', 'height'] as const)
      this.root.setAttribute(side, String(Math.floor(this.diagram![side] * this.zoom)));
  }

  private inTreeOrder(first: DiagramNode): SVGElement[] {
    const [items, pending] = [[] as SVGElement[], [first]];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const { vertex } = node;
      items.push(this.items.get(vertex.key)!);
      const children = this.nodes.filter((each) => each.vertex.parent === vertex);
      pending.push(...children.sort((a, b) => b.vertex.column - a.vertex.column || b.rect.y - a.rect.y));
    }
    return items;
  }

  private itemFor(node: DiagramNode): SVGElement {
    const { vertex, handle, marks } = node;
    const item = this.make('g', [['role', 'treeitem']], marks);
    item.dataset.key = vertex.key;
    item.ariaLevel = String(Math.abs(vertex.column) + 1);
    // A title is both its name and its tooltip.
    item.insertBefore(this.make('title', []), item.firstChild).textContent = describeNode(
      node,
      this.diagram!,
      this.context.t,
    );
    if (handle) {
      item.ariaExpanded = String(handle.branch.open);
      item.append(this.make('g', [['class', 'handle']], handle.marks));
    }
    return item;
  }

  private make(tag: string, attributes: readonly [string, string][], marks: readonly Mark[] = []): SVGElement {
    const made = this.context.view.ownerDocument.createElementNS('http://www.w3.org/2000/svg', tag);
    for (const [name, value] of attributes) made.setAttribute(name, value);
    for (const mark of marks) {
      const child = made.appendChild(this.make('path' in mark ? 'path' : 'text', attributesOf(mark)));
      if ('text' in mark) child.textContent = mark.text;
    }
    return made;
  }

  private wheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoomBy(2 ** (-Math.max(-50, Math.min(50, event.deltaY)) / 200), { x: event.clientX, y: event.clientY });
  }

  /** A finger scrolls by itself. */
  private pan(down: PointerEvent): void {
    const { element } = this;
    this.panned = false;
    if (down.pointerType === 'touch' || down.button !== 0) return;
    const { scrollLeft, scrollTop } = element;
    const onBar =
      down.target === element && (down.offsetX >= element.clientWidth || down.offsetY >= element.clientHeight);
    if (onBar) return;
    element.onpointerup = () => (element.onpointermove = null);
    element.onpointermove = ({ clientX, clientY, buttons, pointerId }) => {
      const [dx, dy] = [clientX - down.clientX, clientY - down.clientY];
      if (buttons === 0 || (!this.panned && Math.hypot(dx, dy) < SLOP)) return;
      if (!this.panned) element.setPointerCapture(pointerId);
      this.panned = true;
      element.scrollTo(scrollLeft - dx, scrollTop - dy);
    };
  }
}
