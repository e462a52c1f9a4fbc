export const STOP = 'control_stop';
export const STOP_FIELD = 'STOP_OPTION';

/** Whether a script goes on after a `stop` with this option. */
export function goesOn(option: unknown): boolean {
  return typeof option === 'string' && option.startsWith('other ');
}
