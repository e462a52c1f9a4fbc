import type { Brick, NameRefusal, Program } from '../../editor/api.js';

/** The name in the field of its one definition. */
export interface DefinedName {
  check(to: string): NameRefusal | undefined;
  set(to: string): void;
}

/** Its uses follow it, unless it is blank or defined twice. Then they are not its own, and only the field changes. */
export function definedName(program: Program, brick: Brick, field: string, kind: string): DefinedName {
  const { names } = program;
  const name = names.inField(brick.id, field)?.name;
  const owner = brick.definition?.symbols ? brick : brick.parent!;
  const isDouble = names.problemsOf(owner.id).some((each) => each.rule === 'duplicate' && each.name.kind === kind);
  if (name && !isDouble) return { check: (to) => names.checkRename(name, to), set: (to) => names.rename(name, to) };
  const scope = name ?? { kind, group: brick.stack.group };
  return {
    check: (to) => names.checkDeclare({ ...scope, name: to }),
    set: (to) => program.setField(brick.id, field, to),
  };
}
