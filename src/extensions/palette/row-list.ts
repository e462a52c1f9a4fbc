import type { ExtensionContext } from '../../editor/api.js';
import { h } from '../shared/elements.js';
import { rove } from '../shared/focus.js';
import { searchForm } from '../shared/match-text.js';
import { NearView } from './near-view.js';
import { RowView } from './row-view.js';
import type { Category, Row, Series } from './rows.js';
import { setChildren } from './set-children.js';
import { bestFirst, shownRows } from './shown-rows.js';

/** How many names of a series have a row at first, and how many more each press on its last row adds. */
const FIRST_NAMES = 30;
const MORE_NAMES = 100;
/** More rows than fit the margin in which previews are drawn. */
const ROWS_NEAR = 8;

/** The palette's scrolling list. */
export class RowList {
  readonly element = h('div', { className: 'offers' });
  private readonly none = h('p', { className: 'hint' });
  private readonly previews: NearView;
  private readonly byElement = new WeakMap<Element, RowView>();
  /** By series, how many names the user has asked to see. */
  private readonly lengths = new Map<string, number>();
  private sections = new Map<string, HTMLElement>();
  private views = new Map<string, RowView>();
  private categories: readonly Category[] = [];
  private query = '';
  private made = 0;

  constructor(private readonly context: ExtensionContext) {
    // A preview is drawn when it comes near the view, so that a thousand types cost what a screenful does.
    this.previews = new NearView(context, this.element, (element) => this.byElement.get(element)!.drawPreview());
    rove(context, this.element, '.take, .act', ['ArrowUp', 'ArrowDown']);
  }

  /** The rows that can have the focus. */
  get stops(): RowView[] {
    return [...this.views.values()].filter(({ button }) => button);
  }

  /** What Enter in the search takes. */
  get best(): RowView | undefined {
    const { stops } = this;
    const exact = searchForm(this.query.trim());
    const bricks = stops.filter(({ row, disabled }) => row.kind === 'offer' && !disabled);
    const hasEveryWord = ({ row }: RowView): boolean => {
      const words = searchForm(row.title).split(' ');
      return exact.split(/\s+/).every((word) => words.includes(word));
    };
    return (
      stops.find(({ row }) => searchForm(row.title) === exact) ?? bricks.find(hasEveryWord) ?? bricks[0] ?? stops[0]
    );
  }

  viewAt(target: EventTarget | null): RowView | undefined {
    const element = (target as Element | null)?.closest('.offer, .act');
    return element ? this.byElement.get(element) : undefined;
  }

  show(categories: readonly Category[]): void {
    this.categories = categories;
    this.render();
  }

  search(query: string): void {
    if (query === this.query) return;
    this.query = query;
    this.lengths.clear();
    this.render();
    this.element.scrollTop = 0;
  }

  goTo(category: string, focus: boolean): void {
    const section = this.sections.get(category);
    if (!section) return;
    this.drawAbove(section);
    this.element.scrollTop = section.offsetTop;
    if (focus) section.querySelector('button')?.focus({ preventScroll: true });
  }

  /** Has the previews drawn again, as for another theme. Each stays until then, so nothing shifts. */
  redraw(): void {
    for (const { row, element } of this.views.values()) if (row.kind === 'offer') this.previews.watch(element);
  }

  /** Gives the rows just above a section their full height now, since growing later would push it down. */
  private drawAbove(section: HTMLElement): void {
    const views = [...this.views.values()];
    const first = views.findIndex(({ element }) => element.parentElement === section);
    for (const view of views.slice(Math.max(0, first - ROWS_NEAR), first)) {
      this.previews.forget(view.element);
      view.drawPreview();
    }
  }

  private cut(category: string, series: Series, places: readonly number[]): Row[] {
    const key = `${category}\0${series.key}`;
    const length = this.lengths.get(key) ?? FIRST_NAMES;
    const offers = places.slice(0, length).flatMap((place) => series.offerAt(place) ?? []);
    if (places.length <= length) return offers;
    const press = (): void => {
      const at = this.stops.findIndex(({ row }) => row === more);
      this.lengths.set(key, length + MORE_NAMES);
      this.render();
      this.stops[at]?.button!.focus();
    };
    const title = this.context.t('Show more ({count})', { count: places.length - length });
    const more: Row = { kind: 'more', key: series.key, title, types: [], press };
    return [...offers, more];
  }

  private viewFor(key: string, row: Row): RowView {
    const old = this.views.get(key);
    const view = old ?? new RowView(this.context, row, `palette-row-${this.made++}`);
    const drawn = old?.row.kind === 'offer' ? old.row.look : undefined;
    if (row.kind === 'offer' && row.look !== drawn) this.previews.watch(view.element);
    this.byElement.set(view.element, view);
    view.show(row);
    return view;
  }

  private sectionFor({ id, title }: Category, rows: readonly Element[]): HTMLElement {
    const section = this.sections.get(id) ?? h('div', { role: 'group' }, h('h3', { ariaHidden: 'true' }));
    const heading = section.firstElementChild!;
    if (section.ariaLabel !== title) section.ariaLabel = heading.textContent = title;
    setChildren(section, [heading, ...rows]);
    return section;
  }

  private render(): void {
    const before = this.stops;
    const stop = before.find(({ button }) => button!.tabIndex === 0);
    const focused = this.viewAt((this.element.getRootNode() as ShadowRoot).activeElement);
    const views = new Map<string, RowView>();
    const sections = new Map<string, HTMLElement>();
    const twins = new Map<string, number>();
    const found = this.categories.map((category) => ({
      category,
      rows: shownRows(category, this.query, (series, places) => this.cut(category.id, series, places)),
    }));
    for (const { category, rows } of bestFirst(found, this.query)) {
      const elements = rows.map((row) => {
        const shared = `${category.id}\0${row.key}`;
        twins.set(shared, (twins.get(shared) ?? 0) + 1);
        const key = `${shared}\0${twins.get(shared)}`;
        views.set(key, this.viewFor(key, row));
        return views.get(key)!.element;
      });
      if (rows.length > 0) sections.set(category.id, this.sectionFor(category, elements));
    }
    for (const [key, { element }] of this.views) if (!views.has(key)) this.previews.forget(element);
    this.views = views;
    this.sections = sections;
    Object.assign(this.none, { textContent: this.context.t('Nothing matches'), hidden: views.size > 0 });
    setChildren(this.element, [...sections.values(), this.none]);
    this.previews.lookSoon();

    const { stops } = this;
    const heirOf = (old: RowView): RowView | undefined =>
      stops.includes(old) ? old : (stops[before.indexOf(old)] ?? stops.at(-1));
    const next = focused ? heirOf(focused) : stop && stops.includes(stop) && stop !== before[0] ? stop : stops[0];
    if (stop) stop.button!.tabIndex = -1;
    if (next) next.button!.tabIndex = 0;
    if (focused && !next) this.context.editor.focus();
    else if (focused && !this.element.matches(':focus-within')) next!.button!.focus({ preventScroll: true });
  }
}
