import type { Brick, ExtensionContext, NameRefusal, Program, SignatureUpdate } from '../../editor/api.js';
import { ask, entry, nameBox, tick, type Fault } from '../shared/dialog.js';
import { h } from '../shared/elements.js';
import { explain } from '../shared/name-wording.js';
import { SignatureParts } from './signature-parts.js';

/** A procedure whose signature is to be edited. */
export interface SignatureRequest {
  readonly title: string;
  readonly agree: string;
  /** The program that holds `brick`, which for a new procedure is not the editor's. */
  readonly program: Program;
  readonly brick: Brick;
  /** Undefined if it is not the user's to give. */
  readonly name: string | undefined;
  /** Where the signature spells the name, `update` has passed `checkSignature` in `program`. */
  checkName(name: string, update: SignatureUpdate): NameRefusal | undefined;
  act(name: string, update: SignatureUpdate): void;
}

/** Asks for a procedure's name, parameters, labels and result. */
export function askSignature(context: ExtensionContext, request: SignatureRequest): void {
  const { t } = context;
  const { program, brick } = request;
  const { names } = program;
  const { parts: defined, symbols, procedure } = brick.definition!;
  const signature = names.signatureOf(brick.id);
  // Where the signature spells the name, the box for a name holds its first label.
  const spelled = symbols?.[0]?.signature === true;
  const [first] = signature.parts;
  const head = spelled && typeof first === 'string' ? first : undefined;
  const old = spelled ? (head ?? '') : request.name;
  const numbered = defined.some((part) => typeof part !== 'string' && 'signature' in part && part.numbered);
  const kind = symbols?.find(({ parameters }) => parameters)?.kind ?? 'parameter';
  const choices = { labels: !numbered, types: numbered ? [] : (names.rulesOf(kind).types ?? []), shaped: spelled };
  const hasTwin = program.definitions.some((each) => each.type === procedure!.twin && program.admits(each));

  ask(context, request.title, (inner) => {
    const input = nameBox(old ?? '');
    const parts = new SignatureParts(inner, signature.parts.slice(head === undefined ? 0 : 1), choices);
    const returns = h('input', { type: 'checkbox', checked: signature.returns });
    const warp = h('input', { type: 'checkbox', checked: signature.warp === true });
    const name = (): string => (input.value === old ? old : input.value.trim());
    const rows = (): ReturnType<SignatureParts['read']> =>
      spelled && name() !== '' ? [{ part: name(), input }, ...parts.read()] : parts.read();
    const update = (): SignatureUpdate => ({
      parts: rows().map(({ part }) => part),
      returns: returns.checked,
      warp: warp.checked,
    });
    const checkName = (): Fault | undefined => {
      const refusal = old === undefined ? undefined : request.checkName(name(), update());
      return refusal && { problem: explain(refusal, name(), t), input };
    };
    const checkParts = (): Fault | undefined => {
      const refusal = names.checkSignature(brick.id, update());
      const box = refusal?.part === undefined ? input : rows()[refusal.part]!.input;
      return refusal && { problem: explain(refusal, box.value.trim(), t), input: box };
    };
    return {
      body: [
        old !== undefined && entry(t('Name'), input),
        parts.list,
        parts.adders,
        hasTwin && tick(t('Gives a result'), returns),
        spelled && tick(t('Run without screen refresh'), warp),
      ],
      agree: request.agree,
      check: () => (spelled ? (checkParts() ?? checkName()) : (checkName() ?? checkParts())),
      act: () => request.act(name(), update()),
    };
  });
}
