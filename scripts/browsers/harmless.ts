/** Features that may be used anywhere, with all their parts, since a browser without them loses nothing that counts. */
export const HARMLESS: readonly string[] = [
  // These serve a kind of device, and the browsers that lack them do not run on it.
  'api.Element.touchend_event',
  'api.Element.wheel_event',
  'api.HTMLElement.autocapitalize',
  'css.properties.-webkit-touch-callout',
  'css.properties.cursor',
  'css.properties.forced-color-adjust',
  'css.properties.resize',
  // These are there, with a bug that does not touch Masonry. Its popovers close themselves.
  'api.CanvasRenderingContext2D.font',
  'api.HTMLElement.popover',
  'api.KeyboardEvent.repeat',
  'css.properties.accent-color',
  'css.properties.overscroll-behavior',
  // Chrome 120 has it for SVG, which is where it is used.
  'css.properties.paint-order',
  // Looks and speed.
  'api.CanvasRenderingContext2D.imageSmoothingQuality',
  'css.properties.content-visibility',
  'css.properties.scrollbar-width',
];
