import type { Brick, ExtensionCode, ExtensionContext } from '../../editor/api.js';
import { mix, startTimer } from '../../editor/unpublished.js';
import { toNumber } from '../shared/colors.js';
import { h, iconButton } from '../shared/elements.js';
import { debounced, open } from '../shared/lifetimes.js';
import { perEditor } from '../shared/per-editor.js';
import { scan } from '../shared/scan.js';
import type { HeatMap } from './heat-values.js';
import STYLE from './heat-map.css?inline';

/** From light to dark, so that it reads without colour vision. */
const RAMP = ['#fde7a0', '#fbb552', '#ee7440', '#c53a58', '#7c1f6f', '#35115c'];
const STOPS = RAMP.map(toNumber);

function rampBar(): HTMLElement {
  const bar = h('i');
  bar.style.background = `linear-gradient(calc(var(--way) * 90deg), ${RAMP.join()})`;
  return bar;
}
const MAX_REMEMBERED = 100_000;
/** Milliseconds between two moves of a following camera. */
const FOLLOW_EVERY = 300;

const stateOf = perEditor((): { endMap?: () => void; stopFollowing?: () => void } => ({}));

function colorAt(part: number): number {
  const place = Math.max(0, Math.min(1, part || 0)) * (STOPS.length - 1);
  const low = Math.min(STOPS.length - 2, Math.floor(place));
  return mix(STOPS[low]!, STOPS[low + 1]!, place - low);
}

/** How many nests are around a brick. Answers are remembered, or a very deep program would take quadratic time. */
function nestingDepth(context: ExtensionContext): HeatMap {
  const known = new Map<Brick, number>();
  context.on('change', () => known.clear());
  const values = (brick: Brick): number => {
    const climbed: Brick[] = [];
    let at = brick;
    for (; at.parent && !known.has(at); at = at.parent) climbed.push(at);
    let depth = known.get(at) ?? 0;
    if (known.size > MAX_REMEMBERED) known.clear();
    for (const each of climbed.reverse()) {
      depth += Number(each.kind === 'statement');
      if (depth > 8) known.set(each, depth);
    }
    return depth;
  };
  return { title: context.t('Nesting depth'), values, min: 0 };
}

async function show(context: ExtensionContext, map: HeatMap, close: () => void): Promise<void> {
  const { editor, t } = context;
  const { title, values } = map;
  const valueOf = (brick: Brick): number | undefined => {
    const value = typeof values === 'function' ? values(brick) : values.get(brick.id);
    return Number.isFinite(value) ? value : undefined;
  };
  const [low, high] = [h('span'), h('span')];
  let [min, max] = [0, 0];
  let endScan = (): void => {};
  const measure = async (): Promise<void> => {
    const { inner, end } = open(context);
    let [least, most] = [Infinity, -Infinity];
    const note = (value = NaN): void => {
      if (value < least) least = value;
      if (value > most) most = value;
    };
    endScan = end;
    const given = map.min !== undefined && map.max !== undefined;
    if (!given && typeof values !== 'function') values.forEach((value) => Number.isFinite(value) && note(value));
    else if (!given && !(await scan(editor.program, inner.signal, (brick) => note(valueOf(brick))))) return;
    [min, max] = [map.min ?? (least <= most ? least : 0), map.max ?? (least <= most ? most : 0)];
    [low.textContent, high.textContent] = [min.toLocaleString(editor.locale), max.toLocaleString(editor.locale)];
    context.redraw('bricks');
  };
  const later = debounced(context, 300, measure);
  let ground = toNumber(editor.resolvedTheme.background);
  context.on('options', () => (ground = toNumber(editor.resolvedTheme.background)));
  context.on('change', () => {
    endScan();
    later();
  });
  context.addStyle(STYLE);
  const button = Object.assign(
    iconButton(context, 'close', t('Close'), () => {
      close();
      editor.focus();
    }),
    { tabIndex: -1 },
  );
  context.addElement(
    h(
      'div',
      { className: 'legend card', role: 'group', ariaLabel: title },
      h('b', {}, title),
      low,
      rampBar(),
      high,
      button,
    ),
  );
  const measured = measure();
  context.addTint((brick, color) => {
    const value = valueOf(brick);
    return value === undefined ? mix(color, ground, 0.8) : colorAt((value - min) / (max - min));
  });
  await measured;
}

const code: ExtensionCode = {
  commands: {
    async 'heat-map'(context, argument) {
      const state = stateOf(context);
      const given =
        argument === null || (argument as HeatMap | undefined)?.values ? (argument as HeatMap | null) : undefined;
      const wasOn = state.endMap !== undefined;
      state.endMap?.();
      if (given === undefined) context.notify(wasOn ? context.t('Heat map off') : context.t('Nesting depth'));
      if (given === null || (given === undefined && wasOn)) return;
      const { inner, end } = open(context);
      state.endMap = end;
      inner.own(() => delete state.endMap);
      await show(inner, given ?? nestingDepth(inner), end);
    },

    /** Takes `true` or `false`, and otherwise toggles. */
    follow(context, argument) {
      const state = stateOf(context);
      const wanted = typeof argument === 'boolean' ? argument : !state.stopFollowing;
      state.stopFollowing?.();
      if (typeof argument !== 'boolean')
        context.notify(wanted ? context.t('Following the running program') : context.t('No longer following'), 'info');
      if (!wanted) return;
      const { inner, end } = open(context);
      const { program, camera } = inner.editor;
      state.stopFollowing = end;
      inner.own(() => delete state.stopFollowing);
      let latest: string | undefined;
      let timer: number | undefined;
      const look = inner.guard((): void => {
        timer = latest === undefined ? undefined : startTimer(look, FOLLOW_EVERY);
        if (latest !== undefined && program.get(latest)) camera.reveal(latest, { animate: true });
        latest = undefined;
      });
      inner.on('mark', ({ state: marked, ids }) => {
        if (marked !== 'executing') return;
        latest = ids.at(-1) ?? latest;
        if (timer === undefined) look();
      });
    },
  },
};
export default code;
