import { brickText, type Brick, type Definition, type ExtensionContext, type Part } from '../../editor/api.js';

type Translate = ExtensionContext['t'];

function short(text: string): string {
  return text.startsWith('data:') ? '' : text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

/** What a brick reads as, up to its first nest, such as `repeat 4`. Deep arguments are cut short. */
export function wordsOf(brick: Brick, t: Translate): string {
  return brickText(brick, { empty: t('empty'), blank: t('blank'), picture: t('picture') });
}

/** What a definition reads as. A bare number, or quotation marks around nothing, reads as the kind of its value. */
export function definitionWords({ parts, type }: Definition, t: Translate): string {
  const word = (part: Part): string => {
    if (typeof part === 'string') return part;
    if ('repeat' in part) return part.default === 0 ? '' : part.parts.map(word).join(' ');
    if ('field' in part) {
      const option = part.options?.find((each) => typeof each !== 'string' && each.value === part.default);
      if (typeof option === 'object') return short(option.label);
      return typeof part.default === 'string' ? short(part.default) : '';
    }
    return ('label' in part ? part.label : 'alt' in part ? part.alt : 'glyph' in part ? part.glyph : '') ?? '';
  };
  const words = parts.map(word).filter(Boolean).join(' ');
  const field = parts.find((part) => typeof part !== 'string' && 'field' in part);
  if (words === '' && (field?.input === 'number' || field?.input === 'slider')) return t('number');
  return field && /^[\p{Quotation_Mark} ]+$/u.test(words) ? t('text') : words || type;
}

/** Keys as the user's keyboard has them. */
export function keyText(keys: string, t: Translate): string {
  const names: Record<string, string> = {
    ArrowUp: '↑',
    ArrowDown: '↓',
    ArrowLeft: '←',
    ArrowRight: '→',
    Escape: t('Esc'),
    Shift: t('Shift'),
    Enter: t('Enter'),
    Space: t('Space'),
    Delete: t('Del'),
    Backspace: t('Backspace'),
    Home: t('Home'),
    End: t('End'),
    PageUp: t('Page Up'),
    PageDown: t('Page Down'),
    ContextMenu: t('Menu'),
  };
  const mod = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : t('Ctrl');
  return keys.replace(/\w+/g, (key) =>
    key === 'Mod' ? mod : key.length === 1 ? key.toUpperCase() : (names[key] ?? key),
  );
}
