import { oneLine } from '../../layout/item-text.js';
import { escape } from '../svg.js';
import { marksOf, type Diagram } from './diagram.js';
import { attributesOf, rootAttributes } from './marks.js';

function written(attributes: readonly (readonly [string, string])[]): string {
  return attributes.map(([name, value]) => `${name}="${escape(value)}"`).join(' ');
}

/** A diagram as SVG text. It has no script, and refers to nothing outside itself. */
export function graphSvg(diagram: Diagram): string {
  const { width, height, font, nodes } = diagram;
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const body = marksOf(diagram).map((mark) =>
    'path' in mark
      ? `<path ${written(attributesOf(mark))}/>`
      : `<text ${written(attributesOf(mark))}>${escape(mark.text)}</text>`,
  );
  const root = `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${written(Object.entries(rootAttributes(font)))}>`;
  return [root, `<title>${escape(oneLine(nodes[0]!.title))}</title>`, ...body, '</svg>\n'].join('\n');
}
