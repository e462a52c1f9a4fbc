import type { Change } from '../../model/change.js';
import type { Definition } from '../../model/definition.js';
import { nextTask, TimeSlicer } from '../../model/pace.js';
import type { Program } from '../../model/program.js';
import { type CheckReply, type CheckRequest, firstProblems, type Problem } from '../../model/worker-check.js';
import type { Check, ExtensionContext } from '../interfaces.js';
import { countsOf, listed, ProblemList } from './problem-list.js';
import { ruleBookOf } from './rule-book.js';
import type { Running } from './running.js';
import { startTimer } from '../../stage/page.js';

/** Milliseconds of checking between two chances for the page to take input. */
const SLICE = 4;
/** Milliseconds for a worker to load and to read the program, which are not the check's own. */
const START_LIMIT = 60_000;

/** A browser lets a run of ordinary tasks hold up a frame for a tenth of a second. Background tasks wait for it. */
function spareTime(): Promise<void> {
  const { scheduler } = globalThis as { scheduler?: { postTask(task: () => void, options: object): Promise<void> } };
  return scheduler?.postTask(() => {}, { priority: 'background' }) ?? nextTask();
}

type BrickCheck = Extract<Check, { brick: unknown }>;
type WorkerCheck = Extract<Check, { worker: unknown }>;

/** A worker with a copy of the program. It is sent changes, so that only its first run costs the page a whole save. */
class RemoteCheck {
  private readonly worker: Worker;
  /** Undefined while the worker needs the whole program. */
  private changes: Change[] | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private broken = false;
  /** The definitions that the worker has. */
  private known: readonly Definition[] = [];

  constructor(
    private readonly check: WorkerCheck,
    private readonly context: ExtensionContext,
  ) {
    this.worker = check.worker();
    this.worker.addEventListener('error', () => (this.broken = true));
    context.own(() => this.worker.terminate());
    context.on('change', ({ origin, changes }) => {
      if (origin === 'load') this.changes = undefined;
      for (const change of changes) this.changes?.push(change);
    });
  }

  run(): Promise<Problem[]> {
    const result = this.queue.then(() => this.ask());
    this.queue = result.catch(() => {});
    return result;
  }

  private ask(): Promise<Problem[]> {
    const { worker, known, context } = this;
    const { program } = context.editor;
    const { timeLimit = 2000 } = this.check;
    let timer: number | undefined;
    let release = (): void => {};
    return new Promise<Problem[]>((resolve, reject) => {
      const limit = (time: number): void => {
        clearTimeout(timer);
        timer = startTimer(() => reject(new Error(`Its check did not end within ${time} ms.`)), time);
      };
      release = context.own(() => resolve([]));
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(`Its worker failed. ${event.message ?? ''}`));
      };
      worker.onmessage = ({ data }: MessageEvent<CheckReply>) => {
        if ('ready' in data) limit(timeLimit);
        else if ('error' in data) reject(new Error(data.error));
        else resolve(data.problems);
      };
      if (this.broken) return reject(new Error('Its worker failed.'));
      limit(START_LIMIT);
      const { definitions } = program;
      const same = definitions.length === known.length && definitions.every((each, index) => each === known[index]);
      const changes = same && this.changes;
      worker.postMessage(
        (changes ? { changes } : { document: program.toJSON(), definitions, changes: [] }) satisfies CheckRequest,
      );
      this.known = definitions;
      this.changes = [];
    }).finally(() => {
      clearTimeout(timer);
      release();
    });
  }
}

/** Runs the program checks of an editor's extensions. */
export class Checks {
  private readonly remotes = new WeakMap<AbortSignal, Map<Check, RemoteCheck>>();

  constructor(
    private readonly program: Program,
    private readonly registry: Running,
  ) {}

  /** Starts again whenever the program changes under it. */
  async run(signal: AbortSignal): Promise<Problem[]> {
    for (;;) {
      signal.throwIfAborted();
      let stale = false;
      const stop = this.program.onChange(() => (stale = true));
      let cancel = (): void => {};
      try {
        const lists = await new Promise<ProblemList[]>((resolve, reject) => {
          signal.addEventListener('abort', (cancel = () => resolve([])));
          this.runOnce(() => stale || signal.aborted).then(resolve, reject);
        });
        signal.throwIfAborted();
        if (stale) continue;
        const problems = listed(lists);
        ruleBookOf(this.program).counts.set(problems, countsOf(lists));
        return problems;
      } finally {
        stop();
        signal.removeEventListener('abort', cancel);
      }
    }
  }

  private async runOnce(stopped: () => boolean): Promise<ProblemList[]> {
    const found = this.registry.contributions('checks').map(async ({ extension, item }) => {
      const loaded = await this.registry.code(extension);
      if (!loaded) return [];
      const { context, code } = loaded;
      const list = new ProblemList(ruleBookOf(this.program).off);
      const run = context.guard(async (check: Check) => {
        await this.runOne(check, context, list, () => stopped() || context.signal.aborted);
      });
      await run(code.checks![item.id]!);
      // An extension that has failed, or was switched off meanwhile, has no say.
      return context.signal.aborted ? [] : [list];
    });
    return (await Promise.all(found)).flat();
  }

  /** Refuses edits meanwhile, since each would start the checks again, without end. */
  private look(find: () => Iterable<Problem> | undefined): Problem[] {
    const { history } = this.program;
    history.locked = true;
    try {
      return firstProblems(find() ?? []);
    } finally {
      history.locked = false;
    }
  }

  private remoteOf(check: WorkerCheck, context: ExtensionContext): RemoteCheck {
    const remotes = this.remotes.get(context.signal) ?? new Map<Check, RemoteCheck>();
    this.remotes.set(context.signal, remotes.set(check, remotes.get(check) ?? new RemoteCheck(check, context)));
    return remotes.get(check)!;
  }

  private async runOne(
    check: Check,
    context: ExtensionContext,
    list: ProblemList,
    stopped: () => boolean,
  ): Promise<void> {
    if ('program' in check || 'worker' in check) {
      const problems =
        'program' in check
          ? this.look(() => check.program(this.program, context))
          : await this.remoteOf(check, context).run();
      for (const problem of problems) list.add(problem);
      return;
    }
    await check.prepare?.(context);
    if (stopped()) return;
    const slicer = new TimeSlicer(SLICE, spareTime);
    for (const problem of this.steps(check, context)) {
      if (problem) list.add(problem);
      if (list.isFull) return;
      if (!slicer.due) continue;
      await slicer.pause();
      if (stopped()) return;
    }
  }

  /** The problems of a check, with an `undefined` after each brick. */
  private *steps(check: BrickCheck, context: ExtensionContext): Iterable<Problem | undefined> {
    const off = new Set<unknown>();
    for (const brick of this.program.walk()) {
      const inOff = off.has(brick.parent);
      if (brick.disabled || inOff) off.add(brick);
      if (!inOff && (!brick.disabled || brick.suspended))
        for (const problem of this.look(() => check[brick.suspended ? 'suspended' : 'brick']?.(brick, context)))
          yield { brick: brick.id, ...problem };
      yield;
    }
    yield* check.whole?.(context) ?? [];
  }
}
