import type { Brick, Definition, ExtensionContext, Field, Json, Part } from '../../editor/api.js';

const MAX_DEPTH = 3;
const MAX_WORDS = 24;

type Translate = ExtensionContext['t'];

function short(text: string): string {
  return text.startsWith('data:') ? '' : text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

/** A field's value in words, which may be none. */
export function valueText({ options }: Field, value: Json | undefined): string {
  const option = options?.find(
    (each) => typeof each !== 'string' && JSON.stringify(each.value) === JSON.stringify(value),
  );
  if (typeof option === 'object') return option.label;
  return typeof value === 'string' ? value : value === null || value === undefined ? '' : JSON.stringify(value);
}

/** What a brick reads as, up to its first nest, such as `repeat 4`. Deep arguments are cut short. */
export function wordsOf(brick: Brick, t: Translate, depth = 0): string {
  const words: string[] = [];
  for (const item of brick.items) {
    if (item.kind === 'nest' || words.length >= MAX_WORDS) break;
    if (item.kind === 'field')
      words.push(short(valueText(item, brick.field(item.name))) || t(item.input === 'image' ? 'picture' : 'blank'));
    else if (item.kind === 'arg') {
      const child = brick.arg(item.name);
      words.push(!child ? t('empty') : depth < MAX_DEPTH ? wordsOf(child, t, depth + 1) : '…');
    } else if (item.kind === 'text' || item.kind === 'caption') words.push(short(item.text));
    else if (item.kind !== 'stepper' && 'text' in item)
      words.push(item.alt ?? (item.kind === 'glyph' ? item.text : ''));
  }
  return words.filter(Boolean).join(' ') || brick.type;
}

/** What a definition reads as. */
export function definitionWords({ parts, type }: Definition): string {
  const word = (part: Part): string => {
    if (typeof part === 'string') return part;
    if ('repeat' in part) return part.default === 0 ? '' : part.parts.map(word).join(' ');
    if ('field' in part) return typeof part.default === 'string' ? short(part.default) : '';
    return ('label' in part ? part.label : 'alt' in part ? part.alt : 'glyph' in part ? part.glyph : '') ?? '';
  };
  return parts.map(word).filter(Boolean).join(' ') || type;
}

/** Keys as the user's keyboard has them. */
export function keyText(keys: string, t: Translate): string {
  const names: Record<string, string> = {
    ArrowUp: '↑',
    ArrowDown: '↓',
    ArrowLeft: '←',
    ArrowRight: '→',
    Escape: 'Esc',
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
  const mod = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  return keys.replace(/\w+/g, (key) =>
    key === 'Mod' ? mod : key.length === 1 ? key.toUpperCase() : (names[key] ?? key),
  );
}
