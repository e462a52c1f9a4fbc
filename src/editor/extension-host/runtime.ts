// What only an editor with extensions needs. It is loaded when the first is added.
export { checkManifest, CODE_POINTS } from './check-manifest.js';
export { createContext } from './context.js';
export { discover } from './discover.js';
export { install } from './install.js';
