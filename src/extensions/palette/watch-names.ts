import type { Definition, ExtensionContext } from '../../editor/api.js';
import { lastSelected } from '../shared/bricks.js';
import { coalesced } from './coalesced.js';
import { NamesReader, NO_NAMES, procedureAround, type NamesInScope } from './names-in-scope.js';

/** In a program of more bricks, an edit is drawn before the palette follows it. */
const LARGE = 5000;
/** Milliseconds for a drawn frame to reach the screen. */
const PAINTING = 50;

/** Tells of the names in scope whenever they differ from the last that it told of, which at first are none. */
export function watchNames(
  context: ExtensionContext,
  definitionsOf: () => readonly Definition[],
  changed: (names: NamesInScope) => void,
): void {
  const { editor, signal } = context;
  const { program } = editor;
  let current = NO_NAMES;
  /** What `current` was read from. It is empty until the open program has been drawn. */
  let readFrom: readonly unknown[] = [];
  let reader: NamesReader | undefined;
  let loads = 0;

  const follow = coalesced(context, async () => {
    if (editor.readOnly || !definitionsOf().some(({ symbols }) => symbols)) return;
    const load = loads;
    const isOvertaken = (): boolean => signal.aborted || load !== loads;
    if (readFrom.length === 0 || program.size > LARGE) await editor.settled();
    // That resolves inside a frame, which a first slice of the index would keep from the screen.
    if (program.size > LARGE) await new Promise((resolve) => setTimeout(resolve, PAINTING));
    // Other definitions can bring other rules, under which the index is built again.
    if (!isOvertaken() && !readFrom.includes(definitionsOf())) await program.names.ready();
    if (isOvertaken()) return;
    const brick = lastSelected(editor);
    const from = [program.names.version, definitionsOf(), brick?.stack, editor.group.current, procedureAround(brick)];
    if (from.every((each, index) => each === readFrom[index])) return;
    readFrom = from;
    if (reader?.definitions !== definitionsOf()) reader = new NamesReader(editor, definitionsOf());
    const names = reader.read(current);
    if (names !== current) changed((current = names));
  });

  context.on('change', ({ origin }) => {
    if (origin !== 'load') return;
    loads++;
    readFrom = [];
    changed((current = NO_NAMES));
  });
  for (const event of ['change', 'selection', 'group', 'definitions', 'options'] as const) context.on(event, follow);
  follow();
}
