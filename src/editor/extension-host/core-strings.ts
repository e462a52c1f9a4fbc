import type { LoadMessages } from './manifest.js';

/** The editor's own texts by locale, beside English. */
export const CORE_STRINGS: Readonly<Record<string, LoadMessages>> = { es: () => import('../locales/es.js') };
