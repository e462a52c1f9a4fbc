// What a Scratch file holds of a custom block, brought in step with its signature. The writer and the diff share it.
import type { BrickNode } from '../brick.js';
import type { BrickRecord } from '../document.js';
import { sameJson, type Json, type JsonObject } from '../json.js';
import { signatureParts, variantKeys, type Parameter } from '../signature.js';
import { itemsOf, keysOf } from './language.js';
import { CALL, CONDITION, DEFINITION, listIn, PARAMETER, PROTOTYPE, variantOf } from './scratch-blocks.js';

/** The block that shows a custom block inside its `define`, and by input those of its parameters. */
export interface Prototype {
  readonly id: string;
  readonly shadow: boolean;
  /** Its keys that Masonry does not show, its mutation among them. */
  readonly rest: JsonObject;
  readonly parameters: ReadonlyMap<string, BrickRecord>;
  /** The inputs that hold nothing. */
  readonly empty: readonly Json[];
}

const idsOf = (parameters: readonly Parameter[]): string[] => parameters.map(({ id }) => id);
const namesOf = (parameters: readonly Parameter[]): string[] => parameters.map(({ name }) => name);

function parametersIn(mutation: JsonObject): Parameter[] {
  return signatureParts(variantOf(mutation), undefined).filter((part) => typeof part !== 'string');
}

function savedMutation(data: unknown): Json | undefined {
  return keysOf(keysOf(data).rest).mutation;
}

/** The mutation of a call, or of the prototype of a `define`. What has not changed stays as it was spelled. */
function mutationNow(brick: BrickNode, saved: Json | undefined): Json | undefined {
  const { parameters, spelling = '' } = brick.form;
  if (spelling === '' && (saved !== undefined || brick.type !== CALL)) return saved;
  const was = keysOf(saved ?? { tagName: 'mutation', children: [], warp: 'false' });
  const olds = parametersIn(was);
  const now: Record<string, Json | undefined> = { ...was };
  if (spelling !== String(was.proccode)) now.proccode = spelling;
  const isRecast = saved === undefined || !sameJson(idsOf(olds), idsOf(parameters));
  if (isRecast) now.argumentids = JSON.stringify(idsOf(parameters));
  if (brick.type === CALL) return now;

  if (isRecast || !sameJson(namesOf(olds), namesOf(parameters)))
    now.argumentnames = JSON.stringify(namesOf(parameters));
  const defaults = listIn(was.argumentdefaults);
  const defaultOf = ({ id, type }: Parameter): Json =>
    defaults[idsOf(olds).indexOf(id)] ?? (type === 'boolean' ? 'false' : '');
  if (isRecast) now.argumentdefaults = JSON.stringify(parameters.map(defaultOf));
  const warp = variantKeys(brick.variant).warp === true;
  if (warp !== (variantKeys(variantOf(was)).warp === true)) now.warp = String(warp);
  return now;
}

/** The mutation of a call, or of a prototype that is a brick of its own. */
export function customMutation(brick: BrickNode): Json | undefined {
  const saved = savedMutation(brick.data);
  if (brick.type === CALL) return mutationNow(brick, saved);
  return brick.parent?.type === DEFINITION ? mutationNow(brick.parent, saved) : saved;
}

/** The prototype that a `define` is saved with. Undefined if it has no name, or has its prototype as a brick. */
export function prototypeOf(brick: BrickNode): Prototype | undefined {
  if (brick.type !== DEFINITION || brick.children.length > 0) return undefined;
  const [old, ...kept] = itemsOf(keysOf(brick.data).prototype).map(keysOf) as unknown as BrickRecord[];
  if (!old && !brick.form.spelling) return undefined;
  const { id = `${brick.id}-prototype`, args, data, shadow } = old ?? { type: PROTOTYPE, shadow: true };
  const saved = savedMutation(data);
  const mutation = mutationNow(brick, saved);
  const olds = new Map(
    Object.entries(args ?? {}).flatMap(([input, each]) => {
      const record = kept.find((parameter) => parameter.id === each);
      return record ? [[input, record] as const] : [];
    }),
  );
  const head = { id: String(id), shadow: shadow === true, rest: { ...keysOf(keysOf(data).rest), mutation } };
  if (saved !== undefined && sameJson(parametersIn(keysOf(saved)), brick.parameters))
    return { ...head, parameters: olds, empty: itemsOf(keysOf(data).empty) };
  const parameters = brick.parameters.map(({ id: input, name, type }, index): [string, BrickRecord] => [
    input,
    {
      id: olds.get(input)?.id ?? `${brick.id}-parameter${index}`,
      type: type === 'boolean' ? CONDITION : PARAMETER,
      fields: { VALUE: name },
      shadow: true,
    },
  ]);
  return { ...head, parameters: new Map(parameters), empty: [] };
}

/** The inputs that a block was saved with and that held nothing, but for those of parameters that have gone. */
export function emptyInputs({ type, data, form }: BrickNode): string[] {
  const empty = itemsOf(keysOf(data).empty).map(String);
  if (type !== CALL || empty.length === 0) return empty;
  const olds = idsOf(parametersIn(keysOf(savedMutation(data))));
  return empty.filter((name) => form.slotsByName.has(name) || !olds.includes(name));
}
