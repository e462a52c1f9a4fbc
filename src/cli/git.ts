/// <reference types="node" />

const HASH = /^([\da-f]+|\.)$/;
const MODE = /^([0-7]{6}|\.)$/;
/** Git's marks for the side of a new or deleted file that is not there. */
const NO_MODE = '.';

/** One side of a path that git asks about. */
export interface GitSide {
  /** Its name in the repository. */
  readonly name: string;
  /** Where its content is. */
  readonly file: string;
  readonly mode: string;
}

/** What git passes to an external diff. */
export interface GitCall {
  readonly before: GitSide;
  readonly after: GitSide;
  /** Git's own lines about a rename or a copy. */
  readonly message: string;
}

/** Git sets this for an external diff, and so also for a `git difftool`. */
export function isRunByGit(): boolean {
  return process.env.GIT_DIFF_PATH_COUNTER !== undefined;
}

/**
 * Reads `path old-file old-hash old-mode new-file new-hash new-mode`, which for a rename or a copy goes on with the
 * new path and a message. Undefined for any other arguments.
 */
export function gitCallOf(values: readonly string[]): GitCall | undefined {
  if (values.length < 7 || values.length > 9) return undefined;
  const [name = '', oldFile = '', oldHash = '', oldMode = '', newFile = '', newHash = '', newMode = ''] = values;
  if (![oldHash, newHash].every((hash) => HASH.test(hash)) || ![oldMode, newMode].every((mode) => MODE.test(mode)))
    return undefined;
  const [newName = name, message = ''] = values.slice(7);
  // To git, `-` is a name like any other.
  const fileAt = (path: string): string => (path === '-' ? './-' : path);
  return {
    before: { name, file: fileAt(oldFile), mode: oldMode },
    after: { name: newName, file: fileAt(newFile), mode: newMode },
    message,
  };
}

/** The arguments of `diff`, with `--` before those that git added, since a file's name may start with a dash. */
export function markGitArguments(values: readonly string[]): string[] {
  for (let start = 0; start < values.length && values[start] !== '--'; start++) {
    const rest = values.slice(start);
    const isOption = rest.length > 1 && /^--(json|exit-code|encoding(=.*)?)$/.test(rest[0]!);
    if (gitCallOf(rest) || (isRunByGit() && !isOption)) return [...values.slice(0, start), '--', ...rest];
    if (!isOption) break;
    if (rest[0] === '--encoding') start++;
  }
  return [...values];
}

/** Whether that side is a file, rather than nothing, a symbolic link or a submodule. */
export function isFile({ mode }: GitSide): boolean {
  return mode.startsWith('100');
}

/** What happened to the file itself, in git's own words. */
export function fileEvents({ before, after, message }: GitCall): string[] {
  const events = message.split('\n').filter((line) => /^(rename|copy) (from|to) /.test(line));
  if (events.length === 0 && before.name !== after.name) events.push(`from ${before.name}`, `to ${after.name}`);
  if (before.mode === NO_MODE) events.push(`new file mode ${after.mode}`);
  else if (after.mode === NO_MODE) events.push(`deleted file mode ${before.mode}`);
  else if (before.mode !== after.mode) events.push(`old mode ${before.mode}`, `new mode ${after.mode}`);
  else if (!isFile(after)) events.push('symbolic link or submodule, which is not compared');
  return events;
}
