import type { ConnectionRule } from '../index.js';
import { connectionAt, linkOfBrick, plugOf, type Link } from './links.js';
import type { Block, Workspace } from './types.js';

/** What the moving brick would hang from. */
function linkAt({ target, other }: Parameters<ConnectionRule>[0]): Link | undefined {
  if ('after' in target) return { id: target.after };
  return 'parent' in target ? { id: target.parent, slot: target.slot } : linkOfBrick(other);
}

/** Has the app's own checker refuse a join before it is made. A brick from the palette has no block to ask about yet. */
export function joinRule(
  workspace: Workspace,
  t: (key: string) => string,
  failed: (block: Block, error: unknown) => void,
): ConnectionRule {
  return (join) => {
    const link = linkAt(join);
    const [plug, socket] = [plugOf(workspace, join.brick), link && connectionAt(workspace, link)];
    if (!plug || !socket) return undefined;
    try {
      if (workspace.connectionChecker.canConnect(plug, socket, false)) return undefined;
    } catch (error) {
      failed(plug.getSourceBlock(), error);
    }
    return t('This brick does not fit its place.');
  };
}
