import type { Brick } from './brick.js';
import type { FieldOption } from './definition.js';
import type { Json } from './json.js';

/** What code decides about one field of one type, brick by brick. */
export interface FieldRule {
  readonly type: string;
  readonly field: string;
  /** Names the face and the editor that it has, in place of its definition's. */
  readonly widget?: string;
  /** What they are told, in place of its definition's. */
  readonly settings?: Readonly<Record<string, Json>>;
  /** The choices of its menu. */
  options?(brick: Brick): readonly FieldOption[] | undefined;
  /** Judges a value that the user gave. It returns the value to set or the reason to refuse, or nothing to agree. */
  validate?(value: Json, brick: Brick): { readonly value: Json } | { readonly problem: string } | undefined;
  /** What it shows for a value. */
  text?(value: Json, brick: Brick): string | undefined;
}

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
