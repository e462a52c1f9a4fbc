import type { Brick, Check, ExtensionContext, NameProblem, Problem, Program } from '../../editor/api.js';
import { open } from '../shared/lifetimes.js';
import { brief } from '../shared/name-wording.js';
import { perEditor } from '../shared/per-editor.js';
import { scan } from '../shared/scan.js';
import { definitionWords } from '../shared/words.js';

/** The kinds of which some brick defines a name that is only known when the program runs. Any of those may exist. */
const computedKinds = perEditor(() => new Set<string>());

async function prepare(context: ExtensionContext): Promise<void> {
  const { program } = context.editor;
  const roles = program.definitions.flatMap(({ symbols }) => symbols ?? []);
  const kinds = new Set<string>();
  if (roles.length > 0) await program.names.ready();
  if (roles.some(({ defines, arg }) => defines && arg !== undefined)) {
    const { inner, end } = open(context);
    inner.on('change', end);
    const whole = await scan(program, inner.signal, (brick) => {
      for (const { kind, defines, arg } of brick.definition?.symbols ?? []) {
        const isComputed = defines && arg !== undefined && brick.arg(arg) && !isNamed(program, brick, kind);
        if (isComputed) kinds.add(kind);
      }
    });
    end();
    if (!whole) return;
  }
  computedKinds(context).clear();
  for (const kind of kinds) computedKinds(context).add(kind);
}

function isNamed({ names }: Program, { id }: Brick, kind: string): boolean {
  return names.of(id).some((name) => name.kind === kind);
}

/** Whether a name that was not found is surely missing. */
function isMissing(brick: Brick, kind: string, context: ExtensionContext): boolean {
  // The names of an app's own Blockly blocks are guessed, and its definitions may not have been recognised.
  const isGuessed =
    context.editor.program.sourceFormat === 'blockly' && brick.definition!.symbols!.some(({ name }) => name);
  return !isGuessed && !computedKinds(context).has(kind);
}

function describe({ rule, name }: NameProblem, { t }: ExtensionContext): string {
  const values = { name: brief(name.name) };
  if (rule === 'duplicate') return t('“{name}” is defined more than once.', values);
  return rule === 'undefined' ? t('“{name}” is not defined.', values) : t('“{name}” cannot be used here.', values);
}

function whySuspended({ suspended, definition }: Brick, { editor, t }: ExtensionContext): string {
  if (suspended === 'definition') return t('This is switched off, because its definition is disabled.');
  const holders = editor.program.definitions.filter(({ type }) => definition?.inside?.includes(type));
  const words = new Set(holders.map((holder) => `“${definitionWords(holder, t).split(' ').slice(0, 2).join(' ')}”`));
  if (words.size === 0) return t('This is switched off, because it does not work here.');
  const bricks = new Intl.ListFormat(editor.locale, { type: 'disjunction' }).format([...words].slice(0, 6));
  return t('This is switched off, because it only works inside {bricks}.', { bricks });
}

/** Reports names that are undefined, defined twice or out of scope, and why a brick is suspended. */
export const nameCheck: Check = {
  prepare,
  brick(brick, context): Problem[] | undefined {
    if (!brick.definition?.symbols) return undefined;
    const problems = context.editor.program.names.problemsOf(brick.id);
    return problems
      .filter(({ rule, name }) => rule !== 'undefined' || isMissing(brick, name.kind, context))
      .map((problem) => ({ message: describe(problem, context) }));
  },
  suspended: (brick, context) => [{ message: whySuspended(brick, context) }],
};
