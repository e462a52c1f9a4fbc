const STYLE = `
:host { all: initial; display: block; position: relative; width: 100%; height: 100%; min-height: 120px; }
:host([hidden]), [hidden] { display: none !important; }
.frame {
  position: absolute; inset: 0; overflow: clip; container: editor / size;
  display: grid; grid-template: 'top top top' auto 'left view right' minmax(0, 1fr) 'bottom bottom bottom' auto / auto minmax(0, 1fr) auto;
  font: 14px/1.4 var(--masonry-font, var(--font)); color: var(--masonry-text, var(--text));
}
.frame * { box-sizing: border-box; }
.view { grid-area: view; position: relative; overflow: clip; outline: none; background: var(--background); user-select: none; -webkit-user-select: none; }
.view > canvas { position: absolute; left: 0; top: 0; touch-action: none; -webkit-touch-callout: none; }
.frame[data-read-only] .view:not(:focus-within) > canvas { touch-action: pan-y; }
.view:focus-visible::after { content: ''; position: absolute; inset: 0; border: 2px solid var(--accent); pointer-events: none; }
.frame[data-guest], .frame[data-guest] .view { pointer-events: none; background: none; }
`;

/** The editor's DOM: a shadow root with the view in its middle, and room around it for panels. */
export class Chrome {
  readonly element = document.createElement('div');
  readonly root = this.element.attachShadow({ mode: 'open' });
  readonly frame = this.root.appendChild(document.createElement('div'));
  readonly view = this.frame.appendChild(document.createElement('div'));

  constructor() {
    this.element.className = 'masonry';
    this.frame.className = 'frame';
    Object.assign(this.view, { className: 'view', tabIndex: 0, role: 'application', ariaLabel: 'Program' });
    this.addStyle(STYLE);
  }

  /** A constructed sheet needs no `style-src` in the page's Content-Security-Policy. */
  addStyle(css: string): () => void {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    this.root.adoptedStyleSheets = [...this.root.adoptedStyleSheets, sheet];
    return () => {
      this.root.adoptedStyleSheets = this.root.adoptedStyleSheets.filter((each) => each !== sheet);
    };
  }

  get focused(): boolean {
    return this.root.activeElement !== null;
  }
}
