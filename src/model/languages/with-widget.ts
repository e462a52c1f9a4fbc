import type { Definition, FieldPart } from '../definition.js';

/** The definition with a widget on those of its fields that have none. */
export function withWidget(definition: Definition, widget: Pick<FieldPart, 'widget' | 'settings'>): Definition {
  const parts = definition.parts.map((part) =>
    typeof part !== 'string' && 'field' in part && !part.widget ? { ...part, ...widget } : part,
  );
  return { ...definition, parts };
}
