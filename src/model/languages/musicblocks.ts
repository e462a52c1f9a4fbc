import type { Definition } from '../definition.js';
import type { Language } from './language.js';
import { withWidget } from './with-widget.js';

/** Those of its palettes and of an unknown block. They tell its definitions from others without its tables. */
const COLORS =
  '#f2a679#e8b48f#9fd08a#b9d486#7fcfd6#8fd0bd#8cc4e0#d3b58d#b3a8e3#e6bb70#f3d272#f5bd8a' +
  '#eea9bd#cfa9e0#d6b9a0#dcb0a8#9db8ef#92cbeb#f0a39a#c9cf8a#a9bddb#b4c4bb#c2c6ce#cfcac2';

/** The first release showed names as labels, and knew of no action on a beat and no box that is added to. */
function upgradeDefinition(definition: Definition): Definition {
  const { type, variant, parts, symbols } = definition;
  if (!variant && /beatdo(new)?$/.test(type))
    return { ...definition, symbols: [{ kind: 'procedure', arg: type === 'onbeatdo' ? 'arg2' : 'arg1' }] };
  if (!variant && /^(increment(One)?|decrementOne)$/.test(type))
    return { ...definition, symbols: [{ kind: 'variable', arg: 'arg1' }] };
  if (/^((eastindian)?solfege|notename)$/.test(type)) return withWidget(definition, { widget: 'piano' });
  if (!symbols?.[0]?.field) return definition;
  return {
    ...definition,
    parts: parts.map((part) =>
      typeof part !== 'string' && 'field' in part ? { field: part.field, default: part.default } : part,
    ),
  };
}

/** Music Blocks. Its files declare nothing, and it calls a second `chorus` `chorus1`. */
export const MUSIC_BLOCKS: Language = {
  rules: { procedure: { copySuffix: '1' } },
  lacks: ['disabling', 'comments', 'notes', 'flat-folding'],
  scopes: () => [],
  upgradeDefinition,
  admits: ({ color = '' }, listed) => listed || (color.length === 7 && COLORS.includes(color)),
};
