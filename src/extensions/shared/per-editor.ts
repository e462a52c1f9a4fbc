import type { ExtensionContext } from '../../editor/api.js';

/** State that an extension's pieces share. It is made on first use, once for each time that the extension starts. */
export function perEditor<T>(create: (context: ExtensionContext) => T): (context: ExtensionContext) => T {
  const made = new WeakMap<ExtensionContext, T>();
  return ({ root }) => {
    if (!made.has(root)) made.set(root, create(root));
    return made.get(root)!;
  };
}
