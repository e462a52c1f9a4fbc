import type { Edited, EditorApp } from './editor-app.js';
import { differenceOf, type Behaviour, type Player } from './players.js';

/** What came of one project and seed. Only `same` is a pass. */
export type Verdict =
  | { readonly outcome: 'not judged'; readonly reason: string; readonly detail?: string }
  | { readonly outcome: 'same'; readonly edits: Edited['edits']; readonly noticesChange?: boolean }
  | {
      readonly outcome: 'different';
      readonly edits: Edited['edits'];
      readonly fault: string;
      readonly file?: Uint8Array;
    };

export interface Trial {
  readonly editor: EditorApp;
  readonly player: Player;
  readonly file: Uint8Array;
  readonly seed: number;
  /** Whether to see also if a deliberate change of meaning is noticed. */
  readonly withControl: boolean;
}

interface Attempt {
  readonly edited?: Edited;
  readonly fault?: string;
}

/** Five of each kind. */
export const TRIES = 35;

function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : JSON.stringify(error)).split('\n')[0]!.slice(0, 300);
}

async function attempt({ editor, player, file, seed }: Trial, original: Behaviour, tries: number): Promise<Attempt> {
  let edited: Edited | undefined;
  try {
    edited = await editor.edit(file, { output: player.output, seed: seed * 7919 + file.length, tries });
    return { edited, fault: differenceOf(original, await player.play(edited.file, seed, edited.oldNames)) };
  } catch (error) {
    return { edited, fault: messageOf(error) };
  }
}

/** Halves the run of edits until one is found that turns a good project into a bad one. */
async function blame(trial: Trial, original: Behaviour, whole: Attempt): Promise<Verdict> {
  let [good, bad, failure] = [0, TRIES, whole];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    const result = await attempt(trial, original, middle);
    if (result.fault === undefined) good = middle;
    else [bad, failure] = [middle, result];
  }
  const last = failure.edited?.edits.at(-1);
  const cause = last ? ` (${last.kind}: ${last.detail ?? 'refused'})` : '';
  const fault = `after edit ${bad}${cause}, ${failure.fault}`;
  return { outcome: 'different', edits: whole.edited?.edits ?? [], fault, file: failure.edited?.file };
}

/** Finds whether a difference is the app's own, comes of saving alone, or comes of an edit. */
async function explain(trial: Trial, original: Behaviour, whole: Attempt): Promise<Verdict> {
  const { player, file, seed } = trial;
  const detail = await player.play(file, seed).then((again) => differenceOf(original, again), messageOf);
  if (detail !== undefined) return { outcome: 'not judged', reason: 'it differs from itself', detail };
  const unedited = await attempt(trial, original, 0);
  if (unedited.fault === undefined) return blame(trial, original, whole);
  return { outcome: 'different', edits: [], fault: `unedited, ${unedited.fault}`, file: unedited.edited?.file };
}

/** Plays a project as it came, and as saved after seeded edits that should keep its meaning. */
export async function judge(trial: Trial): Promise<Verdict> {
  const { editor, player, file, seed } = trial;
  let original: Behaviour;
  try {
    original = await player.play(file, seed);
  } catch (error) {
    return { outcome: 'not judged', reason: 'the app cannot run it', detail: messageOf(error) };
  }
  if (original.isIdle) return { outcome: 'not judged', reason: 'it does nothing to compare' };

  const whole = await attempt(trial, original, TRIES);
  if (!whole.edited || whole.fault !== undefined) return explain(trial, original, whole);
  const { edits } = whole.edited;
  if (edits.every(({ detail }) => detail === undefined)) return { outcome: 'not judged', reason: 'no edit happened' };
  if (!trial.withControl) return { outcome: 'same', edits };
  const changed = await editor.edit(file, { output: player.output, seed, tries: 0, changesMeaning: true });
  const noticesChange = await player.play(changed.file, seed).then(
    (behaviour) => differenceOf(original, behaviour) !== undefined,
    () => undefined,
  );
  return { outcome: 'same', edits, noticesChange };
}
