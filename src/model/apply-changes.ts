import { DefinitionTable } from './catalog.js';
import type { Change } from './change.js';
import { checkDefinitions } from './check-definition.js';
import type { Definition } from './definition.js';
import type { MasonryDocument } from './document.js';
import { copyJson } from './json.js';
import { finish, readDocument } from './read-document.js';
import { writeDocument } from './write-document.js';

/**
 * A stored document after the changes that were stored with it. Opening brings the bricks of an older document up to
 * date, and then its changes may no longer fit, so this comes first. `definitions` are the host's.
 */
export function applyChanges(
  document: MasonryDocument,
  changes: readonly Change[],
  definitions: readonly Definition[] = [],
): MasonryDocument {
  const host = new DefinitionTable(checkDefinitions(definitions));
  const { tree } = finish(readDocument(document, host, new Set(), { upgrades: false }));
  for (const change of changes) tree.apply(copyJson(change, () => 'A change'));
  return writeDocument(tree);
}
