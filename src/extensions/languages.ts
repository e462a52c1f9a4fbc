import type { Extension, LoadMessages } from '../editor/api.js';

/** The languages beside English. All the standard extensions share each table. */
const LANGUAGES: Readonly<Record<string, LoadMessages>> = {
  ar: () => import('./locales/ar.js'),
  de: () => import('./locales/de.js'),
  es: () => import('./locales/es.js'),
  fr: () => import('./locales/fr.js'),
  hi: () => import('./locales/hi.js'),
  ja: () => import('./locales/ja.js'),
  pt: () => import('./locales/pt.js'),
  ru: () => import('./locales/ru.js'),
  zh: () => import('./locales/zh.js'),
};

export function withLanguages(manifest: Extension): Extension {
  return { ...manifest, loadStrings: LANGUAGES };
}
