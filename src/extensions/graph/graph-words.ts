import type { ExtensionContext } from '../../editor/api.js';
import type { Diagram, DiagramNode, DiagramWords } from '../../editor/unpublished-graph.js';
import { wordsOf } from '../shared/words.js';

type Translate = ExtensionContext['t'];

export function diagramWords(t: Translate): DiagramWords {
  return {
    title: (brick) => wordsOf(brick, t),
    more: (count) => t('and {count} more', { count }),
    branch({ name }, { side, count }) {
      if (name) return side < 0 ? t('Setters: {count}', { count }) : t('Readers: {count}', { count });
      return side < 0 ? t('Callers and senders: {count}', { count }) : t('Callees and receivers: {count}', { count });
    },
  };
}

function relationOf({ vertex: { parent, column }, link }: DiagramNode, { nodes }: Diagram, t: Translate): string {
  const name = nodes.find(({ vertex }) => vertex === parent)!.title;
  if (parent!.name) return column < 0 ? t('sets {name}', { name }) : t('reads {name}', { name });
  if (link?.kind === 'message')
    return column < 0 ? t('sends to {name}', { name }) : t('receives from {name}', { name });
  return column < 0 ? t('calls {name}', { name }) : t('called by {name}', { name });
}

/** All that the picture says about a node, for a screen reader and as its tooltip. */
export function describeNode(node: DiagramNode, diagram: Diagram, t: Translate): string {
  const { vertex, title, group, link } = node;
  if (vertex.rest) return title;
  const times = link && link.count > 1 ? ` ×${link.count}` : '';
  const parts = [
    title,
    group,
    vertex.parent && relationOf(node, diagram, t) + times,
    vertex.stack && t('contains {count} bricks', { count: vertex.size }),
    vertex.recursive && t('recursive'),
    ...vertex.branches.map((branch) => diagramWords(t).branch(vertex, branch)),
  ];
  return parts.filter(Boolean).join(', ');
}
