import type { MasonryDocument } from '../../editor/api.js';

const KEY = 'masonry.snippets';

/** A stack that the user has kept. */
export interface Snippet {
  readonly title: string;
  readonly document: MasonryDocument;
}

/** The stored list, entries of any shape included. Throws if the store is blocked, or holds something else. */
function read(): unknown[] {
  const stored = JSON.parse(localStorage.getItem(KEY) ?? '{"version":1,"snippets":[]}') as {
    version?: number;
    snippets?: unknown;
  };
  if (stored.version !== 1 || !Array.isArray(stored.snippets))
    throw new Error('The stored snippets are of another version.');
  return stored.snippets;
}

export function loadSnippets(): Snippet[] {
  try {
    return (read() as Partial<Snippet>[]).filter(
      (each): each is Snippet => typeof each?.title === 'string' && Array.isArray(each.document?.bricks),
    );
  } catch {
    return [];
  }
}

/** Removes one snippet, though others may be just like it. Returns the function that puts it back in its place. */
export function removeSnippet(snippet: Snippet): () => void {
  const text = JSON.stringify(snippet);
  let index = -1;
  changeSnippets((all) => {
    index = all.findIndex((each) => JSON.stringify(each) === text);
    return all.filter((_, at) => at !== index);
  });
  return () => changeSnippets((all) => all.toSpliced(index < 0 ? all.length : index, 0, snippet));
}

/** Reads afresh, as another tab may have kept one meanwhile. Throws if the store is blocked or full. */
export function changeSnippets(change: (snippets: unknown[]) => unknown[]): void {
  localStorage.setItem(KEY, JSON.stringify({ version: 1, snippets: change(read()) }));
}
