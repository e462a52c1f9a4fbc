import { Graphics, type Container } from 'pixi.js';
import type { Bridge } from './bridge.js';
import { hexOf } from './colors.js';

/** Closer lines than this, in pixels, are thinned out. */
const LEAST_GAP = 8;

/**
 * Draws Blockly's grid, whose lines run through the middles of its cells. Where Blockly draws short crosses, these
 * are whole lines with as much ink, which cost far less. Returns what to do in each frame.
 */
export function drawGrid({ Blockly, workspace, editor }: Bridge, layer: Container): () => void {
  const { spacing, length, colour } = workspace.options.gridOptions;
  const style = { color: hexOf(Blockly, colour) ?? '#888888', alpha: Math.min(1, (2 * length) / spacing) };
  const lines = layer.addChild(new Graphics());
  let drawn = '';
  return () => {
    const { view, zoom } = editor.camera;
    const wanted = JSON.stringify([view, zoom]);
    if (wanted === drawn) return;
    drawn = wanted;
    let step = spacing;
    while (step * zoom < LEAST_GAP) step *= 4;
    const first = (edge: number): number => Math.ceil((edge - spacing / 2) / step) * step + spacing / 2 - edge;
    lines.clear();
    for (let x = first(view.x); x < view.width; x += step) lines.rect(Math.round(x * zoom), 0, 1, view.height * zoom);
    for (let y = first(view.y); y < view.height; y += step) lines.rect(0, Math.round(y * zoom), view.width * zoom, 1);
    lines.fill(style);
  };
}
