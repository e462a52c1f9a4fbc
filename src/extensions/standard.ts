import type { Extension } from '../editor/api.js';

const standard: readonly Extension[] = [];
export default standard;
