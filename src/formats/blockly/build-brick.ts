import type { BrickRecord } from '../../model/document.js';
import type { Form } from '../../model/form.js';
import { isObject, lookUp, put } from '../../model/json.js';
import { isVariableField, showField } from './field-values.js';
import type { Block } from './flatten-blocks.js';
import { isEmpty, keep, listOf, objectOf, type State } from './kept-data.js';
import type { Mutated } from './mutations.js';
import { isCall, isProcedure, repeatsSignature, signatureOf } from './procedures.js';
import { isStandard } from './standard-blocks.js';

export function isDisabled({ disabledReasons, enabled, disabled }: State): boolean {
  return listOf(disabledReasons).length > 0 || enabled === false || disabled === true;
}

/**
 * The brick for a block. Its data is the block's JSON less what the brick shows, with `unshown` for the fields that
 * are hidden and `absent` for those that the block was saved without.
 */
export function buildBrick(block: Block, form: Form, { variant, counts }: Mutated): BrickRecord {
  const { id: savedId, type: savedType, x, y, fields, inputs, next, collapsed, ...rest } = block.state;
  const { id, type, variables } = block;
  const brick: BrickRecord = { id, type };
  const keepUnder = (key: string, name: string, value: unknown): void => put((rest[key] ??= {}) as State, name, value);
  for (const key of ['unshown', 'absent']) Reflect.deleteProperty(rest, key);

  // A plug-in gives each parameter a field, which would show its name a second time.
  const params = new Set(
    isProcedure(type) ? listOf(objectOf(rest.extraState).params).map((param) => objectOf(param).argId) : [],
  );
  const signature = isProcedure(type) || isCall(type) ? signatureOf(variant) : undefined;
  for (const [name, saved] of Object.entries(objectOf(fields))) {
    if (name === '' || params.has(name) || (signature && repeatsSignature(name, saved, signature))) {
      keepUnder('unshown', name, saved);
      continue;
    }
    const variable = isVariableField(form.definition, name);
    const shown = showField(saved, form.fields.get(name), variable, isStandard(form.definition), variables);
    put((brick.fields ??= {}), name, shown.value);
    if (shown.keep) keepUnder('fields', name, saved);
  }
  if (isCall(type)) (brick.fields ??= {}).NAME = signatureOf(variant).name ?? '';
  const absent = [...form.fields.keys()].filter((name) => lookUp(brick.fields, name) === undefined);
  if (absent.length > 0) rest.absent = absent;

  for (const { name, real, shadows, nest } of block.inputs) {
    const { block: first, shadow, ...others } = objectOf(lookUp(objectOf(inputs), name));
    const shown = (real.length > 0 ? real : shadows).map((child) => child.id);
    // An input that the definition lacks is noted, so that the writer knows that the app has it.
    if (!isEmpty(others) || (shown.length > 0 && !form.slotsByName.has(name))) keepUnder('inputs', name, others);
    if (shown.length === 0) continue;
    if (nest) put((brick.nests ??= {}), name, shown);
    else put((brick.args ??= {}), name, shown[0]!);
    if (real.length > 0 && shadows.length > 0)
      put((brick.covered ??= {}), name, nest ? shadows.map((child) => child.id) : shadows[0]!.id);
  }
  if (isObject(next)) {
    const others = { ...next };
    if (block.link) Reflect.deleteProperty(others, block.link);
    if (!isEmpty(others)) rest.next = others;
  }

  const { text, ...bubble } = objectOf(objectOf(rest.icons).comment);
  if (typeof text === 'string') {
    brick.comment = text;
    rest.icons = { ...objectOf(rest.icons), comment: bubble };
  }
  if (variant !== undefined) brick.variant = variant;
  if (counts) brick.counts = counts;
  if (block.shadow) brick.shadow = true;
  if (collapsed === true) brick.folded = true;
  if (isDisabled(rest)) brick.disabled = true;
  // Having no data says that a brick takes its definition's state.
  if (!isEmpty(rest) || 'extraState' in objectOf(objectOf(form.definition).blockly)) brick.data = keep(rest);
  return brick;
}
