import type { Brick, FieldRule } from './brick-types.js';
import type { FieldOption } from './definition.js';

/** Whether what a field shows may change while its brick does not. */
export function isDecidedByCode(field: { readonly rule?: FieldRule; readonly face?: unknown }): boolean {
  return field.rule !== undefined || field.face !== undefined;
}

/** The choices of a brick's field, if it is a menu. */
export function optionsOf(
  field: { readonly rule?: FieldRule; readonly options?: readonly FieldOption[] },
  brick: Brick,
): readonly FieldOption[] | undefined {
  return field.rule?.options?.(brick) ?? field.options;
}
