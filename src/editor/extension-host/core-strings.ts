import type { LoadMessages } from './manifest.js';

/** The editor's own texts by locale, beside English. */
export const CORE_STRINGS: Readonly<Record<string, LoadMessages>> = {
  ar: () => import('../locales/ar.js'),
  de: () => import('../locales/de.js'),
  es: () => import('../locales/es.js'),
  fr: () => import('../locales/fr.js'),
  hi: () => import('../locales/hi.js'),
  ja: () => import('../locales/ja.js'),
  pt: () => import('../locales/pt.js'),
  ru: () => import('../locales/ru.js'),
  zh: () => import('../locales/zh.js'),
};
