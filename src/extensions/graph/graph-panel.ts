import type { CameraState, ExtensionContext, Point } from '../../editor/api.js';
import {
  busiestStack,
  diagramOf,
  graphAround,
  idOf,
  MARGIN,
  ROW_HEIGHT,
  valueNamedBy,
} from '../../editor/unpublished-graph.js';
import type { Centre, Diagram, DiagramNode } from '../../editor/unpublished-graph.js';
import { windowOf } from '../../editor/unpublished.js';
import { goTo, lastSelected } from '../shared/bricks.js';
import { wayOf } from '../shared/direction.js';
import { h, iconButton } from '../shared/elements.js';
import { debounced } from '../shared/lifetimes.js';
import { picker } from '../shared/popup.js';
import { remember } from '../shared/way-back.js';
import { wordsOf } from '../shared/words.js';
import { GraphSheet } from './graph-sheet.js';
import { diagramWords } from './graph-words.js';
import STYLE from './graph-panel.css?inline';
import { peek } from './peek.js';
import { offerPictures } from './save-graph.js';

const ICONS = {
  back: 'M10 6l-6 6 6 6M4 12h16',
  centre: 'M12 7a5 5 0 1 0 0 10 5 5 0 0 0 0-10M12 3v4M12 17v4M3 12h4M17 12h4',
  peek: 'M2 12s4-6 10-6 10 6 10 6-4 6-10 6-10-6-10-6M12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5',
  enlarge: 'M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6',
};
/** What "and n more" adds at a time. */
const MORE = 20;
/** Laying out more would hold the page still, and they could not be read. */
const MAX_NODES = 300;

/** What the graph shows. */
interface Subject {
  readonly centre: Centre;
  /** A brick that names the variable in the centre, by which a renaming is followed. */
  readonly witness?: string;
  readonly opened: Map<string, number>;
}

/** Where the user was, in the graph and in the program. */
interface Place {
  readonly subject: Subject | undefined;
  readonly key: string | undefined;
  readonly camera: CameraState;
  readonly selection: readonly string[];
}

/** The graph around one stack or variable. It follows the selection, but for the journeys that start in it. */
export class GraphPanel {
  private readonly sheet: GraphSheet;
  private readonly bar = h('div', { className: 'graph-bar' });
  private readonly note = h('p', { className: 'hint' });
  private readonly places: Place[] = [];
  private subject: Subject | undefined;
  private diagram: Diagram | undefined;
  /** The selected brick that the graph has taken account of. */
  private seen: string | undefined;
  private readonly backButton: HTMLButtonElement;
  private readonly largeButton: HTMLButtonElement;

  constructor(
    private readonly context: ExtensionContext,
    private readonly element: HTMLElement,
  ) {
    const { editor, t } = context;
    const sheet = (this.sheet = new GraphSheet(context));
    const labels = new Map<HTMLElement, () => string>();
    const button = (icon: string, label: () => string, act: (at: DOMRect) => unknown): HTMLButtonElement => {
      const made: HTMLButtonElement = iconButton(context, icon, label(), () => act(made.getBoundingClientRect()));
      labels.set(this.bar.appendChild(made), label);
      return made;
    };
    const [heading, keys] = [h('h2'), h('span', { className: 'key-hint', id: 'graph-keys' })];
    this.bar.append(heading, keys);
    this.backButton = button(
      ICONS.back,
      () => t('Go back'),
      () => this.goBack(),
    );
    this.backButton.classList.add('sided');
    button(
      'search',
      () => t('Choose a stack or a variable'),
      (at) => this.offerCentres(at),
    );
    button(
      ICONS.centre,
      () => t('Put in the centre'),
      () => this.recentre(sheet.current),
    );
    button(
      ICONS.peek,
      () => t('Peek at the definition'),
      () => this.peekAt(sheet.current),
    );
    button(
      'fit',
      () => t('Fit the graph'),
      () => sheet.fit(),
    );
    button(
      'save',
      () => t('Save a picture'),
      (at) => this.diagram && offerPictures(context, this.diagram, at),
    );
    this.largeButton = button(
      ICONS.enlarge,
      () => t('Enlarge'),
      () => this.enlarge(!this.isLarge),
    );
    this.largeButton.ariaPressed = 'false';
    button(
      'close',
      () => t('Close'),
      () => editor.panels.close('graph'),
    );
    const label = (): void => {
      heading.textContent = t('Graph');
      keys.textContent = t('Arrows move, Space expands, Enter goes there, C centres, K peeks, B goes back.');
      for (const [each, text] of labels) each.ariaLabel = each.title = text();
    };
    label();
    context.addStyle(STYLE);
    element.classList.add('graph');
    element.append(this.bar, sheet.element, this.note);
    sheet.element.firstElementChild!.setAttribute('aria-describedby', keys.id);

    const redraw = debounced(context, 150, () => this.draw());
    context.on('options', label);
    context.on('options', redraw);
    context.on(
      'selection',
      debounced(context, 150, () => this.follow()),
    );
    context.on('change', ({ origin }) => {
      if (origin !== 'load') return redraw();
      this.places.length = 0;
      this.subject = undefined;
      return editor.program.names.ready().then(redraw);
    });
    context.listen(element, 'keydown', (event) => this.press(event));
    context.listen(sheet.element, 'click', (event) => this.click(event));
    // Not in every browser, and there the definition is reached by going to its stack.
    context.listen(sheet.element, 'contextmenu', (event) => this.offerActions(event));
    context.listen(context.view, 'focusin', () => this.isLarge && this.enlarge(false));
    const sizes = new (windowOf(element).ResizeObserver)(redraw);
    sizes.observe(element);
    context.own(() => sizes.disconnect());
    this.centreOnSelection();
    if (!this.diagram) this.draw();
  }

  focus(): void {
    const { current } = this.sheet;
    if (current) this.sheet.choose(current);
    else this.backButton.focus();
  }

  /** The selected variable or list, or else the selected stack. */
  centreOnSelection(): void {
    const { editor } = this.context;
    const brick = lastSelected(editor);
    this.seen = brick?.id;
    if (!brick) return;
    const name = valueNamedBy(editor.program, brick);
    const centre = name ? { name } : { stack: idOf(brick.stack) };
    if (JSON.stringify(centre) !== JSON.stringify(this.subject?.centre)) this.centreOn(centre, name && brick.id);
  }

  private get isLarge(): boolean {
    return this.element.classList.contains('large');
  }

  /** How many nodes fit in a column. */
  private get rows(): number {
    return Math.max(5, Math.floor((this.element.offsetHeight - this.bar.offsetHeight - 2 * MARGIN + 5) / ROW_HEIGHT));
  }

  private follow(): void {
    if (lastSelected(this.context.editor)?.id !== this.seen) this.centreOnSelection();
  }

  private centreOn(centre: Centre, witness?: string): void {
    if (this.subject) this.notePlace();
    this.subject = { centre, witness, opened: new Map() };
    this.drawAfresh();
  }

  private drawAfresh(key?: string): void {
    const { sheet } = this;
    this.draw();
    sheet.centre();
    const node = sheet.nodeWith(key) ?? sheet.nodes[0];
    if (node) sheet.choose(node, sheet.element.matches(':focus-within'));
  }

  private draw(): void {
    const { editor, measure, t } = this.context;
    const { program } = editor;
    const around = (subject: Subject | undefined): ReturnType<typeof graphAround> => {
      const witness = program.get(subject?.witness ?? '');
      const name = witness && valueNamedBy(program, witness);
      return subject && graphAround(program, name ? { name } : subject.centre, this.rows, subject.opened);
    };
    let shown = around(this.subject);
    const isLost = !shown;
    if (isLost) {
      const stack = lastSelected(editor)?.stack ?? busiestStack(program);
      this.subject = stack && { centre: { stack: idOf(stack) }, opened: new Map() };
      shown = around(this.subject);
    }
    const nodeWidth = Math.max(190, Math.min(380, (this.element.offsetWidth - 220) / 3));
    const options = { theme: editor.resolvedTheme, measure, words: diagramWords(t), mirrored: wayOf(editor) < 0 };
    this.diagram = shown && diagramOf(program, shown, { ...options, nodeWidth });
    this.note.textContent = shown ? t('Nothing is linked to this.') : t('Take a brick from the palette to begin.');
    this.note.hidden = shown !== undefined && shown.arrows.length > 0;
    this.backButton.ariaDisabled = String(this.places.length === 0);
    this.sheet.show(this.diagram);
    if (isLost) this.sheet.centre();
  }

  private enlarge(large: boolean): void {
    this.element.classList.toggle('large', large);
    this.largeButton.ariaPressed = String(large);
    this.drawAfresh(this.sheet.current?.vertex.key);
  }

  private notePlace(): void {
    const { camera, selection } = this.context.editor;
    const { x, y, zoom } = camera;
    const key = this.sheet.current?.vertex.key;
    this.places.push({ subject: this.subject, key, camera: { x, y, zoom }, selection: [...selection] });
    this.backButton.ariaDisabled = 'false';
  }

  private goBack(): void {
    const { editor, notify, t } = this.context;
    const place = this.places.pop();
    if (!place) return;
    editor.selection.set(place.selection);
    editor.camera.set(place.camera, { animate: true });
    this.seen = lastSelected(editor)?.id;
    this.subject = place.subject;
    this.drawAfresh(place.key);
    notify(t('Back where you were'));
  }

  /** Goes to the brick that makes the link. Where there are several, each time to the next. */
  private travel(node: DiagramNode): void {
    const { editor, notify, t } = this.context;
    if (node.vertex.rest) return this.expand(node);
    const places = node.vertex.places.filter(({ id }) => editor.program.get(id));
    const index = (places.findIndex(({ id }) => id === this.seen) + 1) % places.length;
    const brick = places[index];
    if (!brick) return;
    this.notePlace();
    remember(this.context);
    if (this.isLarge) this.enlarge(false);
    goTo(editor, brick.id);
    this.seen = lastSelected(editor)?.id;
    notify(`${wordsOf(brick, t)}, ${t('{index} of {count}', { index: index + 1, count: places.length })}`);
  }

  /** Opens or shuts a node's branch, or shows more of a long one. */
  private expand({ vertex, handle }: DiagramNode): void {
    const { sheet, subject, context } = this;
    const { rest } = vertex;
    if (!subject || (!rest && !handle)) return;
    if (!handle?.branch.open && sheet.nodes.length >= MAX_NODES)
      return context.notify(context.t('That is the limit.'), 'info');
    if (rest) subject.opened.set(rest.branch, rest.shown + MORE + 1);
    else subject.opened.set(handle!.branch.key, handle!.branch.open ? 0 : this.rows);
    const before = new Set(sheet.nodes.map((node) => node.vertex.key));
    this.draw();
    const added = sheet.nodes.filter((node) => !before.has(node.vertex.key));
    if (rest && added[0]) return sheet.choose(added[0]);
    sheet.reveal([...added, sheet.current!]);
  }

  private recentre(node: DiagramNode | undefined): void {
    if (node?.vertex.parent && node.vertex.stack?.bricks[0]) this.centreOn({ stack: idOf(node.vertex.stack) });
  }

  /** A caller or a setter is shown from the brick that makes it one. */
  private peekAt(node: DiagramNode | undefined): void {
    if (node?.vertex.stack) peek(this.context, node.vertex.places, this.sheet.rectOf(node));
  }

  private click(event: MouseEvent): void {
    const node = this.sheet.nodeAt(event);
    if (!node) return;
    this.sheet.choose(node, true, false);
    if ((event.target as Element).closest('.handle')) this.expand(node);
    else if (event.detail === 2 && !node.vertex.rest) this.recentre(node);
    else this.travel(node);
  }

  private offerActions(event: MouseEvent): void {
    const { context, sheet } = this;
    const node = sheet.nodeAt(event);
    if (!node?.vertex.stack) return;
    event.preventDefault();
    sheet.choose(node, true, false);
    const choices = [
      { label: context.t('Put in the centre'), detail: 'C', pick: () => this.recentre(node) },
      { label: context.t('Peek at the definition'), detail: 'K', pick: () => this.peekAt(node) },
    ];
    picker(context, node.title, choices, sheet.rectOf(node));
  }

  private offerCentres(at: Point): void {
    const { editor, t } = this.context;
    const { program } = editor;
    const groups = new Map(program.groups.map(({ id, title }) => [id as string | undefined, title]));
    const pick = (centre: Centre): void => {
      this.centreOn(centre);
      this.focus();
    };
    const stacks = program.stacks
      .filter(({ bricks: [first] }) => first!.definition?.top === false || first!.definition?.procedure)
      .map((stack) => ({
        label: wordsOf(stack.bricks[0]!, t),
        detail: groups.get(stack.group),
        pick: () => pick({ stack: idOf(stack) }),
      }));
    const names = [...program.names.all('variable'), ...program.names.all('list')].map((name) => ({
      label: name.name,
      detail: [name.kind === 'list' ? t('List') : t('Variable'), groups.get(name.group)].filter(Boolean).join(' · '),
      pick: () => pick({ name }),
    }));
    picker(this.context, t('Choose a stack or a variable'), [...stacks, ...names], at);
  }

  /** Up and down keep to a column. Sideways is along a link, and opens it if need be. */
  private step(from: DiagramNode, dx: number, dy: number): void {
    const { sheet } = this;
    const { vertex, handle } = from;
    const isOutward = dx !== 0 && vertex.column * dx >= 0;
    if (isOutward && (vertex.rest || handle?.branch.open === false)) return this.expand(from);
    const fits = ({ vertex: other, rect }: DiagramNode): boolean => {
      if (dx === 0) return other.column === vertex.column && (rect.y - from.rect.y || rect.x - from.rect.x) * dy > 0;
      return isOutward ? other.parent === vertex && other.column === vertex.column + dx : other === vertex.parent;
    };
    const distance = ({ rect }: DiagramNode): number => Math.abs(rect.y - from.rect.y);
    const [to] = sheet.nodes.filter(fits).sort((a, b) => (dx === 0 ? distance(a) - distance(b) : a.rect.y - b.rect.y));
    if (to) sheet.choose(to);
    else this.context.notify(this.context.t('Nothing more that way.'));
  }

  private press(event: KeyboardEvent): void {
    const { sheet, context } = this;
    const node = sheet.element.contains(event.target as Node) ? sheet.current : undefined;
    const way = wayOf(context.editor);
    const acts: Record<string, (() => unknown) | undefined> = {
      escape: () => context.editor.panels.close('graph'),
      ...(node && {
        arrowleft: () => this.step(node, -way, 0),
        arrowright: () => this.step(node, way, 0),
        arrowup: () => this.step(node, 0, -1),
        arrowdown: () => this.step(node, 0, 1),
        home: () => sheet.choose(sheet.nodes[0]!),
        enter: () => this.travel(node),
        ' ': () => this.expand(node),
        c: () => this.recentre(node),
        k: () => this.peekAt(node),
        b: () => this.goBack(),
        l: () => context.editor.focus(),
        '+': () => sheet.zoomBy(1.25),
        '=': () => sheet.zoomBy(1.25),
        '-': () => sheet.zoomBy(0.8),
        '0': () => sheet.fit(),
        '1': () => sheet.zoomBy(),
      }),
    };
    // On a keyboard of another script, a letter is known by its place.
    const act =
      acts[event.key.toLowerCase()] ?? (/^\P{ASCII}$/u.test(event.key) && acts[event.code.slice(3).toLowerCase()]);
    if (!act || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    event.preventDefault();
    act();
  }
}
