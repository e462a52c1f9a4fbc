import { MasonryError, type Definition, type ExtensionContext, type MasonryDocument } from '../../editor/api.js';

/**
 * Throws, with the brick's id as the cause, if a document has a brick that the program's file cannot hold. It is asked
 * before replacing, after which the document's definitions would pass for the program's own.
 */
export function checkLanguage({ editor: { program }, t }: ExtensionContext, document: MasonryDocument): void {
  const format = program.sourceFormat;
  if (format === undefined || !Array.isArray(document.bricks)) return;
  const brought = Array.isArray(document.definitions) ? document.definitions : [];
  const definitions = new Map([...brought, ...program.definitions].map((each) => [each?.type, each]));
  for (const { id, type, data } of document.bricks.filter(Boolean)) {
    const isNative = program.get(id)?.type === type || (typeof data === 'object' && data !== null && format in data);
    const definition: Definition = definitions.get(type) ?? { type, kind: 'statement', parts: [] };
    if (isNative || typeof type !== 'string' || program.admits(definition)) continue;
    const message = t('This project cannot hold a {0} brick from another language.', { 0: JSON.stringify(type) });
    throw new MasonryError('refused', message, { cause: id });
  }
}

/** Says so at once if the program can no longer be saved for its own app, while one undo still mends that. */
export async function warnIfUnsavable({ editor, notify, t }: ExtensionContext): Promise<void> {
  const [choice] = await editor.saveChoices();
  try {
    if (choice) await editor.save(choice.format);
  } catch (error) {
    if (!(error instanceof MasonryError)) throw error;
    notify(`${t('As it is now, this cannot be saved for its app.')} ${error.message}`, 'warning');
  }
}
