// What the single-file build puts in the global `Masonry`.
import 'pixi-masonry/element';

export * from 'pixi-masonry';
export * from 'pixi-masonry/formats';
