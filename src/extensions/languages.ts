import type { Extension, LoadMessages } from '../editor/api.js';

/** The languages beside English. All the standard extensions share each table. */
const LANGUAGES: Readonly<Record<string, LoadMessages>> = { es: () => import('./locales/es.js') };

export function withLanguages(manifest: Extension): Extension {
  return { ...manifest, loadStrings: LANGUAGES };
}
