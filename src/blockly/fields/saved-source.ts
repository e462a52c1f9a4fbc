import type { Field } from '../types.js';

/** The address that a saved program last gave to each image field. */
const given = new WeakMap<Field, unknown>();

/**
 * Blockly lets a saved program set any field that has a name, even an image that it never saves. This notes such
 * addresses, which are not the app's own.
 */
export function watchSavedSource(image: Field): void {
  if (image.SERIALIZABLE || given.has(image)) return;
  given.set(image, undefined);
  for (const name of ['loadState', 'fromXml'] as const) {
    const load = image[name].bind(image);
    image[name] = (state: Element): void => {
      const before: unknown = image.getValue();
      load(state);
      if (image.getValue() !== before) given.set(image, image.getValue());
    };
  }
}

export function hasSavedSource(image: Field): boolean {
  return given.get(image) === image.getValue();
}
