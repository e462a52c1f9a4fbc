import type { ExtensionContext } from '../../editor/api.js';

export function hasCommand({ editor }: ExtensionContext, id: string): boolean {
  return editor.extensions.contributions('commands').some(({ item }) => item.id === id);
}
