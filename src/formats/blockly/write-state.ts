import type { BrickRecord } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import { lookUp, quote, sameJson } from '../../model/json.js';
import { isEmpty, listOf, objectOf, type State } from './kept-data.js';
import { countInUse, ITEM_COUNTS, readState, switchesOf } from './mutations.js';
import { isCall, isProcedure, paramNames, signatureOf } from './procedures.js';
import type { Variables } from './variables.js';
import { xmlText } from './xml-text.js';
import { tryXml } from './xml.js';

export function refuse({ id, type }: BrickRecord, problem: string): never {
  throw new MasonryError('unsupported', `Blockly cannot hold the ${quote(type)} brick ${quote(id)}: ${problem}.`);
}

export function slotNames({ args, nests, covered }: BrickRecord): string[] {
  return Object.keys({ ...args, ...nests, ...covered });
}

/** A standard block's `extraState`, made to agree with its brick. While the two agree it stays as it was saved. */
export function writeState(
  brick: BrickRecord,
  saved: unknown,
  field: (name: string) => unknown,
  variables: Variables,
): unknown {
  const { type, variant, counts } = brick;
  /** Each change is a new value, and what leaving its key out means. */
  const json = (changes: Record<string, [value: unknown, absent?: unknown]>): unknown => {
    const state = { ...readState(type, saved) };
    const changed = Object.entries(changes).filter(([key, [value, absent]]) => !sameJson(state[key] ?? absent, value));
    if (changed.length === 0) return saved;
    for (const [key, [value, absent]] of changed) state[key] = sameJson(value, absent) ? undefined : value;
    return isEmpty(state) ? undefined : state;
  };
  const xml = (changes: Record<string, string>): unknown => {
    if (saved !== undefined && typeof saved !== 'string') return saved;
    const old = saved === undefined ? undefined : tryXml(saved);
    if (Object.entries(changes).every(([name, value]) => old?.attributes[name] === value)) return saved;
    return xmlText({
      tag: 'mutation',
      name: 'mutation',
      children: [],
      ...old,
      attributes: { ...old?.attributes, ...changes },
    });
  };

  const items = lookUp(ITEM_COUNTS, type);
  if (items)
    return json({ itemCount: [Math.max(counts?.items ?? items, countInUse(slotNames(brick), /^ADD/)), items] });
  if (isCall(type)) return json({ name: [String(field('NAME'))], params: [signatureOf(variant).params, []] });
  if (isProcedure(type)) {
    const { params: names, bare } = signatureOf(variant);
    const before = listOf(readState(type, saved).params);
    const params = names.map((name): State => {
      const isIt = (old: unknown): boolean => (variables.get(objectOf(old).id)?.name ?? paramNames([old])[0]) === name;
      const old = objectOf(before.find((each) => paramNames([each])[0] === name) ?? before.find(isIt));
      return { ...old, name, id: variables.resolve(name, old) };
    });
    return json({ params: [params, []], hasStatements: [!bare, true] });
  }
  switch (type) {
    case 'controls_if': {
      const names = slotNames(brick);
      return json({
        elseIfCount: [Math.max(counts?.elseIf ?? 0, countInUse(names, /^(IF|DO)/) - 1), 0],
        hasElse: [Boolean(counts?.else) || names.includes('ELSE'), false],
      });
    }
    case 'lists_getIndex':
      return json({ isStatement: [variant === 'statement', false] });
    case 'lists_split':
      return json({ mode: [field('MODE')] });
    case 'math_on_list':
      return xml({ op: String(field('OP')) });
    case 'text_prompt':
    case 'text_prompt_ext':
      return xml({ type: String(field('TYPE')) });
    case 'procedures_ifreturn':
      return xml({ value: counts?.VALUE === 0 && !brick.args?.VALUE ? '0' : '1' });
    case 'text_charAt':
    case 'text_getSubstring':
    case 'math_number_property':
      return xml(
        Object.fromEntries(switchesOf(type).map((each) => [each.attribute, String(each.isOn(field(each.field)))])),
      );
    default:
      return saved;
  }
}
