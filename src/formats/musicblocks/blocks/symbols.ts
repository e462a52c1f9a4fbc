import type { SymbolRole } from '../../../model/definition.js';
import { lookUp } from '../../../model/json.js';

const ACTION = { kind: 'procedure', arg: 'arg1' };
const NAMED_ACTION = { kind: 'procedure', field: 'value' };
const BOX = { kind: 'variable', arg: 'arg1' };
const NAMED_BOX = { kind: 'variable', field: 'value' };
const EVENT = { kind: 'message', arg: 'arg1' };

const SYMBOLS: Readonly<Record<string, readonly SymbolRole[]>> = {
  action: [{ ...ACTION, defines: true }],
  hat: [{ ...ACTION, defines: true }],
  do: [ACTION],
  stack: [ACTION],
  doArg: [ACTION],
  calc: [ACTION],
  calcArg: [ACTION],
  everybeatdo: [ACTION],
  everybeatdonew: [ACTION],
  offbeatdo: [ACTION],
  onbeatdo: [{ ...ACTION, arg: 'arg2' }],
  nameddo: [NAMED_ACTION],
  nameddoArg: [NAMED_ACTION],
  namedcalc: [NAMED_ACTION],
  namedcalcArg: [NAMED_ACTION],
  storein: [{ ...BOX, defines: true }],
  storein2: [{ ...NAMED_BOX, defines: true }],
  box: [BOX],
  increment: [BOX],
  incrementOne: [BOX],
  decrementOne: [BOX],
  namedbox: [NAMED_BOX],
  dispatch: [EVENT],
  listen: [
    { ...EVENT, defines: true },
    { ...ACTION, arg: 'arg2' },
  ],
};

/** The actions, boxes and events that blocks of this name define or use. */
export function symbolsOf(name: string): SymbolRole[] | undefined {
  return lookUp(SYMBOLS, name)?.map((role) => ({ ...role }));
}
