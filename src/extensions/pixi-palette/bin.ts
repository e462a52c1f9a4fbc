import { Graphics, type Container } from 'pixi.js';
import type { ExtensionContext } from '../../editor/api.js';
import { windowOf } from '../../editor/unpublished.js';
import type { Hand } from './hand.js';
import type { HostScene } from './host-scene.js';

const RADIUS = 28;
/** How many milliseconds the lid takes to open. */
const SWING = 120;
const LINE = { color: 0xffffff, width: 2, cap: 'round', join: 'round' } as const;

/** Draws a bin about the origin of a Container, and has it open for bricks that it would delete. */
export function fillBin(context: ExtensionContext, scene: HostScene, hand: Hand, bin: Container): void {
  const { editor } = context;
  const background = new Graphics({ label: 'background' });
  const can = new Graphics({ label: 'can' }).poly([-9, -6, -7, 13, 7, 13, 9, -6], false).stroke(LINE);
  can.moveTo(-3, -1).lineTo(-2.5, 8).moveTo(3, -1).lineTo(2.5, 8).stroke(LINE);
  // It turns about its right end.
  const lid = new Graphics({ label: 'lid', x: 12, y: -8 }).moveTo(-24, 0).lineTo(0, 0).stroke(LINE);
  lid.poly([-16, 0, -15, -4, -9, -4, -8, 0], false).stroke(LINE);
  const parts = [background, can, lid];
  bin.addChild(...parts);
  context.own(() => parts.forEach((part) => part.destroy()));

  let isOpen = false;
  const paint = (): void => {
    // A host may have put a drawing of its own in their place.
    if (parts.some(({ destroyed }) => destroyed)) return;
    const { panel, border, text, error } = editor.resolvedTheme;
    background.clear().circle(0, 0, RADIUS);
    background.fill(isOpen ? error : panel).stroke({ color: isOpen ? error : border, width: 1.5 });
    can.tint = lid.tint = isOpen ? panel : text;
  };
  paint();
  context.on('options', paint);
  hand.deleteOn(context, bin, (deleting) => {
    isOpen = deleting;
    paint();
  });

  const reducedMotion = windowOf(context.view).matchMedia('(prefers-reduced-motion: reduce)');
  let openness = 0;
  scene.eachFrame(context, (elapsed) => {
    if (openness === Number(isOpen) || lid.destroyed) return;
    const step = editor.motion && !reducedMotion.matches ? elapsed / SWING : 1;
    openness = Math.max(0, Math.min(1, openness + (isOpen ? step : -step)));
    lid.rotation = 0.6 * openness;
  });
}
