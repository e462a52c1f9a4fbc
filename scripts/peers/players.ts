import { PLAY_LIMITS, type MusicBlocksApp } from './musicblocks-app.js';
import { runScratch } from './scratch-run.js';

/** What a project did in its app. */
export interface Behaviour {
  /** Two projects behave alike if these are equal. */
  readonly lines: readonly string[];
  /** Whether it did nothing that an edit could spoil. */
  readonly isIdle: boolean;
}

/** Runs one format's files in the real app. */
export interface Player {
  readonly output: 'tb' | 'sb3';
  /** `oldNames` leads from each name that an edit gave to the one in the original. */
  play(file: Uint8Array, seed: number, oldNames?: Readonly<Record<string, string>>): Promise<Behaviour>;
}

export const scratchPlayer: Player = {
  output: 'sb3',
  async play(file, seed, oldNames) {
    const states = await runScratch(file, seed, oldNames);
    return {
      lines: states.flatMap((facts, index) => facts.map((fact) => `step ${index * 10}, ${fact}`)),
      isIdle: new Set(states.map((facts) => facts.join())).size === 1,
    };
  },
};

export function musicBlocksPlayer(app: MusicBlocksApp): Player {
  return {
    output: 'tb',
    async play(file, seed, oldNames = {}) {
      const { notes, loadComplaints, playComplaints } = await app.play(file, { seed });
      // The order of the mice cannot be heard. It does decide which notes of the last instant are within the limit.
      const end = notes.length < PLAY_LIMITS.notes ? Infinity : notes.at(-1)!.at;
      const heard = notes
        .filter(({ at }) => at < end)
        .map(({ at, pitches, seconds, instrument, effects }) =>
          [`${String(at).padStart(6)} ms:`, pitches.join('+'), `for ${seconds} on`, instrument, effects].join(' '),
        );
      const complaints = [...loadComplaints, ...playComplaints].map((text) =>
        Object.entries(oldNames).reduce((result, [name, old]) => result.replaceAll(name, () => old), text),
      );
      return { lines: [...heard.sort(), ...complaints.sort()], isIdle: heard.length === 0 };
    },
  };
}

/** The first line at which two behaviours part, if they do. */
export function differenceOf(expected: Behaviour, actual: Behaviour): string | undefined {
  const longer = expected.lines.length > actual.lines.length ? expected : actual;
  const at = longer.lines.findIndex((_, index) => expected.lines[index] !== actual.lines[index]);
  const show = ({ lines }: Behaviour): string => lines[at]?.trim().slice(0, 200) ?? 'nothing more';
  return at < 0 ? undefined : `expected ${show(expected)}, but found ${show(actual)}`;
}
