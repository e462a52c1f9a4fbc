// Loaded on demand in place of the whole entry, which the bundler would join to the page of an example that uses it.
export { emptyProject } from 'pixi-masonry/formats';
