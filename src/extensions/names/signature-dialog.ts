import type { Brick, ExtensionContext, NameRefusal, Program, SignatureUpdate } from '../../editor/api.js';
import { h } from '../shared/dom.js';
import { ask, entry, nameBox, tick } from './dialog.js';
import { SignatureParts } from './signature-parts.js';
import { explain } from './wording.js';

/** A procedure whose signature is to be edited. */
export interface SignatureRequest {
  readonly title: string;
  readonly agree: string;
  /** The program that holds `brick`, which for a new procedure is not the editor's. */
  readonly program: Program;
  readonly brick: Brick;
  /** Undefined if it is not the user's to give. */
  readonly name: string | undefined;
  checkName(name: string): NameRefusal | undefined;
  act(name: string, update: SignatureUpdate): void;
}

/** Asks for a procedure's name, parameters, labels and result. */
export function askSignature(context: ExtensionContext, request: SignatureRequest): void {
  const { t } = context;
  const { program, brick, name: old } = request;
  const { names } = program;
  const { parts: defined, symbols, procedure } = brick.definition!;
  const signature = names.signatureOf(brick.id);
  const numbered = defined.some((part) => typeof part !== 'string' && 'signature' in part && part.numbered);
  const kind = symbols?.find(({ parameters }) => parameters)?.kind ?? 'parameter';
  const choices = { labels: !numbered, types: numbered ? [] : (names.rulesOf(kind).types ?? []) };
  const hasTwin = program.definitions.some((each) => each.type === procedure!.twin && program.admits(each));

  ask(context, request.title, (inner) => {
    const input = nameBox(old ?? '');
    const parts = new SignatureParts(inner, signature.parts, choices);
    const returns = h('input', { type: 'checkbox', checked: signature.returns });
    const name = (): string => (input.value === old ? old : input.value.trim());
    const update = (): SignatureUpdate => ({ parts: parts.read().map(({ part }) => part), returns: returns.checked });
    return {
      body: [
        old !== undefined && entry(t('Name'), input),
        parts.list,
        parts.adders,
        hasTwin && tick(t('Gives a result'), returns),
      ],
      agree: request.agree,
      check() {
        const ofName = old === undefined ? undefined : request.checkName(name());
        if (ofName) return { problem: explain(ofName, name(), t), input };
        const ofPart = names.checkSignature(brick.id, update());
        const box = parts.read()[ofPart?.part ?? -1]?.input;
        return ofPart && { problem: explain(ofPart, box?.value.trim() ?? name(), t), input: box };
      },
      act: () => request.act(name(), update()),
    };
  });
}
