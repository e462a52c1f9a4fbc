// Installs a copy of the checkout into projects of its own, as a user would.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../package.json' with { type: 'json' };

export const CHECKOUT = resolve(import.meta.dirname, '..');

const ENVIRONMENT = {
  // Inside a git hook, the GIT_ variables would point the throw-away repository at the real one.
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT_|NODE_ENV$)/.test(name))),
  // As variables, these also reach the installs that npm and `prepare` start.
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

/** Resolves to what the command printed. Rejects, with all its output, if it fails or never ends. */
export function run(cwd: string, command: string, args: string[], timeout = 480_000): Promise<string> {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = command === 'npm' && process.platform === 'win32';
  const options = { cwd, env: ENVIRONMENT, shell, timeout, maxBuffer: 2 ** 26 };
  return new Promise((done, fail) => {
    execFile(command, shell ? args.map((arg) => `"${arg}"`) : args, options, (error, stdout) =>
      error ? fail(new Error(`${error.killed ? 'Never ended. ' : ''}${error.message}\n${stdout}`)) : done(stdout),
    );
  });
}

export async function writeFiles(folder: string, files: Record<string, string>): Promise<void> {
  await mkdir(folder, { recursive: true });
  await Promise.all(Object.entries(files).map(([name, text]) => writeFile(join(folder, name), text)));
}

/** Commits the checkout's tracked and new files to a new repository. Gives the URL that npm installs it from. */
export async function copyCheckout(repository: string): Promise<string> {
  const listed = await run(CHECKOUT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  const files = new Set(listed.split('\0').filter((file) => file && existsSync(join(CHECKOUT, file))));
  await Promise.all([...files].map((file) => cp(join(CHECKOUT, file), join(repository, file))));
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  await run(repository, 'git', ['init', '--template=']);
  await run(repository, 'git', ['add', '.']);
  await run(repository, 'git', [...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Copy']);
  return `git+${pathToFileURL(repository).href}`;
}

/** Packs a repository that has nothing installed or built. Gives the path of the tarball. */
export async function pack(repository: string): Promise<string> {
  await run(repository, 'npm', ['pack']);
  return join(repository, `${manifest.name}-${manifest.version}.tgz`);
}

/** Makes a project that depends on the package, and on the version of Pixi that the other tests use. */
export async function install(project: string, source: string): Promise<void> {
  const pixi = JSON.parse(await readFile(join(CHECKOUT, 'node_modules/pixi.js/package.json'), 'utf8'));
  await writeFiles(project, { 'package.json': JSON.stringify({ private: true, type: 'module' }) });
  await run(project, 'npm', ['install', '--prefer-offline', source, `pixi.js@${pixi.version}`]);
}
