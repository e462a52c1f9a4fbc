import { MasonryError, type Definition, type ExtensionContext } from '../../editor/api.js';
import { remove } from '../editing/editing.js';
import { h, iconButton, matcher, rebuildable, rove } from '../shared/dom.js';
import { perEditor } from '../shared/per-editor.js';
import { catalogue, type Offer } from './catalogue.js';
import { dragOut } from './drag-out.js';
import { removeSnippet, type Snippet } from './snippets.js';

const NARROW = 640;

const STYLE = `
.dock.left:not(:has(> .panel:not([hidden]))) { display: none; }
.panel > .body.palette { position: relative; width: min(248px, 52cqw); overflow: hidden; user-select: none; -webkit-user-select: none; }
.panel > .body.palette.closed { width: auto; }
.palette.closed > :not(.bar), .palette.closed input { display: none; }
.palette > .bar { flex-wrap: nowrap; gap: 4px; padding: 6px; }
.palette input { flex: 1; width: 0; }
.chips { display: flex; flex: none; flex-wrap: wrap; gap: 2px; max-height: 30%; padding: 0 6px 6px; overflow: auto; border-bottom: 1px solid var(--border); }
@container editor (width < ${NARROW}px) { .chips { flex-wrap: nowrap; } }
.chips > button { flex: none; gap: 5px; min-height: calc(var(--target) - 6px); max-width: 100%; padding: 0 7px; font-size: 12px; }
.swatch { flex: none; width: 12px; height: 12px; border-radius: 50%; background: currentColor; }
.chips svg.icon { width: 16px; height: 16px; }
.offers { position: relative; flex: 1; overflow: hidden auto; overscroll-behavior: contain; scrollbar-width: thin; }
.offers h3 { margin: 10px 12px 2px; font-size: 12px; font-weight: 600; }
.offer { display: flex; align-items: center; content-visibility: auto; contain-intrinsic-size: auto 44px; }
.offer > .take { flex: 1; min-width: 0; min-height: 44px; padding: 3px 10px; border-radius: 0; cursor: grab; touch-action: pan-y; }
.take > canvas { max-width: 100%; max-height: 240px; height: auto !important; object-fit: contain; object-position: left; }
.palette > .trash { position: absolute; inset: 0; display: none; place-items: center; color: var(--error); background: color-mix(in srgb, var(--panel) 80%, var(--error)); opacity: 0.92; }
.palette[data-drop]:not(.giving) > .trash { display: grid; }
.view > .invitation { position: absolute; inset: 40% 0 auto; text-align: center; pointer-events: none; }
.trash > svg { scale: 2; }
.ghost { inset: 0 auto auto 0; margin: 0; padding: 0; border: 0; background: none; overflow: visible; pointer-events: none; transform-origin: 0 0; }
`;

/** What the palette's commands can ask of its panel. */
export const controls = perEditor(() => ({ focus: (): void => {}, refresh: (): void => {} }));

/** Draws a row's preview when it first comes near the view, so that a thousand types cost what a screenful does. */
function previewLazily(
  context: ExtensionContext,
  list: HTMLElement,
  offers: Map<Element, Offer>,
): IntersectionObserver {
  const draw = (entries: IntersectionObserverEntry[]): void => {
    for (const { target: row, isIntersecting } of entries) {
      const [button, offer] = [row.firstElementChild!, offers.get(row)!];
      if (!isIntersecting) continue;
      observer.unobserve(row);
      try {
        button.append(context.picture(offer.document()));
      } catch (error) {
        if (!(error instanceof MasonryError)) throw error;
        button.append(offer.title);
      }
    }
  };
  const observer = new IntersectionObserver(context.guard(draw), { root: list, rootMargin: '200px' });
  context.own(() => observer.disconnect());
  return observer;
}

/** Removes a snippet, and offers to put it back. */
function forget(context: ExtensionContext, snippet: Snippet): void {
  const { editor, notify, t } = context;
  const name = snippet.title;
  let putBack: () => void;
  try {
    putBack = removeSnippet(snippet);
  } catch {
    return notify(t('The snippet could not be removed: the storage is blocked.'), 'warning');
  }
  const action = { label: t('Bring it back'), run };
  function run(): void {
    try {
      putBack();
    } catch {
      return notify(t('The snippet could not be kept: the storage is full or blocked.'), 'warning', { action });
    }
    controls(context).refresh();
    notify(t('Brought back {name}', { name }));
  }
  editor.focus();
  controls(context).refresh();
  notify(t('Removed the snippet “{name}”.', { name }), 'info', { action });
}

const isNarrow = ({ frame }: ExtensionContext): boolean => frame.clientWidth > 0 && frame.clientWidth < NARROW;

function fill(
  context: ExtensionContext,
  element: HTMLElement,
  definitions: readonly Definition[],
  query: { text: string },
): void {
  const { editor, t } = context;
  const search = h('input', {
    type: 'search',
    value: query.text,
    placeholder: t('Search bricks'),
    ariaLabel: t('Search bricks'),
  });
  const toggle = iconButton(
    context,
    'palette',
    t('Show or hide the palette'),
    () => (toggle.ariaExpanded = String(!element.classList.toggle('closed'))),
  );
  toggle.ariaExpanded = String(!element.classList.contains('closed'));
  const chips = h('div', { className: 'chips', role: 'toolbar', ariaLabel: t('Categories') });
  const list = h('div', { className: 'offers' });
  const none = h('p', { className: 'hint' }, t('Nothing matches'));
  const offers = new Map<Element, Offer>();
  const previews = previewLazily(context, list, offers);

  for (const { title, color, icon, offers: inside } of catalogue(context, definitions)) {
    const section = list.appendChild(
      h('div', { role: 'group', ariaLabel: title }, h('h3', { ariaHidden: 'true' }, title)),
    );
    const swatch = icon ? context.icon(icon) : h('span', { className: 'swatch' });
    swatch.style.color = color ?? '';
    const chip = chips.appendChild(h('button', { type: 'button', tabIndex: chips.firstChild ? -1 : 0 }, swatch, title));
    context.listen(chip, 'click', ({ detail }) => {
      search.value = '';
      filter();
      list.scrollTop = section.offsetTop;
      if (detail === 0) section.querySelector('button')!.focus({ preventScroll: true });
    });
    for (const offer of inside) {
      const button = h('button', {
        type: 'button',
        className: 'take',
        ariaLabel: offer.title,
        title: offer.tooltip ?? offer.title,
        tabIndex: -1,
      });
      const row = section.appendChild(h('div', { className: 'offer' }, button));
      if (offer.kept)
        row.append(
          iconButton(context, 'close', t('Remove the snippet {name}', { name: offer.title }), () =>
            forget(context.root, offer.kept!),
          ),
        );
      offers.set(row, offer);
      previews.observe(row);
    }
  }
  const scrolled = element.querySelector('.offers')?.scrollTop ?? 0;
  chips.hidden = chips.childElementCount < 2;
  element.replaceChildren(
    h('div', { className: 'bar' }, toggle, search),
    chips,
    list,
    h('div', { className: 'trash' }, context.icon('bin')),
  );
  list.append(none);
  const hidden = (element.parentElement!.hidden = offers.size === 0 || editor.readOnly);
  const invitation = context.addElement(
    h('p', { className: 'hint invitation', ariaHidden: 'true' }, t('Take a brick from the palette to begin.')),
  );
  const invite = (): void => void (invitation.hidden = hidden || editor.program.size > 0);
  context.on('change', invite);
  invite();

  let first: HTMLElement | undefined;
  function filter(): void {
    const matches = matcher((query.text = search.value));
    for (const [row, { text }] of offers) row.toggleAttribute('hidden', !matches(text));
    for (const section of list.querySelectorAll<HTMLElement>('[role=group]'))
      section.hidden = !section.querySelector('.offer:not([hidden])');
    for (const stop of list.querySelectorAll<HTMLElement>('.take[tabindex="0"]')) stop.tabIndex = -1;
    first = list.querySelector<HTMLElement>('.offer:not([hidden]) > .take') ?? undefined;
    if (first) first.tabIndex = 0;
    none.hidden = first !== undefined;
  }
  filter();
  if (scrolled > 0) list.scrollTop = scrolled;

  const offerAt = (target: EventTarget | null): Offer | undefined =>
    offers.get((target as Element).closest('.take')?.parentElement as Element);
  // On a phone the open palette leaves too little room to see the brick that it has just given.
  const makeRoom = (): void => {
    if (isNarrow(context) && !element.classList.contains('closed')) toggle.click();
  };
  const take = (offer: Offer | undefined): unknown => {
    if (!offer) return undefined;
    editor.focus();
    makeRoom();
    return editor.commands.run('place', offer.document());
  };
  let dragged = false;
  let sizeAtDrag = Infinity;
  context.listen(list, 'pointerdown', (event) => {
    const offer = offerAt(event.target);
    const button = (event.target as Element).closest('.take');
    dragged = false;
    if (offer && event.button === 0)
      dragOut(context.root, event, button!.firstElementChild ?? button!, element, offer.document, () => {
        dragged = true;
        sizeAtDrag = editor.program.size;
      });
  });
  context.on('move', ({ move }) => {
    if (move) return;
    const size = sizeAtDrag;
    sizeAtDrag = Infinity;
    // A move ends just before its bricks are added.
    queueMicrotask(() => editor.program.size > size && makeRoom());
  });
  context.listen(list, 'click', ({ target, detail }) => (dragged && detail > 0) || take(offerAt(target)));
  context.listen(search, 'input', filter);
  context.listen(element, 'keydown', (event) => {
    if (event.isComposing) return;
    if (event.key === 'Escape') editor.focus();
    else if (event.target === search && event.key === 'ArrowDown') first?.focus();
    else if (event.target === search && event.key === 'Enter') void take(first && offerAt(first));
    else return;
    event.preventDefault();
  });
  rove(context, list, '.take', ['ArrowUp', 'ArrowDown']);
  rove(context, chips, 'button', ['ArrowLeft', 'ArrowRight']);
  controls(context).focus = () => {
    if (element.classList.contains('closed')) toggle.click();
    search.focus();
    search.select();
  };
}

export function palettePanel(context: ExtensionContext, element: HTMLElement): void {
  const { editor } = context;
  context.addStyle(STYLE);
  element.classList.add('palette');
  element.classList.toggle('closed', isNarrow(context));
  context.addDropZone({ element, drop: (ids) => remove(context, ids) });

  const query = { text: '' };
  let definitions: readonly Definition[] = [];
  const rebuild = rebuildable(context, (inner) =>
    fill(inner, element, (definitions = editor.program.definitions), query),
  );
  const sources = (): string =>
    JSON.stringify(
      (['categories', 'snippets'] as const).map((point) =>
        editor.extensions.contributions(point).map(({ item, t }) => t(item.title)),
      ),
    );
  let contributed = sources();
  controls(context).refresh = rebuild;
  context.on('options', rebuild);
  context.on('definitions', () => {
    const now = editor.program.definitions;
    if (now.length !== definitions.length || now.some((definition, index) => definition !== definitions[index]))
      rebuild();
  });
  context.on('extensions', () => contributed !== (contributed = sources()) && rebuild());
}
