import type { ExtensionContext, NameRefusal } from '../../editor/api.js';
import { readableName } from '../../editor/unpublished.js';

type Translate = ExtensionContext['t'];

/** Such as `New variable`. */
export function newTitle(kind: string, t: Translate): string {
  if (kind === 'variable') return t('New variable');
  if (kind === 'list') return t('New list');
  if (kind === 'message') return t('New message');
  return kind === 'procedure' ? t('New procedure') : t('New {kind}', { kind: t(kind) });
}

/** A name, cut to fit in a sentence. */
export function brief(name: string): string {
  const letters = [...readableName(name.slice(0, 100))];
  return letters.length > 40 ? `${letters.slice(0, 39).join('')}…` : letters.join('');
}

/** A refusal in the user's language. `text` is the name that it is about. */
export function explain({ reason }: NameRefusal, text: string, t: Translate): string {
  const values = { name: brief(text) };
  switch (reason) {
    case 'empty':
      return t('A name cannot be empty.');
    case 'taken':
      return t('The name “{name}” is taken.', values);
    case 'fixed':
      return t('Only the app that it came from can change “{name}”.', values);
    case 'in-use':
      return t('“{name}” is in use. Delete its uses first.', values);
    case 'parameter':
      return t('“{name}” is a parameter. Remove it from its procedure first.', values);
  }
}
