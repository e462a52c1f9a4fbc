// What the graph's extension shares with the command line. It is apart from unpublished.ts, so that it loads on first use.
export { diagramOf, MARGIN, marksOf, ROW_HEIGHT } from '../formats/graph/diagram.js';
export type { Diagram, DiagramNode, DiagramWords } from '../formats/graph/diagram.js';
export { graphSvg } from '../formats/graph/graph-svg.js';
export { attributesOf, DASHES, rootAttributes, type Mark } from '../formats/graph/marks.js';
export { graphAround, type Centre } from '../model/analysis/graph-around.js';
export { busiestStack, idOf } from '../model/analysis/graph.js';
export { valueNamedBy } from '../model/analysis/links.js';
export { canReadCanvas } from './files/readback.js';
export { StackWindow } from './stack-window.js';
