import type { Editor } from 'pixi-masonry';
import { element } from './element.js';

/** Each by its own name, so that a reader finds theirs. */
const LANGUAGES = new Map([
  ['en', 'English'],
  ['ar', 'العربية'],
  ['de', 'Deutsch'],
  ['es', 'Español'],
  ['fr', 'Français'],
  ['hi', 'हिन्दी'],
  ['ja', '日本語'],
  ['pt', 'Português'],
  ['ru', 'Русский'],
  ['zh', '简体中文'],
]);

/** The language that the address asks for, as in `?lang=de`. */
export function chosenLanguage(): string {
  const tag = new URLSearchParams(location.search).get('lang') ?? '';
  return LANGUAGES.has(tag) ? tag : 'en';
}

/** Arabic is mirrored, and the others follow the page. */
export function directionOf(language: string): Editor['direction'] {
  return language === 'ar' ? 'rtl' : 'auto';
}

/** Fills the menu of the editor's languages. The address keeps the choice. */
export function offerLanguages(editor: Editor): void {
  const menu = element('languages');
  const buttons = [...LANGUAGES].map(([lang, textContent]) =>
    Object.assign(document.createElement('button'), { type: 'button', lang, textContent }),
  );
  const mark = (): void => {
    for (const button of buttons) button.ariaPressed = String(button.lang === editor.locale);
    // The page around the editor is English, and keeps its direction.
    const mirrored = editor.locale === 'ar' || new URLSearchParams(location.search).get('dir') === 'rtl';
    element('host').dir = mirrored ? 'rtl' : 'ltr';
  };
  for (const button of buttons)
    button.addEventListener('click', () => {
      menu.hidePopover();
      editor.locale = button.lang;
      editor.direction = directionOf(button.lang);
      const address = new URL(location.href);
      address.searchParams.set('lang', button.lang);
      history.replaceState(null, '', address);
    });
  menu.append(...buttons);
  editor.on('options', mark);
  mark();
}
