import STYLE from './chrome.css?inline';
import { adoptStyle } from './page.js';

/** Stroked path data on a 24 by 24 grid, as an element that screen readers skip. */
export function iconElement(path: string): SVGElement {
  const create = (name: string): SVGElement => document.createElementNS('http://www.w3.org/2000/svg', name);
  const svg = create('svg');
  for (const [name, value] of Object.entries({ class: 'icon', viewBox: '0 0 24 24', 'aria-hidden': 'true' }))
    svg.setAttribute(name, value);
  svg.appendChild(create('path')).setAttribute('d', path);
  return svg;
}

/** The editor's DOM: a shadow root with the view in its middle, and room around it for panels. */
export class Chrome {
  readonly element = document.createElement('div');
  readonly root = this.element.attachShadow({ mode: 'open' });
  readonly frame = this.root.appendChild(document.createElement('div'));
  readonly view = this.frame.appendChild(document.createElement('div'));
  /** It has the host's direction, whatever the frame has, and changes its size with that. */
  readonly directionProbe = this.root.appendChild(document.createElement('div'));

  constructor(host: Element) {
    // A style sheet belongs to one document, so the element goes there first.
    host.append(this.element);
    this.element.className = 'masonry';
    this.frame.className = 'frame';
    this.directionProbe.className = 'direction-probe';
    Object.assign(this.view, { className: 'view', tabIndex: 0, role: 'application', ariaLabel: 'Program' });
    const dock = (place: string): Element =>
      Object.assign(document.createElement('div'), { className: `dock ${place}` });
    this.view.before(dock('top'), dock('left'));
    this.view.after(dock('right'), dock('bottom'));
    this.addStyle(STYLE);
  }

  addStyle(css: string): () => void {
    return adoptStyle(this.root, css);
  }

  /** The holder of the panels on one side. The order of the DOM is the order of Tab. */
  dock(place: 'top' | 'left' | 'right' | 'bottom'): Element {
    return this.frame.querySelector(`:scope > .dock.${place}`)!;
  }

  get focused(): boolean {
    return this.root.activeElement !== null;
  }
}
