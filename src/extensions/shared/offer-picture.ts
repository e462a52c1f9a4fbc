import type { ExtensionContext, Point } from '../../editor/api.js';
import { download } from './file-dialogs.js';
import { picker } from './popup.js';

/** Something that can be saved as a picture. Each function is called only once its format is chosen. */
export interface Pictured {
  readonly label: string;
  /** That of the file, without its ending. */
  name(): string;
  svg(): string;
  /** Null if the browser will not give the picture. */
  png(): Promise<Blob | null>;
}

/** A text without the characters that a file's name cannot have. */
export function fitForFile(text: string): string {
  return text.replace(/[\p{Cc}\\/:*?"<>|]/gu, ' ');
}

/** Asks for SVG or PNG, and downloads the picture. */
export function offerPicture(context: ExtensionContext, pictured: Pictured, at?: Point): void {
  const { notify, t } = context;
  const save = async (ending: string): Promise<void> => {
    const blob = ending === '.png' ? await pictured.png() : new Blob([pictured.svg()], { type: 'image/svg+xml' });
    if (!blob) return notify(t('Could not save.'), 'warning');
    const file = new File([blob], pictured.name() + ending, { type: blob.type });
    download(context, file);
    notify(t('Saved {name}', { name: file.name }));
  };
  const choices = ['.svg', '.png'].map((detail) => ({ label: pictured.label, detail, pick: () => save(detail) }));
  picker(context, t('Save a picture'), choices, at);
}
