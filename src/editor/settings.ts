import { checkDirection, type Direction } from '../layout/direction.js';
import { dealColors, type Theme } from '../layout/theme.js';
import { MasonryError } from '../model/error.js';
import { quote, sameJson } from '../model/json.js';
import { watchSize, windowOf } from '../stage/page.js';
import { Translator } from './extension-host/translator.js';
import type { EditorParts } from './parts.js';
import { checkThemeChoice, resolveTheme, THEME_QUERIES, type ThemeChoice } from './themes.js';

const CSS_COLORS = ['background', 'panel', 'border', 'text', 'accent', 'error'] as const;

/** What can be switched while an editor runs: read-only, the theme, the locale and the direction. */
export class Settings {
  choice: ThemeChoice = 'auto';
  direction: Direction | 'auto' = 'auto';
  translator = new Translator('en');

  constructor(private readonly parts: Omit<EditorParts, 'conditions'>) {
    const { signal, events, chrome } = parts;
    for (const query of THEME_QUERIES)
      windowOf(chrome.view)
        .matchMedia(query)
        .addEventListener('change', () => this.applyTheme(), { signal });
    for (const type of ['extensions', 'definitions'] as const) events.on(type, () => this.applyTheme());
    watchSize(chrome.directionProbe, signal, () => this.applyDirection());
  }

  get theme(): Theme {
    return this.parts.workspace.scene.appearance.theme;
  }

  setReadOnly(readOnly: boolean): void {
    const { controls, chrome, events } = this.parts;
    if (readOnly === controls.readOnly) return;
    controls.readOnly = readOnly;
    controls.cancel();
    chrome.frame.toggleAttribute('data-read-only', readOnly);
    events.emit('options', {});
  }

  setTheme(choice: ThemeChoice): void {
    checkThemeChoice(choice);
    this.choice = choice;
    this.applyTheme(true);
  }

  setLocale(locale: string): void {
    try {
      this.translator = new Translator(locale);
    } catch (cause) {
      throw new MasonryError('invalid', `${quote(String(locale))} is not a locale such as "es" or "ca-ES".`, { cause });
    }
    this.parts.chrome.frame.lang = locale;
    this.parts.events.emit('options', {});
  }

  setDirection(direction: Direction | 'auto'): void {
    checkDirection(direction, 'auto');
    this.direction = direction;
    this.applyDirection();
  }

  private applyDirection(): void {
    const { chrome, controls, workspace, events } = this.parts;
    const { stage, scene } = workspace;
    const inherited = (): string => windowOf(chrome.view).getComputedStyle(chrome.element).direction;
    const mirrored = (this.direction === 'auto' ? inherited() : this.direction) === 'rtl';
    chrome.frame.dir = mirrored ? 'rtl' : 'ltr';
    if (mirrored === stage.mirrored) return;
    controls.cancel();
    stage.mirrored = mirrored;
    stage.measure();
    scene.setMirrored(mirrored);
    events.emit('options', {});
  }

  private applyTheme(always = false): void {
    const { editor, chrome, workspace, events, signal } = this.parts;
    const known = editor.extensions.contributions('themes').map(({ item }) => item);
    const theme = dealColors(resolveTheme(this.choice, known, windowOf(chrome.view)), editor.program.definitions);
    if (signal.aborted || (!always && sameJson(theme, this.theme))) return;
    workspace.setTheme(theme);
    const { style } = chrome.frame;
    for (const name of [...CSS_COLORS, 'font'] as const)
      style.setProperty(`--${name}`, `var(--masonry-${name}, ${theme[name]})`);
    style.setProperty('--brick-font', theme.font);
    style.colorScheme = theme.dark ? 'dark' : 'light';
    events.emit('options', {});
  }
}

/** The page's language or, if it states no sound one, the browser's. */
export function defaultLocale(host: Element): string {
  const sound = (tag: string | null | undefined): boolean =>
    /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i.test(tag ?? '');
  return (
    [host.closest('[lang]')?.getAttribute('lang'), host.ownerDocument.documentElement.lang, navigator.language].find(
      sound,
    ) ?? 'en'
  );
}
