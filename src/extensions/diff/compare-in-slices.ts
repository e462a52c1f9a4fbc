import { Program, type Diff, type ExtensionContext, type Source } from '../../editor/api.js';
import { anySignal, diffInSlices, pacer } from '../../editor/unpublished.js';
import { progressBars } from '../shared/progress.js';

/** The shares of the whole at which an earlier version has been read, and then linked. */
const [READ, LINKED] = [0.3, 0.6];

/** An earlier version, and how the open program differs from it. */
export interface Comparison {
  readonly earlier: Program;
  readonly diff: Diff;
}

/**
 * Compares the open program with a file, or again with a version that has been read. It shows its progress, and gives
 * undefined if the user cancels it, the context ends or another program is opened.
 */
export async function compareInSlices(
  context: ExtensionContext,
  version: { readonly file: Source } | { readonly earlier: Program },
): Promise<Comparison | undefined> {
  const { editor } = context;
  const attempt = new AbortController();
  const signal = anySignal(attempt.signal, context.signal);
  const cancel = (): void => attempt.abort();
  const report = (done: number): void => progressBars.get(editor)?.({ label: context.t('Comparing'), done, cancel });
  const run = pacer(signal, report);
  const load = async (file: Source): Promise<Program> => {
    const earlier = new Program({ definitions: editor.program.definitions });
    const { document } = await editor.read(file, { signal, onProgress: (done) => report(READ * done) });
    earlier.adopt(await run(earlier.read(document), READ, LINKED));
    return earlier;
  };
  const stopListening = context.on('change', ({ origin }) => origin === 'load' && cancel());
  try {
    const earlier = 'file' in version ? await load(version.file) : version.earlier;
    return { earlier, diff: await diffInSlices(earlier, editor.program, run, 'file' in version ? LINKED : 0) };
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  } finally {
    stopListening();
    report(1);
  }
}
