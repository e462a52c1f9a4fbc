import type { ExtensionContext } from '../../editor/api.js';
import type { Atlas } from '../../editor/unpublished-atlas.js';
import { currentProblems } from '../shared/current-problems.js';
import { h } from '../shared/elements.js';
import { pinsOf } from '../shared/pins.js';
import { isSection, rectOf, type Place } from './places.js';

/** The atlas for screen readers: a list box with an option over each cell and heading. */
export class Listing {
  private options = new Map<Place, HTMLElement>();
  private places: readonly Place[] = [];
  private active: HTMLElement | undefined;
  private generation = 0;

  constructor(
    private readonly context: ExtensionContext,
    readonly element: HTMLElement,
  ) {}

  /** The place of an option that a screen reader has clicked. */
  placeOf(target: EventTarget | null): Place | undefined {
    return this.places.find((place) => this.options.get(place) === target);
  }

  fill(atlas: Atlas, places: readonly Place[]): void {
    this.places = places;
    this.generation++;
    this.options = new Map(places.map((place, index) => [place, this.optionOf(atlas, place, index)]));
    const groups = atlas.plan.sections.map((section) => {
      const options = [section, ...section.cells].flatMap((place) => this.options.get(place) ?? []);
      if (atlas.plan.program.groups.length === 0) return options;
      return h('div', { role: 'group', ariaLabel: atlas.nameOf(section) }, ...options);
    });
    this.element.replaceChildren(...groups.flat());
    this.element.role = places.length > 0 ? 'listbox' : 'group';
  }

  /** Makes a place the one that is read out, with what was found in it and with `notes`. */
  point(atlas: Atlas, place: Place | undefined, notes: readonly string[]): void {
    this.active?.removeAttribute('aria-selected');
    this.active = place && this.options.get(place);
    if (!place || !this.active) return this.element.removeAttribute('aria-activedescendant');
    this.active.ariaLabel = [this.labelOf(atlas, place), ...this.findingsIn(atlas, place), ...notes].join('. ');
    this.active.ariaSelected = 'true';
    this.element.setAttribute('aria-activedescendant', this.active.id);
  }

  private findingsIn({ plan }: Atlas, place: Place): string[] {
    const { editor, appearance, t } = this.context;
    const countOf = (ids: readonly (string | undefined)[]): number =>
      ids.filter((id = '') => {
        const brick = editor.program.tree.byId.get(id);
        const cell = brick && plan.find(brick.stack)?.cell;
        return (isSection(place) ? cell?.section : cell) === place;
      }).length;
    const problems = countOf(currentProblems(editor).map(({ brick }) => brick));
    const found = countOf([...pinsOf(editor)].flatMap(({ bricks }) => bricks.map(({ id }) => id)));
    const running = countOf([...appearance.marked.executing]);
    return [
      ...(problems > 0 ? [t('{count} problems', { count: problems })] : []),
      ...(found > 0 ? [t('Marked: {count}', { count: found })] : []),
      ...(running > 0 ? [t('Executing: {count}', { count: running })] : []),
    ];
  }

  private labelOf(atlas: Atlas, place: Place): string {
    return `${atlas.nameOf(place)}, ${this.context.t('{count} bricks', { count: place.bricks })}`;
  }

  private optionOf(atlas: Atlas, place: Place, index: number): HTMLElement {
    const id = `atlas-${this.generation}-${index}`;
    const option = h('div', { role: 'option', id, ariaLabel: this.labelOf(atlas, place) });
    const { x, y, width, height } = rectOf(place);
    option.style.cssText = `inset-inline-start:${x}px;top:${y}px;width:${width}px;height:${height}px`;
    return option;
  }
}
