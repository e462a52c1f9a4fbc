import { adoptStyle } from './page.js';

const STYLE = `
:host { all: initial; display: block; position: relative; width: 100%; height: 100%; min-height: 120px; }
:host([hidden]), [hidden] { display: none !important; }
.frame {
  position: absolute; inset: 0; overflow: clip; container: editor / size;
  display: grid; grid-template: 'top top top' auto 'left view right' minmax(0, 1fr) 'bottom bottom bottom' auto / auto minmax(0, 1fr) auto;
  font: 14px/1.4 var(--font); color: var(--text); --hover: color-mix(in srgb, var(--text) 9%, transparent); --target: 32px;
}
.font-probe { position: absolute; visibility: hidden; white-space: pre; font: 500 14px var(--brick-font); }
.frame * { box-sizing: border-box; }
.view { grid-area: view; position: relative; overflow: clip; outline: none; background: var(--background); user-select: none; -webkit-user-select: none; }
.view > canvas { position: absolute; left: 0; top: 0; touch-action: none; -webkit-touch-callout: none; }
.frame[data-read-only] .view:not(:focus-within) > canvas { touch-action: pan-y; }
.view:focus-visible { outline: none; }
.view:focus-visible::after { content: ''; position: absolute; inset: 0; border: 2px solid var(--accent); pointer-events: none; }
.frame[data-guest], .frame[data-guest] .view { pointer-events: none; background: none; }
.view > :not(canvas), .dock { pointer-events: auto; }
@media (pointer: coarse) { .frame { --target: 44px; } }
.dock { display: flex; flex-direction: column; min-width: 0; min-height: 0; background: var(--panel); border: 0 solid var(--border); }
.dock:empty { display: none; }
.dock.top { grid-area: top; border-bottom-width: 1px; }
.dock.bottom { grid-area: bottom; border-top-width: 1px; max-height: 45cqh; }
.dock.left { grid-area: left; border-right-width: 1px; }
.dock.right { grid-area: right; border-left-width: 1px; width: min(320px, 40cqw); }
@container editor (width < 640px) {
  .dock.right { grid-area: 4 / 1 / 5 / 4; width: auto; height: 42cqh; border-width: 1px 0 0; }
}
.panel, .panel > .body { display: flex; flex-direction: column; flex: 1 1 auto; min-height: 0; }
.dock.right > .panel { flex-basis: 0; }
.panel + .panel { border-top: 1px solid var(--border); }
.panel > .body { overflow: auto; }
.heading { display: flex; align-items: center; justify-content: space-between; padding: 4px 4px 4px 12px; }
h2 { margin: 0; font-size: 14px; font-weight: 600; }
button, input, select, textarea { font: inherit; color: inherit; }
button { display: inline-flex; align-items: center; gap: 8px; min-height: var(--target); padding: 0 10px; border: 0; border-radius: 6px; background: none; text-align: start; cursor: pointer; }
button.icon { flex: none; justify-content: center; width: var(--target); padding: 0; }
button:hover, button[aria-pressed='true'] { background: var(--hover); }
button[aria-disabled='true'] { opacity: 0.4; background: none; cursor: default; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
svg.icon { flex: none; width: 20px; height: 20px; fill: none; stroke: currentColor; stroke-width: 1.8; stroke-linecap: round; stroke-linejoin: round; }
`;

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

  constructor(host: Element) {
    // A style sheet belongs to one document, so the element goes there first.
    host.append(this.element);
    this.element.className = 'masonry';
    this.frame.className = 'frame';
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
