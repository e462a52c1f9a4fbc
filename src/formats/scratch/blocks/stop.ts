import type { Definition } from '../../../model/definition.js';

export const STOP = 'control_stop';
export const STOP_FIELD = 'STOP_OPTION';

/** Whether a script goes on after a `stop` with this option. */
export function goesOn(option: unknown): boolean {
  return typeof option === 'string' && option.startsWith('other ');
}

/** The `stop` that is no cap. It offers only the options that let a block follow. */
export function defineOpenStop(cap: Definition): Definition {
  const options = ['other scripts in sprite', 'other scripts in stage'];
  const parts = ['stop', { field: STOP_FIELD, input: 'options', options, default: options[0] }];
  return { ...cap, bottom: true, parts };
}
