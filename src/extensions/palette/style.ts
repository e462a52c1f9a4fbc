/** An editor of less than this width has too little room for the palette to stay open. */
export const NARROW = 640;

export const STYLE = `
.dock.left:not(:has(> .panel:not([hidden]))) { display: none; }
.panel > .body.palette { position: relative; width: min(248px, 52cqw); overflow: hidden; user-select: none; -webkit-user-select: none; }
.panel > .body.palette.closed { width: auto; }
.palette.closed > :not(.bar, .remaining, .spoken), .palette.closed input { display: none; }
.palette > .bar { flex-wrap: nowrap; gap: 4px; padding: 6px; }
.palette > .bar > input { flex: 1; width: 0; }
.palette > .beginner:not([hidden]) { display: flex; flex: none; align-items: center; gap: 6px; min-height: 24px; padding: 0 10px 4px; font-size: 12px; cursor: pointer; }
.palette.closed > .beginner:not([hidden]) { display: none; }
.beginner > input { width: 16px; height: 16px; min-height: 0; margin: 0; accent-color: var(--accent); }
.chips { display: flex; flex: none; flex-wrap: wrap; gap: 2px; max-height: 30%; padding: 0 6px 6px; overflow: auto; border-bottom: 1px solid var(--border); }
@container editor (width < ${NARROW}px) { .chips { flex-wrap: nowrap; } }
.chips > button { flex: none; gap: 5px; min-height: calc(var(--target) - 6px); max-width: 100%; padding: 0 7px; font-size: 12px; }
.chips:has(> :nth-child(16)) { gap: 0; }
.chips:has(> :nth-child(16)) > button { gap: 4px; padding: 0 5px; }
.swatch { flex: none; width: 12px; height: 12px; border-radius: 50%; background: currentColor; }
.chips svg.icon { width: 16px; height: 16px; }
.offers { position: relative; flex: 1; overflow: hidden auto; overscroll-behavior: contain; scrollbar-width: thin; }
.offers h3 { margin: 0; padding: 10px 12px 2px; font-size: 12px; font-weight: 600; }
.offer { display: flex; align-items: center; content-visibility: auto; contain-intrinsic-size: auto 44px; }
.offer > .take { flex: 1; min-width: 0; min-height: 44px; padding: 3px 10px; border-radius: 0; cursor: grab; touch-action: pan-y; }
.offer > .take[data-caption] { flex-direction: column; align-items: start; gap: 1px; }
.take[data-caption]::before { content: attr(data-caption); font-size: 12px; color: color-mix(in srgb, var(--text) 75%, var(--panel)); }
.take > canvas { max-width: 100%; max-height: 240px; height: auto !important; object-fit: contain; object-position: left; }
.offer > .take[aria-disabled='true'] { cursor: not-allowed; }
.take[aria-disabled='true'] > canvas { filter: grayscale(0.8); }
.offer > .left { flex: none; margin-inline-end: 8px; padding: 1px 7px; border-radius: 10px; font-size: 12px; background: var(--hover); }
.offers .act { display: flex; width: calc(100% - 20px); margin: 6px 10px; padding-block: 4px; justify-content: center; text-align: center; overflow-wrap: anywhere; }
.offers .act.more { color: color-mix(in srgb, var(--text) 75%, var(--panel)); border-style: dashed; }
.offers h4 { margin: 8px 12px 2px; font-size: 12px; font-weight: 400; overflow-wrap: anywhere; color: color-mix(in srgb, var(--text) 75%, var(--panel)); }
.offers hr { margin: 8px 12px; border: 0; border-top: 1px solid var(--border); }
.palette > .remaining { flex: none; margin: 0 6px 6px; padding: 4px 6px; border-radius: 6px; font-weight: 600; text-align: center; background: var(--hover); }
.palette > .remaining[data-count='0'] { color: var(--error); background: none; box-shadow: inset 0 0 0 1px; }
.palette.closed > .remaining { padding-inline: 0; font-size: 0; }
.palette.closed > .remaining::before { content: attr(data-count) / ''; font-size: 12px; }
.palette > .trash { position: absolute; inset: 0; display: none; place-items: center; color: var(--error); background: color-mix(in srgb, var(--panel) 80%, var(--error)); opacity: 0.92; }
.palette[data-drop]:not(.giving) > .trash { display: grid; }
.view > .invitation { position: absolute; inset: 40% 0 auto; text-align: center; pointer-events: none; }
.trash > svg { scale: 2; }
.ghost { inset: 0 auto auto 0; margin: 0; padding: 0; border: 0; background: none; overflow: visible; pointer-events: none; transform-origin: 0 0; }
`;
