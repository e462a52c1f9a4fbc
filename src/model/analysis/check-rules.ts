import { readableName } from '../spelling.js';

/** What a rule says, with `{name}` in place of the name. The editor translates these sentences. */
interface Rule {
  readonly message: string;
  /** What breaks it is no fault, or is usual in unfinished work. */
  readonly advice?: true;
  /** `masonry check` leaves it out. */
  readonly editorOnly?: true;
}

const TABLE = {
  'undefined-procedure': { message: '“{name}” is not defined.' },
  'duplicate-procedure': { message: '“{name}” is defined more than once.' },
  'parameter-out-of-scope': { message: '“{name}” cannot be used here.' },
  'undefined-name': { message: '“{name}” is not defined.', editorOnly: true },
  'duplicate-name': { message: '“{name}” is defined more than once.', editorOnly: true },
  'name-out-of-scope': { message: '“{name}” cannot be used here.', editorOnly: true },
  'message-never-sent': { message: 'Nothing sends “{name}”.', advice: true },
  'message-never-received': { message: 'Nothing receives “{name}”.', advice: true },
  'unused-procedure': { message: '“{name}” is never used.', advice: true },
  'unused-parameter': { message: '“{name}” is never used.', advice: true },
  'unused-variable': { message: '“{name}” is never used.', advice: true },
  'loose-stack': { message: 'Nothing starts this stack.', advice: true },
  'duplicate-stack': { message: 'This stack is a copy of another.', advice: true },
} satisfies Record<string, Rule>;

export type RuleId = keyof typeof TABLE;

/** The faults come before the advice. */
export const RULES: Readonly<Record<RuleId, Rule>> = TABLE;

/** One place where a rule is broken. */
export interface Finding {
  readonly rule: RuleId;
  readonly brick?: string;
  readonly name?: string;
  /** The title of the group that has the name, where there is no brick to go to. */
  readonly group?: string;
}

/** A finding as an English sentence. */
export function sentenceOf({ rule, name = '', group }: Finding): string {
  const sentence = RULES[rule].message.replace('{name}', () => readableName(name));
  return group === undefined ? sentence : `${group}: ${sentence}`;
}
