// What the atlas's extension takes from the layers below. It is apart from `unpublished.ts`, so that it loads with the atlas.
export { atlasSvg } from '../formats/atlas-svg.js';
export { Atlas, type AtlasWords } from '../layout/atlas/atlas.js';
export { Census } from '../layout/atlas/census.js';
export type { Look } from '../layout/atlas/paint-miniature.js';
export type { AtlasPaper } from '../layout/atlas/paper.js';
export { AtlasPlan, type Cell, type Section } from '../layout/atlas/plan.js';
export { accessOf, linksFrom, linksTo, valueNamedBy, type Link } from '../model/analysis/links.js';
export type { BrickNode, StackList } from '../model/brick.js';
export { AtlasCanvas } from '../scene/atlas-canvas.js';
export { watchSize } from '../stage/page.js';
export { canReadCanvas } from './files/readback.js';
