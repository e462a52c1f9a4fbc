import type { BrickRecord } from '../../model/document.js';
import type { Form } from '../../model/form.js';
import { isObject, lookUp, put, quote, sameJson, type Json } from '../../model/json.js';
import { LOCKS, suspensionReason } from '../../model/languages/blockly.js';
import { isDisabled } from './build-brick.js';
import { fieldElement, isVariableField, showField, suits } from './field-values.js';
import { isEmpty, kept, listOf, objectOf, textOf, type BlocklyDefinition, type State } from './kept-data.js';
import { switchesOf } from './mutations.js';
import { isCall, isProcedure, signatureOf } from './procedures.js';
import { writeCounts } from './repeat-state.js';
import { isStandard } from './standard-blocks.js';
import type { Variables } from './variables.js';
import { refuse, slotNames, writeState } from './write-state.js';
import { xmlText } from './xml-text.js';
import { elementsOf, tryXml } from './xml.js';

/** The value that a field shows. */
export function fieldValue(brick: BrickRecord, form: Form, name: string): Json | undefined {
  const value = lookUp(brick.fields, name);
  return value === undefined ? form.fields.get(name)?.default : value;
}

function writeFields(brick: BrickRecord, form: Form, data: State, variables: Variables): State {
  const definition: BlocklyDefinition = form.definition;
  const standard = isStandard(definition);
  const fields = { ...objectOf(data.unshown) };
  const called = isCall(brick.type) ? signatureOf(brick.variant).name : undefined;
  for (const name in fields) if (called && fields[name] === called) put(fields, name, fieldValue(brick, form, 'NAME'));
  for (const name of new Set([...form.fields.keys(), ...Object.keys(brick.fields ?? {})])) {
    const field = form.fields.get(name);
    const value = fieldValue(brick, form, name);
    if (value === undefined || (name === 'NAME' && isCall(brick.type))) continue;
    // A block that was saved without the field does not gain it.
    if (lookUp(brick.fields, name) === undefined && listOf(data.absent).includes(name)) continue;

    const saved = lookUp(objectOf(data.fields), name);
    const variable = isVariableField(definition, name);
    const shown = saved !== undefined && showField(saved, field, variable, standard, variables);
    const unedited = shown && sameJson(shown.value, value);
    const refers = variables.nameOf(saved) !== undefined;
    if ((variable && (refers || !unedited)) || (refers && shown && shown.value !== saved)) {
      const text = textOf(value);
      if (!text && !unedited) refuse(brick, `its field ${quote(name)} needs the name of a variable`);
      const id = variables.resolve(text ?? '', saved, lookUp(definition.blockly?.variableTypes, name));
      put(fields, name, { id });
    } else if (unedited) put(fields, name, saved);
    else if (standard && !field && saved === undefined) refuse(brick, `the block has no field ${quote(name)}`);
    else if (field && (standard || definition.blockly) && !suits(field, value))
      refuse(brick, `its field ${quote(name)} does not take ${quote(textOf(value) ?? JSON.stringify(value))}`);
    else {
      const element = standard ? undefined : fieldElement(saved);
      put(fields, name, element ? xmlText({ ...element, children: [textOf(value) ?? JSON.stringify(value)] }) : value);
    }
  }
  return fields;
}

/** An app's mutation, with the edits to the fields that repeat it. Apps go by the mutation. */
function followEchoes(brick: BrickRecord, form: Form, extraState: unknown): unknown {
  const { blockly }: BlocklyDefinition = form.definition;
  const mutation = blockly?.echoes && typeof extraState === 'string' ? tryXml(extraState) : undefined;
  if (!mutation) return extraState;
  let changed = false;
  for (const [field, echo] of Object.entries(blockly!.echoes!)) {
    const [holder, key] = typeof echo === 'number' ? [elementsOf(mutation)[echo], 'name'] : [mutation, echo];
    const text = textOf(fieldValue(brick, form, field));
    if (text === undefined || !holder || holder.attributes[key] === text) continue;
    Object.assign(holder.attributes, { [key]: text });
    changed = true;
  }
  return changed ? xmlText(mutation) : extraState;
}

/** A plug-in gives each parameter a field, which is named by the parameter's `argId`. */
function followParameters(fields: State, before: unknown, now: unknown): void {
  const namesIn = (state: unknown): Map<unknown, unknown> =>
    new Map(listOf(objectOf(state).params).map((param) => [objectOf(param).argId, objectOf(param).name]));
  const names = namesIn(now);
  for (const [id, old] of namesIn(before)) {
    if (typeof id !== 'string' || names.get(id) === old) continue;
    if (names.has(id)) put(fields, id, names.get(id));
    else Reflect.deleteProperty(fields, id);
  }
}

/** A brick's block, with none of the blocks that are joined to it. */
export function writeBlock(brick: BrickRecord, form: Form, variables: Variables): State {
  const { id, type, data, comment } = brick;
  const definition: BlocklyDefinition = form.definition;
  const { blockly, xml, ...foreign } = objectOf(data);
  if (data !== undefined && typeof data !== 'string' && (!isObject(data) || !isEmpty(foreign)))
    refuse(brick, 'its data is not text');
  const saved = kept(data);
  const { fields: savedFields, unshown, absent, inputs, next, ...rest } = saved;
  const state: State = { type, id, x: undefined, y: undefined, ...rest };
  Object.assign(state, { type, id });
  if (typeof data === 'string') state.data = data;

  if (isStandard(definition)) {
    state.extraState = writeState(brick, rest.extraState, (name) => fieldValue(brick, form, name), variables);
    const isKnown = (name: string): boolean =>
      form.slotsByName.has(name) || switchesOf(type).some(({ arg }) => arg === name);
    const stray = slotNames(brick).find((name) => !isKnown(name) && !lookUp(objectOf(inputs), name));
    if (stray !== undefined) refuse(brick, `the block has no input ${quote(stray)}`);
  } else {
    const extraState = blockly === undefined ? definition.blockly?.extraState : rest.extraState;
    state.extraState = writeCounts(brick, form, followEchoes(brick, form, extraState));
  }

  if (brick.folded) state.collapsed = true;
  if (Boolean(brick.disabled) !== isDisabled(state)) {
    state.enabled = state.disabled = undefined;
    state.disabledReasons = brick.disabled ? ['MANUALLY_DISABLED'] : undefined;
  }
  if (brick.suspended) {
    const others = listOf(state.disabledReasons ?? (brick.disabled ? ['MANUALLY_DISABLED'] : []));
    Object.assign(state, {
      enabled: undefined,
      disabled: undefined,
      disabledReasons: [...new Set([...others, suspensionReason(type)])],
    });
  }
  for (const lock of LOCKS) if (brick[lock] === false) state[lock] = false;
  if (comment !== undefined || isObject(objectOf(rest.icons).comment)) {
    const bubble = objectOf(rest.icons).comment ?? { pinned: false, width: 160, height: 80 };
    const icons = {
      ...objectOf(rest.icons),
      comment: comment === undefined ? undefined : { text: comment, ...objectOf(bubble) },
    };
    state.icons = isEmpty(icons) ? undefined : icons;
  }
  const fields = writeFields(brick, form, saved, variables);
  if (isProcedure(type)) followParameters(fields, rest.extraState, state.extraState);
  if (!isEmpty(fields)) state.fields = fields;
  for (const [name, extra] of Object.entries(objectOf(inputs)))
    if (!isEmpty(objectOf(extra))) put<unknown>((state.inputs ??= {}) as State, name, { ...objectOf(extra) });
  if (isObject(next)) state.next = { ...next };
  return state;
}
